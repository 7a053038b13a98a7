import { expect, test } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import * as api from "../../src/index.ts";
import { smallFoundry, TUE } from "../forecast/support.ts";
import { draftOf, heatOf } from "../support/drafts.ts";
import { counts, release } from "../support/release.ts";
import { planner, refusalOf, TODAY } from "../support/test-plant.ts";

const lineOf = async (plant, id) => (await openBook(plant)).lineById.get(id);

test.each([
  ["family", (plant) => api.updateFamily(plant, planner, { code: "CS", version: 1, grades: ["Wcb"] })],
  ["casting", (plant) => api.updateCasting(plant, planner, { code: "VALVE", version: 1, grade: "Wcb" })],
  ["line", (plant) => api.updateOrderLine(plant, planner, { id: "SO-1", version: 1, grade: "Wcb" })],
])("a grade retyped in other letters at its %s is the plant's spelling from then on", async (_, retype) => {
  const plant = await smallFoundry();
  await api.setGradeLimits(plant, planner, { grade: "WCB", limits: [{ element: "C", max: 0.3 }] });
  const [heat] = await release(plant, TODAY, [{ "SO-2": 2 }]);
  const draft = await draftOf(plant, [heatOf("CS", { "SO-1": 2 })], { date: TUE });

  await retype(plant);

  expect(await api.listFamilies(plant, planner)).toMatchObject([{ grades: ["Wcb"] }, { grades: ["CF8"] }]);
  expect(await api.listGrades(plant, planner)).toMatchObject([{ code: "Wcb" }]);
  await api.releasePlan(plant, planner, { planId: draft });
  const { releasedHeats } = await openBook(plant);
  expect(releasedHeats.map(({ items }) => items[0].grade)).toEqual(["Wcb", "Wcb"]);
  await api.reportHeat(plant, planner, counts(heat));
  expect(await lineOf(plant, "SO-2")).toMatchObject({ grade: "Wcb", family: "CS", openPieces: 2 });
  expect(await lineOf(plant, "SO-1")).toMatchObject({ grade: "Wcb", family: "CS", openPieces: 6 });
  expect(
    await refusalOf(api.updateCasting(plant, planner, { code: "BRACKET", version: 1, grade: "WCB" })),
  ).toMatchObject([{ code: "CONFLICT" }]);
});

test("a line's retyped customer and casting keep their data, their other lines and their heats", async () => {
  const plant = await smallFoundry();
  await api.updateCasting(plant, planner, { code: "BRACKET", version: 1, pattern: "VALVE" });
  await release(plant, TODAY, [{ "SO-1": 2 }]);
  const { version } = await lineOf(plant, "SO-1");

  await api.updateOrderLine(plant, planner, { id: "SO-1", version, customer: "Acme", casting: "Valve" });

  const { problem, releasedHeats } = await openBook(plant);
  expect(problem.orders).toMatchObject([
    { customer: "Acme", credit: "A", casting: "Valve", pouredKg: 200, quantity: 6 },
    { customer: "BOLT", pattern: "Valve" },
    { customer: "Acme", credit: "A" },
  ]);
  expect(releasedHeats).toMatchObject([{ items: [{ casting: "Valve" }] }]);
  expect(await api.listCustomers(plant, planner, {})).toMatchObject({ totalCount: 2 });
});

test("a retyped pattern is respelled for all that share it, and a newly given code changes no spelling", async () => {
  const plant = await smallFoundry();
  const edit = (code, version, values) => api.updateCasting(plant, planner, { code, version, ...values });
  await edit("VALVE", 1, { pattern: "p-7" });
  expect(await edit("PUMP", 1, { pattern: "P-7", grade: "wcb" })).toMatchObject({
    pattern: "p-7",
    grade: "WCB",
  });

  await edit("VALVE", 2, { pattern: "P-7" });

  const { orders } = (await openBook(plant)).problem;
  expect(orders.map(({ pattern }) => pattern)).toEqual(["P-7", undefined, "P-7"]);
});
