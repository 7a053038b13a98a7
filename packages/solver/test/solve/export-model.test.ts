import { randomInteger, seededRandom } from "@heatplan/common";
import loadHighs from "highs";
import { describe, expect, it } from "vitest";
import { exportModel, ProblemError, solve } from "../../src/index.ts";
import { heat, line, shop } from "../support/small-shop.ts";
import { randomDay } from "./random-day.ts";

const highs = await loadHighs();

/** Undefined when the model has no solution. */
function optimumOf(problem) {
  const result = highs.solve(exportModel(problem), { output_flag: false, mip_rel_gap: 0 });
  expect(["Optimal", "Infeasible"]).toContain(result.Status);
  return result.Status === "Optimal" ? result.ObjectiveValue : undefined;
}

/** Light pieces that take many flasks of many types, so that only branching on molds can close the gap. */
function flaskBoundDay(seed) {
  const random = seededRandom(seed);
  const codes = ["K1", "K2", "K3", "K4", "K5"];
  const orders = Array.from({ length: 18 }, (_, index) =>
    line(`L${index}`, {
      grade: index % 2 === 0 ? "WCB" : "CF8",
      pouredKg: randomInteger(random, 20, 40),
      priority: 0.5 + random() / 2,
      quantity: randomInteger(random, 1, 3),
      flasks: Object.fromEntries(codes.map((code) => [code, randomInteger(random, 1, 60)])),
    }),
  );
  return shop({ orders, flasks: codes.map((code) => ({ code, available: 400 })) });
}

describe("the exported model, solved by HiGHS", () => {
  it("has the optimum that optimize proves, on days too large for brute force", async () => {
    for (let seed = 0; seed < 18; seed += 1) {
      const problem = randomDay(seed, { lines: 12, heats: 2 + (seed % 3) });
      const optimum = optimumOf(problem);
      const solving = solve(problem, { gap: 0, work: 2 });
      if (optimum === undefined) await expect(solving, `seed ${seed}`).rejects.toThrow(ProblemError);
      else
        expect(await solving, `seed ${seed}`).toMatchObject({
          status: "optimal",
          objective: expect.closeTo(optimum, 4),
        });
    }
  });

  it("has the optimum that optimize proves, where flasks alone limit the day", async () => {
    for (let seed = 0; seed < 2; seed += 1) {
      const problem = flaskBoundDay(seed);
      const plan = await solve(problem, { gap: 0, work: 5 });
      expect(plan).toMatchObject({ status: "optimal", objective: expect.closeTo(optimumOf(problem), 4) });
    }
  });

  it("counts pinned heats in the objective and deducts what they take", () => {
    const orders = [line("A", { priority: 1 }), line("S", { grade: "CF8", priority: 0.5 })];
    expect(optimumOf(shop({ orders, pinnedHeats: [heat("carbon", { A: 8 })] }))).toBeCloseTo(800 + 500);
  });

  it("is 0 without orders or without heats", () => {
    expect(optimumOf(shop({ orders: [] }))).toBeCloseTo(0);
    expect(optimumOf(shop({ heats: 0 }))).toBeCloseTo(0);
  });

  it("is not upset by the text of ids", () => {
    const orders = [line("订单 1\nEnd\n\\ x >= 3", { priority: 1 })];
    expect(optimumOf(shop({ orders }))).toBeCloseTo(1000);
  });
});
