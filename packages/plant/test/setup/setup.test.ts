import { checkPlan, solve } from "@heatplan/solver";
import { expect, test } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import { applySetup, createFurnace, createOrderLine, needsSetup, readSetup } from "../../src/index.ts";
import { proposeFamilies } from "../../src/setup/propose-families.ts";
import { planner, refusalOf, testPlant } from "../support/test-plant.ts";

test("near equivalents are proposed as one family, however they are written, and other grades stay alone", () => {
  const grades = ["WCB", "zg230-450", "ASTM A216 Gr. WCB", "CF-8M", "A351 CF3M", "CF8", "A356", "A380"];

  expect([...proposeFamilies(grades, []).values()]).toEqual([
    "WCB",
    "WCB",
    "WCB",
    "CF-8M",
    "CF-8M",
    "CF8",
    "A356",
    "A380",
  ]);
  expect([...proposeFamilies(["ca6nm", "Mn13"], []).values()]).toEqual(["CA6NM", "Mn13"]);
  expect(proposeFamilies(["GP240GH"], [{ code: "CS1", grades: ["WCB"] }]).get("GP240GH")).toBe("CS1");
});

async function plantWithLines() {
  const plant = await testPlant();
  for (const [grade, pouredKg] of [
    ["WCB", 300],
    ["ZG230-450", 100],
    ["CF8", 50],
  ]) {
    await createOrderLine(plant, planner, {
      id: grade,
      casting: `P-${grade}`,
      customer: "C1",
      grade,
      pouredKg,
      orderedPieces: 2,
      dueDate: "2026-03-09",
    });
  }
  return plant;
}

const furnace = { code: "F1", capacityKg: 1000, heatsPerDay: 2 };

test("accepting the proposals turns bare order lines into a plant that plans them all", async () => {
  const plant = await plantWithLines();
  expect(await needsSetup(plant)).toBe(true);
  const setup = await readSetup(plant, planner);
  expect(setup).toMatchObject({ castingsWithoutMoldsPerDay: 3, heaviestMoldKg: 300 });

  await applySetup(plant, planner, { name: "North Works", furnace, grades: setup.proposals, moldsPerDay: 4 });

  const { problem } = await openBook(plant);
  const plan = await solve(problem, {});
  expect(checkPlan(problem, plan.heats)).toEqual([]);
  expect(plan.heats.map(({ family, items }) => [family, items.length]).sort()).toEqual([
    ["CF8", 1],
    ["WCB", 2],
  ]);
  expect(await needsSetup(plant)).toBe(false);

  await createFurnace(plant, planner, { code: "F2", capacityKg: 5000, heatsPerDay: 1 });
  expect((await openBook(plant)).problem.families.map(({ capacityKg }) => capacityKg)).toEqual([5000, 5000]);
});

test("a first furnace that holds not even the lightest mold is refused", async () => {
  const plant = await plantWithLines();
  const setUp = (capacityKg) => applySetup(plant, planner, { furnace: { ...furnace, capacityKg } });

  expect(await refusalOf(setUp(5))).toMatchObject([
    { field: "furnace.capacityKg", message: expect.stringContaining("the lightest takes 50 kg") },
  ]);
  await setUp(50);
  expect(await needsSetup(plant)).toBe(false);
});

test("a set-up that is refused halfway leaves nothing behind", async () => {
  const plant = await plantWithLines();
  const grades = [
    { grade: "WCB", family: "A" },
    { grade: "wcb", family: "B" },
  ];

  expect(await refusalOf(applySetup(plant, planner, { furnace, grades }))).toMatchObject([
    { code: "DUPLICATE" },
  ]);
  expect(await refusalOf(applySetup(plant, planner, { grades }))).toMatchObject([{ field: "furnace" }]);
  expect(await openBook(plant)).toMatchObject({ furnaces: [], families: [] });
});
