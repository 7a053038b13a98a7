import fc from "fast-check";
import { expect, test } from "vitest";
import { rebalance } from "../src/features/weights/rebalance.ts";

const USUAL = { urgency: 0.5, credit: 0.3, load: 0.2 };
const factor = fc.constantFrom("urgency", "credit", "load");

test("after any moves, each weight is at least 1% and they add up to 1", () => {
  const moves = fc.array(
    fc.tuple(factor, fc.integer({ min: -5, max: 105 }), fc.option(factor, { nil: undefined })),
  );
  fc.assert(
    fc.property(moves, (steps) => {
      const weights = Object.values(steps.reduce((current, step) => rebalance(current, ...step), USUAL));
      expect(Math.min(...weights)).toBeGreaterThanOrEqual(0.01);
      expect(weights[0] + weights[1] + weights[2]).toBeCloseTo(1, 12);
    }),
    { seed: 1 },
  );
});

test("the first move keeps the ratio of the others, and the second keeps the first", () => {
  const first = rebalance(USUAL, "urgency", 60);

  expect(first).toEqual({ urgency: 0.6, credit: 0.24, load: 0.16 });
  expect(rebalance(first, "credit", 30, "urgency")).toEqual({ urgency: 0.6, credit: 0.3, load: 0.1 });
});
