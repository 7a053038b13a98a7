import { expect, test } from "vitest";
import { readNumber } from "../src/ui/read-number.ts";

test.each([
  ["13,75", 13.75],
  ["13.75", 13.75],
  ["0,375", 0.375],
  ["1,375.5", 1375.5],
  ["1,000,000", 1_000_000],
  [" 4 000 ", 4000],
  ["１２。５", 12.5],
  ["12.", 12],
  ["1,375", null],
  ["1.234,5", null],
  ["1e3", null],
  ["", null],
])("a weight typed as %j is %s", (typed, number) => {
  expect(readNumber(typed, false)).toBe(number);
});

test("in a count, a comma before three digits can only group thousands", () => {
  expect(readNumber("1,375", true)).toBe(1375);
});
