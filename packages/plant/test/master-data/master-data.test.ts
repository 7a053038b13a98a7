import { auditLog } from "@heatplan/db";
import { furnacesOn, isWorkingDay } from "@heatplan/solver";
import { expect, test } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import * as api from "../../src/index.ts";
import { manager, planner, refusalOf, seedSmallFoundry, testPlant } from "../support/test-plant.ts";

async function smallFoundry() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  return {
    plant,
    act: (action, input, actor = planner) => action(plant, actor, input),
    refusal: async (action, input) => (await refusalOf(action(plant, planner, input)))[0],
    problem: async () => (await openBook(plant)).problem,
    log: async () =>
      (await plant.db.select().from(auditLog)).map(({ key, before, after }) => [key, before, after]),
  };
}

test("an edit changes the fields given and no others, and a stale or repeated one is refused", async () => {
  const { act, refusal, log } = await smallFoundry();

  expect(await act(api.updateFlask, { code: "m", version: 1, holdDays: 2 })).toEqual({
    code: "M",
    name: "",
    available: 12,
    holdDays: 2,
    version: 2,
  });
  expect(await refusal(api.updateFlask, { code: "M", version: 1, available: 3 })).toMatchObject({
    code: "CONFLICT",
  });
  expect(await refusal(api.createFlask, { code: " m " })).toMatchObject({ code: "DUPLICATE", field: "code" });
  expect(await act(api.updateFlask, { code: "M", version: 2, available: null })).toMatchObject({
    available: null,
  });
  expect(await log()).toEqual([
    ["M", { holdDays: 0 }, { holdDays: 2 }],
    ["M", { available: 12 }, { available: null }],
  ]);
});

test("a record that others depend on is not deleted, and the refusal names them", async () => {
  const { act, refusal } = await smallFoundry();
  await act(api.updateFurnace, { code: "IF1", version: 1, families: ["cs"] });
  await act(api.createFlask, { code: "XL" });
  const inUse = (name) => ({ code: "IN_USE", message: expect.stringContaining(name) });

  expect(await refusal(api.deleteFlask, { code: "M", version: 1 })).toMatchObject(
    inUse('"BRACKET", "PUMP", "VALVE"'),
  );
  expect(await refusal(api.deleteCasting, { code: "PUMP", version: 1 })).toMatchObject(inUse("SO-3"));
  expect(await refusal(api.deleteCustomer, { code: "BOLT", version: 1 })).toMatchObject(inUse("SO-2"));
  expect(await refusal(api.deleteFamily, { code: "CS", version: 1 })).toMatchObject(inUse("IF1"));
  expect(await act(api.deleteFlask, { code: "XL", version: 1 })).toBe("XL");
});

test("a grade is in one family: it can be moved, but not taken by another family's edit", async () => {
  const { act, refusal, problem, log } = await smallFoundry();

  expect(await refusal(api.createFamily, { code: "X", capacityKg: 500, grades: ["wcb"] })).toMatchObject({
    code: "DUPLICATE",
    field: "grades",
  });
  await act(api.moveGrade, { grade: "wcb", family: "SS" });

  expect((await problem()).families).toMatchObject([{ grades: [] }, { grades: ["CF8", "WCB"] }]);
  expect(await log()).toEqual([
    ["CS", { grades: ["WCB"] }, { grades: [] }],
    ["SS", { grades: ["CF8"] }, { grades: ["CF8", "WCB"] }],
  ]);
  expect(await refusal(api.updateFamily, { code: "CS", version: 1, grades: [] })).toMatchObject({
    code: "CONFLICT",
  });
});

test("the grades of a deleted family are flagged until a family takes them", async () => {
  const { act } = await smallFoundry();

  await act(api.deleteFamily, { code: "CS", version: 1 });
  expect(await act(api.listLooseGrades)).toEqual([
    { grade: "WCB", backlog: { lines: 2, pieces: 12, kg: 1800 } },
  ]);

  expect(
    await act(api.createFamily, { code: "C1", capacityKg: 900, grades: ["wcb", "WCB", "lcb", "LCB"] }),
  ).toMatchObject({ grades: ["WCB", "lcb"] });
  expect(await act(api.listLooseGrades)).toEqual([]);
});

