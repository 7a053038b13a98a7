import { describe, expect, it } from "vitest";
import { buildModel } from "../../src/day/model.ts";
import { checkPlan, DEFAULT_WEIGHTS, solve } from "../../src/index.ts";
import { firstPricing } from "../../src/optimize/bound/bound.ts";
import { unpooledTree } from "../../src/optimize/prove/unpooled.ts";
import { Budget } from "../../src/search/budget.ts";
import { Progress } from "../../src/search/progress.ts";
import { bruteForce } from "./brute-force.ts";
import { randomDay } from "./random-day.ts";

describe("the unpooled tree", () => {
  // Through `solve` it would never get a turn: pooling proves such small days first.
  it("finds and proves what brute force finds", () => {
    for (let seed = 0; seed < 40; seed += 1) {
      const problem = randomDay(2000 + seed, { lines: 5, heats: 2 + (seed % 2) });
      const best = bruteForce(problem);
      if (best === undefined) continue;
      const progress = new Progress(buildModel(problem), { gap: 0 });
      const budget = new Budget({ work: 1 }, 0);
      const { day } = progress.model;
      const tree = unpooledTree(day, firstPricing(day, budget), progress, budget);
      while (!tree.isDone && !budget.isSpent) {
        tree.plunge();
        progress.tighten(tree.bound);
      }
      const { heats, objective, bound } = progress.standing();
      expect(checkPlan(problem, heats), `seed ${seed}`).toEqual([]);
      expect([objective, bound], `seed ${seed}`).toEqual([expect.closeTo(best, 5), expect.closeTo(best, 5)]);
    }
  });

  it("proves a day whose heats each hold one piece, although pooled they would hold half as much again", async () => {
    const orders = Array.from({ length: 40 }, (_, index) => ({
      ...randomDay(0, { lines: 1, heats: 1 }).orders[0],
      id: `L${index}`,
      casting: `P${index}`,
      grade: "WCB",
      pouredKg: 600 + index,
      quantity: 1,
      cavities: 1,
      priority: 1,
    }));
    const plan = await solve(
      {
        planDate: "2026-03-02",
        weights: DEFAULT_WEIGHTS,
        families: [{ code: "CS1", capacityKg: 2000, grades: ["WCB"] }],
        furnaces: Array.from({ length: 20 }, (_, index) => ({
          code: `IF${index}`,
          capacityKg: 900 + index,
          heats: 1,
        })),
        flasks: [],
        orders,
      },
      { work: 0.5 },
    );
    // The twenty heaviest: 620 to 639 kg.
    expect(plan).toMatchObject({ status: "optimal", objective: expect.closeTo(12_590, 5) });
  });
});
