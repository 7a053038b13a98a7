import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { outlook, parseProblem, schedule } from "../../src/index.ts";

test("the problem file in the docs is read whole, and all its lines get a date", async () => {
  const page = readFileSync(new URL("../../../../docs/model.md", import.meta.url), "utf8");
  const json = JSON.parse(page.split("```json")[1].split("```")[0]);
  const problem = parseProblem(json);
  expect(problem).toMatchObject(json);
  const { days } = await schedule(problem, { days: 10, goal: "on-time", work: 0.01 });
  expect(outlook(problem, days).map(({ plannedPieces }) => plannedPieces)).toEqual([12, 18]);
});
