import { expect } from "vitest";
import { openBook } from "../../packages/plant/src/book/open-book.ts";
import { seedSmallFoundry } from "../../packages/plant/test/support/test-plant.ts";
import { browserTest, expectAccessible, startFoundry } from "../support/index.ts";

browserTest(
  "what a manager sets in master data and weights is what the next plan is made from",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    await seedSmallFoundry(foundry.plant);
    const page = await open(foundry, "manager", { path: "/families" });
    const dialog = page.getByRole("dialog");
    const press = (name) => page.getByRole("button", { name, exact: true }).click();

    async function goTo(name) {
      await page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
      await page.getByRole("heading", { name, level: 1 }).waitFor();
      await expectAccessible(page);
    }
    async function submit(name = "Save") {
      await dialog.getByRole("button", { name, exact: true }).click();
      await dialog.waitFor({ state: "detached" });
    }

    await press("Move CF8");
    await dialog.getByLabel("To the family").selectOption({ label: "No family" });
    await submit("Move");
    await page.getByText("1 grade is in no family").waitFor();
    await expectAccessible(page);
    await press("Add a family");
    await dialog.getByLabel("Code").fill("SS2");
    await dialog.getByLabel("Heaviest heat").fill("900");
    await dialog.getByLabel("Grades").fill("cf8, CF3");
    await submit();
    await press("Actions for SS");
    await page.getByRole("menuitem", { name: "Delete" }).click();
    await submit("Delete");

    expect(await page.getByRole("navigation", { name: "Main" }).getByRole("link").count()).toBe(9);
    await goTo("Castings");
    await press("PUMP");
    await dialog.getByLabel("Cavities").fill("2");
    await dialog.getByLabel("Number of M").fill("3");
    await submit();

    await goTo("Customers");
    await press("ACME");
    await dialog.getByLabel("Credit grade").selectOption("E");
    await submit();

    await goTo("Flasks");
    await press("M");
    await dialog.getByLabel("Days held").fill("-1");
    await press("Save");
    await dialog.getByText('cannot be "-1"').waitFor();
    await dialog.getByLabel("Days held").fill("2");
    await submit();

    await goTo("Furnaces");
    await press("Take out of service");
    await submit();
    await page.getByText("Out of service today").waitFor();

    await goTo("Calendar");
    await page.goto("/calendar?month=2099-03");
    await page.getByRole("button", { name: /\b2 March 2099/ }).click();
    await dialog.getByLabel("The same until").fill("2099-03-03");
    await submit();

    await goTo("Plant settings");
    await page.getByLabel("Plant name").fill("North Works");
    await press("Save");
    await page.getByRole("banner").getByText("North Works").waitFor();

    await goTo("Weights");
    await page.getByRole("slider", { name: /^Credit/ }).fill("90");
    await page.getByRole("slider", { name: /^Urgency/ }).fill("4");
    await page.getByRole("row", { name: /1 SO-2 Up 2/ }).waitFor();
    await page.getByLabel("Keep due dates").check();
    await press("Save");
    await page
      .getByRole("cell", { name: "Urgency 4% · Credit 90% · Molding load 6% · Keep due dates" })
      .waitFor();

    expect((await openBook(foundry.plant)).problem).toMatchObject({
      weights: { urgency: 0.04, credit: 0.9, load: 0.06 },
      families: [{ code: "CS" }, { code: "SS2", capacityKg: 900, grades: ["CF3", "CF8"] }],
      flasks: [{ code: "M", holdDays: 2 }],
      furnaces: [{ changes: [{ heats: 0 }] }],
      calendar: { holidays: ["2099-03-02", "2099-03-03"] },
      orders: [{ credit: "E" }, { credit: "D" }, { cavities: 2, flasks: { M: 3 } }],
    });
  },
);
