import { expect } from "vitest";
import { browserTest, expectAccessible, startFoundry } from "../support/index.ts";

/** No molds per day, flasks or credit grades: a first sheet seldom has them. */
const SHEET = `Order,Customer,Casting,Grade,Poured weight (kg),Quantity,Due date
SO-1,Acme,GATE,WCB,200,2,2026-03-09
SO-2,Acme,BONNET,ZG230-450,100,3,2026-03-10
SO-3,Bolt,VOLUTE,CF8M,250,2,2026-03-11
`;

browserTest("an empty plant leads a planner from a bare order sheet to a first plan", async ({ open }) => {
  const page = await open(await startFoundry("empty"), "planner");
  const press = (name) => page.getByRole("button", { name, exact: true }).click();

  await page.waitForURL(/\/setup$/);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "orders.csv", mimeType: "text/csv", buffer: Buffer.from(SHEET) });
  await press("Import");

  expect(await page.getByLabel("Family of ZG230-450").inputValue()).toBe("WCB");
  await page.getByLabel("Family of CF8M").fill("Stainless");
  await page.getByLabel("Capacity").fill("50");
  await page.getByLabel("Heats per day").fill("2");
  await page.getByLabel("Molds per day").fill("4");
  await expectAccessible(page);
  await press("Save and continue");
  await page.getByRole("dialog", { name: /hold only 50.kg/ }).waitFor();
  await press("Yes, keep it");
  await page.getByText("can pour none of your molds").waitFor();
  expect(await page.getByLabel("Capacity").getAttribute("aria-invalid")).toBe("true");
  await page.getByLabel("Capacity").fill("1000");
  await press("Save and continue");

  await press("Plan the first day");
  await page.getByText("Best possible", { exact: true }).waitFor();
  const heats = await page.getByRole("listitem", { name: /^Heat \d/ }).allInnerTexts();
  expect(heats).toHaveLength(2);
  expect(heats).toEqual(
    expect.arrayContaining([expect.stringMatching(/WCB[^]*700/), expect.stringMatching(/Stainless[^]*500/)]),
  );
});
