import { expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { refreshed, smallFoundry } from "../forecast/support.ts";
import { imported } from "../imports/support.ts";
import { planner } from "../support/test-plant.ts";

test("a family keeps its colour while others come and go, and a new one takes a free colour", async () => {
  const plant = await smallFoundry();
  const colors = async () => Object.fromEntries(await api.readFamilyColors(plant, planner));
  expect(await colors()).toEqual({ CS: 0, SS: 1 });

  await imported(plant, "family,grade\nB,B1", { kind: "families" });
  await api.createFamily(plant, planner, { code: "A" });
  expect(await colors()).toEqual({ CS: 0, SS: 1, B: 2, A: 3 });

  await api.deleteFamily(plant, planner, { code: "CS", version: 1 });
  expect(await colors()).toEqual({ SS: 1, B: 2, A: 3 });
  await api.createFamily(plant, planner, { code: "Z" });
  expect(await colors()).toEqual({ Z: 0, SS: 1, B: 2, A: 3 });
});

test("a family without a limit fills a larger furnace, and a heat says when its family is the limit", async () => {
  const plant = await smallFoundry();
  await api.updateFamily(plant, planner, { code: "CS", version: 1, capacityKg: null });
  const heatsNow = async () => {
    const { heats } = (await refreshed(plant)).projection;
    const limits = await api.bindingFamilyLimits(plant, planner, heats);
    return new Set(heats.map(({ family, capacityKg }, index) => `${family} ${capacityKg} ${limits[index]}`));
  };
  expect(await heatsNow()).toEqual(new Set(["CS 1000 null", "SS 1000 null"]));

  await api.updateFurnace(plant, planner, { code: "IF1", version: 1, capacityKg: 5000, reserveKg: 50 });

  expect(await heatsNow()).toEqual(new Set(["CS 4950 null", "SS 950 1000"]));
});
