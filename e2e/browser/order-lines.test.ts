import { expect } from "vitest";
import { seedSmallFoundry } from "../../packages/plant/test/support/test-plant.ts";
import { browserTest, choose, expectAccessible, startFoundry } from "../support/index.ts";

const idsOn = (page) => () => page.locator("tbody tr td:first-child").allInnerTexts();
const button = (page, name) => page.getByRole("button", { name, exact: true });

browserTest(
  "a planner keeps the order book, and customer service follows it live without priorities",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    await seedSmallFoundry(foundry.plant);
    const page = await open(foundry, "planner", { path: "/orders" });
    const service = await open(foundry, "service", {
      path: "/orders?sort=PRIORITY",
      locale: "zh",
      width: 390,
      dark: true,
    });
    await expect.poll(idsOn(page)).toEqual(["SO-1", "SO-3", "SO-2"]);
    await expectAccessible(page);

    await button(page, "Add a line").click();
    const form = page.getByRole("dialog");
    await form.getByLabel("Order line").fill("SO-1");
    await form.getByRole("combobox", { name: "Customer" }).fill("bo");
    await form.getByRole("option", { name: "BOLT" }).click();
    await form.getByRole("combobox", { name: "Casting" }).fill("LINER");
    await form.getByLabel("Pieces ordered").fill("3");
    await form.getByLabel("Due date").fill("2026-03-01");
    await button(form, "Save").click();
    await form.getByText('"SO-1" exists already').waitFor();
    await expectAccessible(page);
    await form.getByLabel("Order line").fill("SO-4");
    await page.keyboard.press("Enter");
    await expect.poll(idsOn(service)).toEqual(["SO-4", "SO-1", "SO-3", "SO-2"]);
    expect(await service.locator("main").innerText()).not.toContain("优先级");
    await expectAccessible(service);

    await button(page, "Add casting data").click();
    await form.getByRole("combobox", { name: "Grade" }).fill("wcb");
    await form.getByLabel("Molds per day").fill("2");
    await form.getByLabel("Net weight").fill("26,5");
    await button(form, "Estimate the poured weight").click();
    await button(form, "Save").click();
    await expect.poll(() => page.getByRole("row", { name: "SO-4" }).innerText()).toMatch(/≈\s*50\.0\skg/);

    await choose(page, "SO-3", "Cancel the line");
    await expect.poll(idsOn(service)).not.toContain("SO-3");
    await button(page, "Undo").click();
    await expect.poll(idsOn(service)).toContain("SO-3");

    await page.getByRole("searchbox").fill("bolt");
    await button(page, "Open weight").click();
    await page.waitForURL(/q=bolt.*sort=OPEN_KG/);
    await page.reload();
    await expect.poll(idsOn(page)).toEqual(["SO-2", "SO-4"]);

    await button(page, "SO-2").press("Enter");
    await form.getByRole("rowheader", { name: "Molding load" }).waitFor();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect.poll(() => page.locator(":focus").allInnerTexts()).toEqual(["SO-2"]);
  },
);

browserTest("a conflict keeps what was typed and what the other user saved", async ({ open }) => {
  const foundry = await startFoundry("empty");
  await seedSmallFoundry(foundry.plant);
  const colleague = await foundry.apiAs("planner");
  const page = await open(foundry, "planner", { path: "/orders" });
  const form = page.getByRole("dialog");

  await choose(page, "SO-1", "Edit");
  await form.getByLabel("Pieces ordered").fill("11");
  await colleague.query(
    'mutation { orderLineUpdate(input: { id: "SO-1", version: 1, dueDate: "2026-04-01" }) { errors { code } } }',
  );
  await button(form, "Save").click();
  await form.getByText("What you typed is kept").waitFor();
  await button(form, "Save").click();
  await form.waitFor({ state: "detached" });

  expect(await colleague.query('{ orderLine(id: "SO-1") { orderedPieces dueDate } }')).toEqual({
    orderLine: { orderedPieces: 11, dueDate: "2026-04-01" },
  });
});
