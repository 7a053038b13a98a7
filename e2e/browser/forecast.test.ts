import { expect } from "vitest";
import { addDays } from "../../packages/common/src/index.ts";
import { readSettings } from "../../packages/plant/src/index.ts";
import { editLine } from "../../packages/plant/test/forecast/support.ts";
import { seedSmallFoundry } from "../../packages/plant/test/support/test-plant.ts";
import { browserTest, expectAccessible, startFoundry, workEveryDay } from "../support/index.ts";

browserTest(
  "customer service sees a date slip, without reloading, when a furnace goes out of service",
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
  },
);