test("a casting's poured weight covers its net weight, and a new weight ends an estimate", async () => {
  const { act, refusal } = await smallFoundry();
  const valve = { code: "VALVE", version: 1 };

  expect(await refusal(api.updateCasting, { ...valve, netKg: 200.001 })).toMatchObject({ field: "pouredKg" });
  expect(await refusal(api.updateCasting, { ...valve, flasks: [{ flask: "Q", count: 1 }] })).toMatchObject({
    code: "NOT_FOUND",
    field: "flasks.0.flask",
  });
  await act(api.updateCasting, { ...valve, netKg: 106, pouredEstimated: true });
  expect(await act(api.updateCasting, { ...valve, version: 2, cavities: 2 })).toMatchObject({
    pouredEstimated: true,
  });
  expect(await act(api.listCastings, { filter: { estimated: true } })).toMatchObject({ totalCount: 1 });
  expect(await act(api.updateCasting, { ...valve, version: 3, pouredKg: 190 })).toMatchObject({
    pouredEstimated: false,
  });
});

test("only a manager changes a credit grade", async () => {
  const { act, refusal } = await smallFoundry();

  expect(await refusal(api.updateCustomer, { code: "BOLT", version: 1, credit: "A" })).toMatchObject({
    code: "FORBIDDEN",
  });
  expect(await refusal(api.createCustomer, { code: "NEW", credit: "A" })).toMatchObject({
    code: "FORBIDDEN",
  });
  await act(api.createCustomer, { code: "NEW", credit: "C" });
  await act(api.updateCustomer, { code: "BOLT", version: 1, credit: "D", name: "Bolt Ltd" });
  await act(api.updateCustomer, { code: "BOLT", version: 2, credit: "B" }, manager);

  const { nodes } = await act(api.listCustomers, { sort: { by: "credit", descending: true } });
  expect(nodes.map(({ code, credit }) => code + credit)).toEqual(["NEWC", "BOLTB", "ACMEA"]);
});

test("an outage and a worn lining reach the problem on their days alone", async () => {
  const { act, refusal, problem } = await smallFoundry();
  const heatsOn = async (date) =>
    furnacesOn(await problem(), date).reduce((sum, { heats }) => sum + heats, 0);
  const period = { furnace: "IF1", from: "2026-03-03", to: "2026-03-04" };

  const outage = await act(api.createFurnaceChange, { ...period, heats: 0 });
  await act(api.createFurnaceChange, { furnace: "IF1", from: "2026-03-05", capacityKg: 800 });

  expect([await heatsOn("2026-03-02"), await heatsOn("2026-03-04")]).toEqual([2, 0]);
  expect(furnacesOn(await problem(), "2026-06-01")).toMatchObject([{ capacityKg: 800, heats: 2 }]);
  await act(api.deleteFurnaceChange, outage.id);
  expect(await heatsOn("2026-03-04")).toBe(2);
  expect(await refusal(api.createFurnaceChange, period)).toMatchObject({ field: "heats" });
  expect(await refusal(api.createFurnaceChange, { ...period, to: "2026-03-02", heats: 0 })).toMatchObject({
    field: "to",
  });
  expect(await refusal(api.updateFurnace, { code: "IF1", version: 1, minChargeKg: 1001 })).toMatchObject({
    field: "minChargeKg",
  });
});

test("the week, holidays and extra days decide which days are worked", async () => {
  const { act, refusal, problem } = await smallFoundry();

  await act(api.updatePlant, { version: 1, workingDays: [4, 1, 2, 3, 3] });
  await act(api.setCalendarDays, { from: "2026-03-02", to: "2026-03-04", working: false, note: "Reline" });
  await act(api.setCalendarDays, { from: "2026-03-03", working: null });
  await act(api.setCalendarDays, { from: "2026-03-07", working: true });

  const { calendar } = await problem();
  expect([2, 3, 4, 5, 6, 7, 8].filter((day) => isWorkingDay(calendar, `2026-03-0${day}`))).toEqual([3, 5, 7]);
  expect(await refusal(api.updatePlant, { version: 2, workingDays: [] })).toMatchObject({
    field: "workingDays",
  });
  expect(
    await refusal(api.setCalendarDays, { from: "2026-03-02", to: "2062-03-02", working: false }),
  ).toMatchObject({ field: "to" });
});

test("the time zone decides the plant's date, and an unknown one is refused", async () => {
  const { act, refusal } = await smallFoundry();

  expect(await refusal(api.updatePlant, { version: 1, timeZone: "Mars/Olympus" })).toMatchObject({
    field: "timeZone",
  });
  expect(await act(api.updatePlant, { version: 1, timeZone: "Pacific/Kiritimati" })).toMatchObject({
    today: "2026-03-03",
  });
});
