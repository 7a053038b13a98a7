import { addTo } from "@heatplan/common";
import { describe, expect, test } from "vitest";
import {
  checkPlan,
  checkSchedule,
  completeDays,
  ENQUIRY_ID,
  explainUnplanned,
  GOALS,
  measurePlan,
  outlook,
  promiseDate,
  schedule,
  solve,
} from "../../src/index.ts";
import { wholeShop } from "../support/ruled-shop.ts";
import { day, line } from "../support/small-shop.ts";

const SEEDS = 20;
/** In this shop, a standing mold competes with a pinned line for its flasks. */
const STANDING_BESIDE_A_PIN = 429;
const seeds = [...Array.from({ length: SEEDS }, (_, seed) => seed), STANDING_BESIDE_A_PIN];
const datesOf = (problem, days) => outlook(problem, days).map(({ lastPourDate }) => lastPourDate);
const movedLater = (before, after) => before.filter((date, index) => date && !(after[index] <= date));

describe.each(GOALS)("under goal %s, in random shops with every rule", (goal) => {
  const quick = { days: 9, goal, work: 0.004 };

  test("schedules keep the rules, and use washes, tandems and gathered molds", async () => {
    const seen = new Map();
    for (const seed of seeds) {
      const problem = wholeShop(seed);
      const { days } = await schedule(problem, quick);
      expect([seed, checkSchedule(problem, days)]).toEqual([seed, []]);
      expect(outlook(problem, days).filter((entry) => !entry.lastPourDate && !entry.reason)).toEqual([]);
      expect(completeDays(problem, days).map(({ heats }) => heats.length)).toEqual(
        days.map(({ heats }) => heats.length),
      );
      expect([seed, checkSchedule(problem, completeDays(problem, days))]).toEqual([seed, []]);
      for (const heat of days.flatMap(({ heats }) => heats)) {
        if (heat.wash) addTo(seen, "wash", 1);
        if (heat.with) addTo(seen, "tandem", 1);
        if (heat.items.some(({ molding }) => molding?.length > 1)) addTo(seen, "gathered", 1);
      }
    }
    expect([...seen.keys()].sort()).toEqual(["gathered", "tandem", "wash"]);
  });

  test("whatever changed, frozen or settled, the revised schedule is valid", async () => {
    for (const seed of seeds) {
      const [before, other] = [wholeShop(seed), wholeShop(seed + 1000)];
      const previous = await schedule(before, quick);
      const { flasks, calendar, orders, molding } = other;
      const changes = [{ flasks }, { calendar }, { orders }, { planDate: day(1) }, { molding }, other, {}];
      const problem = seed % 7 === 5 ? other : { ...before, ...changes[seed % 7] };
      const settled = seed % 3 === 0 ? [(await schedule(problem, { ...quick, seed: 2 })).days[1]] : [];
      const { days } = await schedule(problem, {
        ...quick,
        previous,
        settled,
        frozenDays: seed % 4,
        improveDays: seed % 2,
      });
      expect([seed, checkSchedule(problem, days)]).toEqual([seed, []]);
    }
  });

  test("improving the first days moves no date later, and nor does a promise that keeps dates", async () => {
    for (const seed of seeds) {
      const problem = wholeShop(seed);
      const previous = await schedule(problem, quick);
      const given = datesOf(problem, previous.days);
      const improved = await schedule(problem, { ...quick, previous, improveDays: 2 });
      expect([seed, movedLater(given, datesOf(problem, improved.days))]).toEqual([seed, []]);

      const asked = line(ENQUIRY_ID, { grade: "G0", quantity: 3, flasks: { K0: 1 } });
      const { days } = promiseDate(problem, previous.days, asked, { keepsDates: true, frozenDays: 1 });
      expect([
        seed,
        movedLater(given, datesOf({ ...problem, orders: [...problem.orders, asked] }, days)),
      ]).toEqual([seed, []]);
    }
  });
});

test("one day keeps every rule, and no schedule's first day beats its bound", async () => {
  for (const seed of seeds) {
    const problem = wholeShop(seed);
    const { heats, bound, objective } = await solve(problem, { work: 0.01 });
    expect([seed, checkPlan(problem, heats)]).toEqual([seed, []]);
    expect(objective).toBeCloseTo(measurePlan(problem, heats).objective);
    expect(
      explainUnplanned(problem, heats).filter(({ text }) => /undefined|NaN/.test(text.en + text.zh)),
    ).toEqual([]);
    const [first] = (await schedule(problem, { days: 1, goal: "on-time", work: 0.002 })).days;
    expect([seed, measurePlan(problem, first.heats).objective <= bound + 1e-6]).toEqual([seed, true]);
  }
});
