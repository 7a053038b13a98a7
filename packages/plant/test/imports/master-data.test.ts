import { expect, test } from "vitest";
import { listFamilies, listFlasks, listFurnaces, upsertRecords } from "../../src/index.ts";
import { planner, refusalOf, seedSmallFoundry, service, testPlant } from "../support/test-plant.ts";
import { imported, linesById, tally } from "./support.ts";

test("a sheet of families adds them, and moves a grade out of its former family", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const text = "family,grade\nLT,wcb\nLT,LCB\nss,CF3";

  expect(tally(await imported(plant, text, { kind: "families" }))).toEqual({ added: 1, changed: 2 });
  expect(await listFamilies(plant, planner)).toMatchObject([
    { code: "CS", grades: [] },
    { code: "LT", grades: ["LCB", "WCB"], capacityKg: null },
    { code: "SS", grades: ["CF3", "CF8"] },
  ]);
  expect(tally(await imported(plant, text, { kind: "families" }))).toEqual({ unchanged: 2 });
});

test("upserts change only the values that they give", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  await upsertRecords(plant, planner, "flasks", { rows: [{ flask: "m", available: 0 }] });
  await upsertRecords(plant, planner, "furnaces", {
    rows: [{ furnace: "IF1", capacityKg: 950.5, heatsPerDay: null }],
  });
  await upsertRecords(plant, planner, "castings", {
    rows: [{ casting: "VALVE", moldsPerDay: 7, flasks: [] }],
  });

  expect(await listFlasks(plant, planner)).toMatchObject([{ code: "M", available: 0 }]);
  expect(await listFurnaces(plant, planner)).toMatchObject([{ capacityKg: 950.5, heatsPerDay: 2 }]);
  expect((await linesById(plant))["SO-1"]).toMatchObject({
    moldsPerDay: 7,
    flasks: [],
    grade: "WCB",
    pouredKg: 200,
  });
});

test("an upsert is refused whole, with the row and the field of each fault", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const rows = [
    { casting: "PUMP", moldsPerDay: 9 },
    { casting: "VALVE", netKg: 250 },
    { casting: "X", cavities: 0 },
  ];

  expect(await refusalOf(upsertRecords(plant, planner, "castings", { rows }))).toMatchObject([
    { field: "rows.1.pouredKg", message: expect.stringContaining("less than the net weight, 250 kg") },
    { field: "rows.2.cavities" },
  ]);
  expect((await linesById(plant))["SO-3"].moldsPerDay).toBe(3);
  expect(await refusalOf(upsertRecords(plant, service, "castings", { rows: [] }))).toMatchObject([
    { code: "FORBIDDEN" },
  ]);
});

test("one source neither closes nor overwrites another's lines", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const rows = [{ order: "E", line: "1", casting: "VALVE", quantity: 1, dueDate: "2026-03-09" }];

  expect(
    tally(await upsertRecords(plant, planner, "orderLines", { source: "SAP", rows, wholeBook: true })),
  ).toEqual({ added: 1 });
  expect(
    await refusalOf(upsertRecords(plant, planner, "orderLines", { source: "other", rows })),
  ).toMatchObject([{ message: expect.stringContaining('came from "sap"') }]);
});

test("a sheet of furnaces gives the minimum charge and the families, and refuses what contradicts the plant", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const furnace = (cells) =>
    imported(plant, `Furnace,Minimum charge (t),Families\nIF1,${cells}`, { kind: "furnaces" });

  await furnace("0.4,cs");
  expect(await listFurnaces(plant, planner)).toMatchObject([{ minChargeKg: 400, families: ["CS"] }]);
  await furnace(",All");
  expect(await listFurnaces(plant, planner)).toMatchObject([{ minChargeKg: 400, families: null }]);
  await expect(furnace("9,")).rejects.toThrow("below the furnace's minimum charge of 9,000 kg");
  await expect(furnace(",XX")).rejects.toThrow('"XX" is not a family');
});
