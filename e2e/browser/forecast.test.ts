import { expect } from "vitest";
import { addDays } from "../../packages/common/src/index.ts";
import { furnaceChanges, settings } from "../../packages/db/src/index.ts";
import { readSettings } from "../../packages/plant/src/index.ts";
import { editLine, outlookOf } from "../../packages/plant/test/forecast/support.ts";
import { seedSmallFoundry, write } from "../../packages/plant/test/support/test-plant.ts";
import { browserTest, expectAccessible, startFoundry, workEveryDay } from "../support/index.ts";
import { goByMenu } from "./menu.ts";

/** Twelve working days of valves reach past the next Saturday, whatever day it is. */
async function saturdayShift(open, foundry, service) {
  await write(foundry.plant, async (tx) => {
    await tx.delete(furnaceChanges);
    await tx.update(settings).set({ workingDays: [1, 2, 3, 4, 5] });
  });
  await editLine(foundry.plant, "SO-1", { orderedPieces: 60 });
  await service.goto("/lookup");
  await service.getByRole("searchbox").fill("SO-1");
  const answer = service.getByRole("article", { name: "SO-1" });
  await answer.getByText("60 planned").waitFor();
  await service.getByText("A newer one is on its way").waitFor({ state: "hidden" });
  const before = (await outlookOf(foundry.plant, "SO-1")).readyDate;

  const manager = await open(foundry, "manager", { path: "/reports" });
  await manager.getByRole("link", { name: "A second pattern for VALVE" }).click();
  await manager.getByRole("row", { name: /SO-1.*Earlier/ }).waitFor();
  await goByMenu(manager, "schedule", "/schedule/what-if");
  await manager.getByRole("button", { name: "Add a change" }).click();
  expect(await manager.getByRole("menuitem").allInnerTexts()).not.toContain("More crew hours");
  await manager.getByRole("menuitem", { name: "An extra shift" }).click();
  await manager.getByRole("button", { name: "Try it" }).click();
  await manager.getByRole("list", { name: "Changes to try" }).getByText("A Saturday shift on").waitFor();
  const dates = manager.getByRole("row", { name: /SO-1.*Earlier/ }).locator("time");
  const shown = await dates.last().getAttribute("datetime");
  expect(shown < before).toBe(true);
  await expectAccessible(manager);
  expect((await outlookOf(foundry.plant, "SO-1")).readyDate).toBe(before);

  const day = await dates.last().innerText();
  await manager.getByRole("button", { name: "Apply" }).click();
  await manager.getByRole("dialog").getByRole("button", { name: "Apply" }).click();
  await manager.getByText("Applied.").waitFor();
  await expect.poll(() => answer.innerText()).toMatch(new RegExp(`ready about (\\w+,? )?${day}\\b`));
  expect((await outlookOf(foundry.plant, "SO-1")).readyDate).toBe(shown);
}

browserTest(
  "customer service sees a date slip when a furnace goes out of service, and come forward with a Saturday shift",
  async ({ open }) => {
    const foundry = await startFoundry("empty");
    const { today } = await readSettings(foundry.plant);
    await workEveryDay(foundry.plant);
    await seedSmallFoundry(foundry.plant);
    await editLine(foundry.plant, "SO-1", { dueDate: addDays(today, 2) });

    const service = await open(foundry, "service", { width: 390 });
    await service.waitForURL("**/lookup");
    await service.getByRole("searchbox").fill("valv");
    const answer = () => service.getByRole("article", { name: "SO-1" }).innerText();
    await expect.poll(answer).toMatch(/0 of 8 poured; 8 planned, the last on .+; ready about .+, on time\./);
    await service.getByText("A newer one is on its way").waitFor({ state: "hidden" });
    let loads = 0;
    service.on("load", () => loads++);

    const planner = await open(foundry, "planner", { path: "/furnaces" });
    await planner.getByRole("button", { name: "Take out of service" }).click();
    await planner.getByLabel("Last day").fill(addDays(today, 2));
    await planner.getByRole("button", { name: "Save" }).click();

    await expect.poll(answer).toMatch(/Was .+2 days late\..+What would help/s);
    await expectAccessible(service);
    await service.getByRole("searchbox").clear();
    await service.getByRole("tab", { name: /^Slipped\s*3/, selected: true }).waitFor();
    expect(loads).toBe(0);

    await planner.goto("/schedule");
    await planner.getByRole("cell", { name: "Out of service" }).first().waitFor();
    await expectAccessible(planner);
    await planner
      .getByRole("button", { name: /^CS · Forecast .* 1 late line/ })
      .first()
      .click();
    await planner
      .getByRole("dialog")
      .getByRole("row", { name: /SO-1.*Late/ })
      .waitFor();

    await service.goto("/promise");
    await service.getByRole("combobox", { name: "Casting" }).fill("brac");
    await service.getByRole("option", { name: "BRACKET" }).click();
    await service.getByRole("button", { name: "Find the date" }).click();
    await service.getByRole("heading", { name: /^Ready by/ }).waitFor();
    await expectAccessible(service);

    await saturdayShift(open, foundry, service);
  },
);
