import { describe, expect, it } from "vitest";
import { checkPlan, measurePlan, ProblemError, solve } from "../../src/index.ts";
import { bruteForce } from "./brute-force.ts";
import { randomDay, shuffled } from "./random-day.ts";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const smallDay = (seed) => randomDay(seed, { lines: 5, heats: 1 + (seed % 3) });

async function withFirstHeatPinned(problem) {
  const { heats } = await solve({ ...problem, pinnedPieces: [] }, { method: "ibba", work: 0 });
  return { ...problem, pinnedHeats: heats.slice(0, 1) };
}

describe("on small random days", () => {
  it("optimize proves the objective that brute force finds, and refuses exactly the impossible pins", async () => {
    let refused = 0;
    for (const seed of seeds(200)) {
      const problem = seed % 4 === 2 ? await withFirstHeatPinned(smallDay(seed)) : smallDay(seed);
      const best = bruteForce(problem);
      if (best === undefined) {
        await expect(solve(problem), `seed ${seed}`).rejects.toThrow(ProblemError);
        refused += 1;
        continue;
      }
      const plan = await solve(problem, { gap: 0, work: 1 });
      expect(checkPlan(problem, plan.heats), `seed ${seed}`).toEqual([]);
      expect(plan, `seed ${seed}`).toMatchObject({
        status: "optimal",
        stoppedBy: "proof",
        objective: expect.closeTo(best, 5),
        bound: expect.closeTo(best, 5),
      });
      expect(measurePlan(problem, plan.heats).objective).toBeCloseTo(plan.objective, 8);
    }
    expect(refused).toBeGreaterThan(10);
    expect(refused).toBeLessThan(80);
  });

  it.each(["optimize", "ibba"])("%s cut short still has a valid plan and a true bound", async (method) => {
    for (const seed of seeds(60)) {
      const problem = { ...smallDay(1000 + seed), pinnedPieces: [] };
      const best = bruteForce(problem);
      const plan = await solve(problem, { method, work: 0 });
      expect(checkPlan(problem, plan.heats), `seed ${seed}`).toEqual([]);
      expect(plan.bound, `seed ${seed}`).toBeGreaterThan(best - 1e-6);
      if (plan.status === "optimal")
        expect(plan.objective, `seed ${seed}`).toBeGreaterThanOrEqual(best / 1.00011);
    }
  });

  it.each(["optimize", "ibba"])("%s gives the same plan whatever the order of the rows", async (method) => {
    for (const seed of seeds(15)) {
      const problem = { ...randomDay(seed, { lines: 30, heats: 6 }), pinnedPieces: [] };
      const reordered = {
        ...problem,
        orders: shuffled(problem.orders, seed).map((line) => ({
          ...line,
          flasks: Object.fromEntries(Object.entries(line.flasks).reverse()),
        })),
        families: shuffled(problem.families, seed),
        flasks: shuffled(problem.flasks, seed),
        furnaces: shuffled(problem.furnaces, seed),
      };
      const options = { method, seed, work: 0.01 };
      expect(await solve(reordered, options), `seed ${seed}`).toEqual(await solve(problem, options));
    }
  });
});
