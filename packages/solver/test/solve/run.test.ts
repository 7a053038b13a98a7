import { randomInteger, seededRandom } from "@heatplan/common";
import { describe, expect, it } from "vitest";
import { checkPlan, generateBook, measurePlan, METHODS, solve } from "../../src/index.ts";
import { line, shop } from "../support/small-shop.ts";

/** Two or three pieces to a heat, in unlike furnaces: the bound stays loose, so no short search proves this day. */
function unprovable() {
  const random = seededRandom(1);
  const furnaces = Array.from({ length: 20 }, (_, index) => ({
    code: `IF${index}`,
    capacityKg: 400 + 23 * index,
    heats: 1,
  }));
  const orders = Array.from({ length: 60 }, (_, index) =>
    line(`L${index}`, {
      pouredKg: randomInteger(random, 250, 850),
      quantity: 1,
      priority: 0.5 + random() / 10,
    }),
  );
  return shop({ furnaces, orders });
}

describe.each(METHODS)("a run of %s", (method) => {
  it("tells of each heat as it is fixed, then of ever better plans, the last being the result", async () => {
    const book = generateBook("tight", 1);
    const events = [];
    const plan = await solve(book, { method, work: 0.2, onEvent: (event) => events.push(event) });
    const [fixed, improved] = [events.slice(0, 4), events.slice(4)];
    expect(fixed).toMatchObject([0, 1, 2, 3].map((index) => ({ type: "heatFixed", index })));
    expect(
      checkPlan(
        book,
        fixed.map((event) => event.heat),
      ),
    ).toEqual([]);
    for (const [index, { type, heats, objective, bound }] of improved.entries()) {
      expect(type).toBe("planImproved");
      expect(checkPlan(book, heats)).toEqual([]);
      expect(objective).toBeCloseTo(measurePlan(book, heats).objective, 6);
      expect(objective).toBeGreaterThan(improved[index - 1]?.objective ?? 0);
      expect(bound).toBeGreaterThanOrEqual(plan.bound);
    }
    expect(improved.at(-1).heats).toEqual(plan.heats);
  });

  it("returns a valid plan when it is stopped after its first heat", async () => {
    const book = unprovable();
    let isStopped = false;
    const options = { method, work: 1000, onEvent: () => (isStopped = true), shouldStop: () => isStopped };
    const plan = await solve(book, options);
    expect(plan).toMatchObject({ status: "feasible", stoppedBy: "stop" });
    expect(plan.heats.length).toBeGreaterThan(0);
    expect(checkPlan(book, plan.heats)).toEqual([]);
  });

  it("lets a timer of the same thread stop it", async () => {
    let isStopped = false;
    setTimeout(() => (isStopped = true));
    const plan = await solve(unprovable(), { method, timeLimitSeconds: 3600, shouldStop: () => isStopped });
    expect(plan.stoppedBy).toBe("stop");
  });

  it("still fills every heat when it has no time at all", async () => {
    const plan = await solve(generateBook("paper", 1), { method, timeLimitSeconds: 0 });
    expect(plan.stoppedBy).toBe("time");
    expect(plan.heats).toHaveLength(4);
  });

  it("gives the same plan each time that work ends it", async () => {
    const options = { method, seed: 7, work: 0.05 };
    const plan = await solve(unprovable(), options);
    expect(plan.stoppedBy).toBe("work");
    expect(await solve(unprovable(), options)).toEqual(plan);
  });
});
