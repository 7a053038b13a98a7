import { expect, test } from "vitest";
import { DEFAULT_WEIGHTS, parsePlanFile, parsePlant, parseProblem, ProblemError } from "../../src/index.ts";
import { ruledShop } from "../support/ruled-shop.ts";
import { day, daysOf, heat, line, shop } from "../support/small-shop.ts";

function issuesOf(json: unknown, parse: (json: unknown) => unknown = parseProblem) {
  try {
    parse(json);
  } catch (error) {
    if (error instanceof ProblemError) return error.issues;
    throw error;
  }
  return [];
}

const furnace = { code: "IF1", capacityKg: 1000, heats: 2 };
const withLine = (fields: object) => ({ ...shop(), orders: [{ ...line("A"), ...fields }] });

test("every optional field survives a trip through a file", () => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = ruledShop(seed);
    expect(parseProblem(JSON.parse(JSON.stringify(problem)))).toEqual(problem);
  }
});

test("weights and flasks may be left out", () => {
  const { weights, flasks, ...rest } = shop();
  expect(parseProblem(rest)).toMatchObject({ weights: DEFAULT_WEIGHTS, flasks: [] });
});

test("null counts as left out", () => {
  const problem = parseProblem({ ...withLine({ priority: null }), furnaces: null, weights: null });
  expect(problem).toEqual({ ...withLine({}), weights: DEFAULT_WEIGHTS });
  const heats = [heat("carbon", { A: 1 })];
  expect(parsePlanFile({ objective: null, heats: [{ ...heats[0], furnace: null }] })).toEqual({ heats });
});

test("a bad field is named with its line, its value and the remedy, in both languages", () => {
  expect(issuesOf(withLine({ quantity: 2.5 }))).toEqual([
    {
      path: "orders[0].quantity",
      text: {
        en: 'orders[0].quantity (line "A") is 2.5. Give a whole number from 1 to 10,000,000, without quotes.',
        zh: 'orders[0].quantity（订单行 "A"） 的值为 2.5。请填写 1 到 10,000,000 之间的整数，不加引号。',
      },
    },
  ]);
});

test.each([
  ["a file that is no object", [], ""],
  ["a date that does not exist", withLine({ dueDate: "2026-02-30" }), "orders[0].dueDate"],
  ["a weight of 0", withLine({ pouredKg: 0 }), "orders[0].pouredKg"],
  ["a weight in quotes", withLine({ pouredKg: "100" }), "orders[0].pouredKg"],
  ["an absurd weight", withLine({ pouredKg: 1e12 }), "orders[0].pouredKg"],
  ["no molds a day", withLine({ moldsPerDay: 0 }), "orders[0].moldsPerDay"],
  ["an unknown credit grade", withLine({ credit: "F" }), "orders[0].credit"],
  ["a priority above 1", withLine({ priority: 1.5 }), "orders[0].priority"],
  ["half a flask", withLine({ flasks: { M: 0.5 } }), "orders[0].flasks"],
  ["a missing casting", withLine({ casting: undefined }), "orders[0].casting"],
  ["a misspelt field", withLine({ finishing_days: 3 }), "orders[0].finishing_days"],
  ["a field without its plural s", { ...shop(), furnace: [furnace] }, "furnace"],
  ["null for a field that is needed", withLine({ quantity: null }), "orders[0].quantity"],
  ["a million heats", shop({ heats: 1e6 }), "heats"],
  ["neither heats nor furnaces", shop({ heats: undefined }), "heats"],
  ["both heats and furnaces", shop({ heats: 2, furnaces: [furnace] }), "heats"],
  ["weights that do not sum to 1", shop({ weights: { urgency: 0.5, credit: 0.3, load: 0.3 } }), "weights"],
  ["a weight of 0 for load", shop({ weights: { urgency: 0.5, credit: 0.5, load: 0 } }), "weights.load"],
  ["a repeated line id", shop({ orders: [line("A"), line("A")] }), "orders[1].id"],
  ["a repeated furnace", shop({ furnaces: [furnace, furnace] }), "furnaces[1].code"],
  [
    "a furnace's unknown family",
    shop({ furnaces: [{ ...furnace, families: ["x"] }] }),
    "furnaces[0].families[0]",
  ],
  [
    "a minimum above capacity",
    shop({ furnaces: [{ ...furnace, minChargeKg: 1001 }] }),
    "furnaces[0].minChargeKg",
  ],
  [
    "an outage that ends before it starts",
    shop({ furnaces: [{ ...furnace, changes: [{ from: day(2), to: day(1), heats: 0 }] }] }),
    "furnaces[0].changes[0].to",
  ],
  [
    "a grade in two families",
    shop({ families: ["a", "b"].map((code) => ({ code, capacityKg: 1000, grades: ["WCB"] })) }),
    "families[1].grades[0]",
  ],
  ["a pin on an unknown line", shop({ pinnedPieces: [{ order: "X", pieces: 1 }] }), "pinnedPieces[0].order"],
  ["an unknown excluded line", shop({ excluded: ["X"] }), "excluded[0]"],
])("%s is refused", (_, json, path) => {
  expect(issuesOf(json).map((issue) => issue.path)).toEqual([path]);
});

test("fields of other programs are ignored", () => {
  expect(parseProblem({ ...withLine({ note: "rush" }), source: "ERP" }).orders).toEqual([line("A")]);
});

test("a flask may have any name", () => {
  const [order] = parseProblem(withLine({ flasks: JSON.parse('{ "__proto__": 2 }') })).orders;
  expect(Object.entries(order.flasks)).toEqual([["__proto__", 2]]);
});

test("a plant file needs no orders, date or heats, but is held to the same rules", () => {
  const { families } = shop();
  expect(parsePlant({ families })).toEqual({ families, flasks: [], weights: DEFAULT_WEIGHTS });
  const issues = issuesOf({ families: [families[0], families[0]] }, parsePlant);
  expect(issues.map((issue) => issue.path)).toEqual(["families[1].code"]);
});

test("a plan file is a plan or a schedule", () => {
  const heats = [heat("carbon", { A: 1.5 })];
  expect(parsePlanFile({ status: "optimal", objective: 3, heats })).toEqual({ objective: 3, heats });
  expect(parsePlanFile({ days: daysOf(heats) })).toEqual({ days: daysOf(heats) });
  expect(issuesOf({ days: [{ heats }] }, parsePlanFile).map((issue) => issue.path)).toEqual(["days[0].date"]);
});
