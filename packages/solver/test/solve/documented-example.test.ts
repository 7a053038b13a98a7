/** The figures of the two-heat example in docs/solver.md. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildModel } from "../../src/day/model.ts";
import { parseProblem, solve } from "../../src/index.ts";
import { openAllotment } from "../../src/optimize/bound/allotment.ts";
import { quoteAt } from "../../src/optimize/bound/bound.ts";
import { Budget } from "../../src/search/budget.ts";
import { bruteForce } from "./brute-force.ts";

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), "utf8");
const problem = parseProblem(JSON.parse(read("examples/two-heats.json")));
const piecesOf = ({ heats }) =>
  heats.map(({ items }) => Object.fromEntries(items.map(({ order, pieces }) => [order, pieces])));

test("taking the best heat first leaves the second half empty", async () => {
  const plan = await solve(problem, { method: "ibba" });
  expect(piecesOf(plan)).toEqual([{ Bracket: 4 }, { Impeller: 1 }]);
  expect(plan.objective).toBeCloseTo(1150);
});

test("the solver finds the best plan and proves it", async () => {
  const plan = await solve(problem);
  expect(piecesOf(plan)).toEqual([{ Impeller: 2 }, { Bracket: 2, Housing: 1 }]);
  expect(plan.status).toBe("optimal");
  for (const value of [plan.objective, plan.bound, bruteForce(problem)]) expect(value).toBeCloseTo(1400);
});

test("each row of the manual's table of prices is what the solver computes", () => {
  const rows = read("docs/solver.md")
    .match(/^\|(?: +[\d,]+ +\|){6}$/gm)
    .map((row) => row.match(/[\d,]+/g).map((cell) => Number(cell.replace(",", ""))));
  expect(rows).toHaveLength(3);
  const { day } = buildModel(problem);
  for (const [flask, heat, ...figures] of rows) {
    const prices = { resources: [flask], heats: [heat] };
    const { answers, bound } = quoteAt(day, openAllotment(day), prices, 1, new Budget({ work: 1 }, 0));
    const computed = [5 * flask + 2 * heat, answers.get(0).bound, answers.get(1).bound, bound];
    expect(computed).toEqual(figures.map((figure) => expect.closeTo(figure)));
  }
});
