import { sumBy } from "@heatplan/common";
import { describe, expect, test } from "vitest";
import {
  checkSchedule,
  generateBook,
  GOALS,
  measurePlan,
  outlook,
  problemAfter,
  schedule,
  solve,
} from "../../src/index.ts";
import { ruledShop } from "../support/ruled-shop.ts";
import { day, heat, line, shop } from "../support/small-shop.ts";

async function lastPours(problem, options = {}) {
  const { days } = await schedule(problem, { days: 6, goal: "on-time", work: 0.02, ...options });
  return Object.fromEntries(outlook(problem, days).map((entry) => [entry.order, entry.lastPourDate]));
}

describe.each(GOALS)("goal %s", (goal) => {
  const quick = { days: 8, goal, work: 0.01 };

  test("random shops with every rule get valid schedules, one entry for each day", async () => {
    let heats = 0;
    for (let seed = 0; seed < 50; seed++) {
      const problem = ruledShop(seed);
      const { days } = await schedule(problem, { ...quick, seed, work: goal === "priority" ? 0.1 : 0.01 });
      expect(checkSchedule(problem, days)).toEqual([]);
      expect(days.map(({ date }) => date)).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map(day));
      heats += sumBy(days, (entry) => entry.heats.length);
    }
    expect(heats).toBeGreaterThan(250);
  });

  test.each([{ orders: [] }, { heats: 0 }, { families: [] }])("%o gives empty days", async (fields) => {
    const { days } = await schedule(shop(fields), { days: 3, goal });
    expect(days.map(({ heats }) => heats)).toEqual([[], [], []]);
  });

  test("the same seed and work give the same schedule, whatever the order of the rows", async () => {
    const book = generateBook("tight", 1);
    const reversed = { ...book, orders: book.orders.toReversed(), flasks: book.flasks.toReversed() };
    const options = { ...quick, work: 0.1 };
    expect(await schedule(reversed, options)).toEqual(await schedule(book, options));
  });

  test("pins hold on the first day", async () => {
    const pinned = heat("stainless", { S: 3 });
    const orders = [
      line("A", { dueDate: day(0) }),
      line("B", { dueDate: day(40) }),
      line("S", { grade: "CF8", cavities: 2 }),
    ];
    const problem = shop({ orders, pinnedHeats: [pinned], pinnedPieces: [{ order: "B", pieces: 4 }] });
    const { days } = await schedule(problem, quick);
    expect(days[0].heats).toContainEqual(pinned);
    expect(checkSchedule(problem, days)).toEqual([]);
    expect(outlook(problem, days).map((entry) => entry.plannedPieces)).toEqual([10, 10, 10]);
  });

  test("pins taken from a valid day hold in random shops", async () => {
    for (let seed = 0; seed < 40; seed++) {
      const { heats } = await solve(ruledShop(seed), { work: 0 });
      const pins = { pinnedHeats: heats.slice(1, 2), pinnedPieces: heats[0]?.items.slice(0, 2) };
      const problem = { ...ruledShop(seed), ...pins };
      const { days } = await schedule(problem, { ...quick, work: 0.003 });
      expect(checkSchedule(problem, days)).toEqual([]);
    }
  });

  test("a light line that is not due for months gets a date when a furnace is idle", async () => {
    const distant = line("distant", { grade: "CF8", pouredKg: 1, quantity: 1, dueDate: day(400) });
    expect((await lastPours(shop({ orders: [line("A"), distant] }), { goal })).distant).toBeDefined();
  });

  test("pins that cannot hold are refused", async () => {
    const problem = shop({ heats: 0, pinnedPieces: [{ order: "A", pieces: 1 }] });
    await expect(schedule(problem, quick)).rejects.toMatchObject({ name: "ProblemError" });
  });

  test("heats stream day by day, and the last event is the result", async () => {
    const events = [];
    const { days } = await schedule(generateBook("paper", 1), {
      ...quick,
      onEvent: (event) => events.push(event),
    });
    const fixed = events.filter((event) => event.type === "heatFixed");
    expect(fixed.map(({ date, index }) => [date, index])).toEqual(
      days.flatMap(({ date }) => [0, 1, 2, 3].map((index) => [date, index])),
    );
    expect(events.at(-1)).toEqual({ type: "scheduleImproved", days });
  });

  test("a stopped run returns valid days, however much work was left", async () => {
    const book = generateBook("plant", 1);
    let heats = 0;
    const options = { days: 30, goal, work: 1e6, onEvent: () => heats++, shouldStop: () => heats >= 12 };
    const { days } = await schedule(book, options);
    expect([days.length, days[0].heats.length, days[29].heats.length]).toEqual([30, 12, 0]);
    expect(checkSchedule(book, days)).toEqual([]);
  });

  test("a time limit that is too short still fills every day", async () => {
    const { days } = await schedule(generateBook("plant", 1), { days: 10, goal, timeLimitSeconds: 0.001 });
    expect(days.filter(({ heats }) => heats.length === 0)).toEqual([]);
  });
});

test.each([0, 91, 1.5])("%s days are refused", async (days) => {
  await expect(schedule(shop(), { days })).rejects.toThrow("Give a whole number from 1 to 90");
});

test("goal priority pours each day's best plan", async () => {
  let open = generateBook("paper", 2);
  for (const { heats } of (await schedule(open, { days: 3 })).days) {
    const { objective } = await solve(open);
    expect(measurePlan(open, heats).objective / objective).toBeCloseTo(1, 3);
    open = problemAfter(open, heats);
  }
});

describe("goal on-time", () => {
  const bulk = line("bulk", { quantity: 100, dueDate: day(60) });

  test("a light part of a rare alloy is poured in time, where priority lets it wait", async () => {
    const rare = line("rare", { grade: "CF8", pouredKg: 5, quantity: 1, dueDate: day(2) });
    const problem = shop({ heats: 1, orders: [bulk, rare] });
    expect((await lastPours(problem)).rare <= day(2)).toBe(true);
    expect((await lastPours(problem, { goal: "priority" })).rare).toBeUndefined();
  });

  test("of two lines that cannot both be on time, the better credit goes first", async () => {
    const orders = [
      line("poor", { credit: "E", dueDate: day(0) }),
      line("sound", { credit: "A", dueDate: day(0) }),
    ];
    expect(await lastPours(shop({ heats: 1, orders }))).toEqual({ sound: day(0), poor: day(1) });
  });

  const some = (count, fields) => Array.from({ length: count }, (_, index) => line(`L${index}`, fields));
  test.each([
    ["credit", { credit: "A", dueDate: day(0) }, some(3, { credit: "E", quantity: 3, dueDate: day(0) })],
    ["urgency", { dueDate: day(0) }, some(3, { quantity: 6, moldsPerDay: 3, dueDate: day(1) })],
    ["load", { quantity: 20, dueDate: day(1) }, some(4, { quantity: 5, dueDate: day(1) })],
  ])(
    "a raised %s weight saves the line that leads in it, though several others are late",
    async (name, fields, others) => {
      const leader = line("leader", fields);
      const problem = shop({ heats: 1, orders: [leader, ...others] });
      const weights = { urgency: 0.05, credit: 0.05, load: 0.05, [name]: 0.9 };
      const isOnTime = async (asked) => (await lastPours(asked)).leader <= leader.dueDate;
      expect([await isOnTime(problem), await isOnTime({ ...problem, weights })]).toEqual([false, true]);
    },
  );

  test("allowing for scrap keeps a last pour small, but melts no further heat for that", async () => {
    const poursOf = async (others, allowsForScrap) => {
      const problem = shop({
        heats: 1,
        orders: [line("A", { quantity: 4, dueDate: day(1), credit: "A" }), ...others],
      });
      const { days } = await schedule(problem, { days: 4, goal: "on-time", work: 0.02, allowsForScrap });
      return days.flatMap(({ heats }) =>
        heats.flatMap(({ items }) => items.filter(({ order }) => order === "A").map(({ pieces }) => pieces)),
      );
    };
    expect([await poursOf([bulk], false), await poursOf([bulk], true), await poursOf([], true)]).toEqual([
      [4],
      [3, 1],
      [4],
    ]);
  });

  test("an overdue line is not abandoned for tonnage", async () => {
    const overdue = line("overdue", { grade: "CF8", pouredKg: 5, quantity: 1, dueDate: day(-40) });
    expect((await lastPours(shop({ heats: 1, orders: [bulk, overdue] }))).overdue).toBe(day(0));
  });

  test("a line is split so that its last heat reaches the minimum charge too", async () => {
    const furnaces = [{ code: "IF1", capacityKg: 1000, heats: 1, minChargeKg: 400 }];
    expect(await lastPours(shop({ furnaces, orders: [line("A", { quantity: 11 })] }))).toEqual({ A: day(1) });
  });

  test("finishing days bring the pour forward", async () => {
    const orders = [line("A", { dueDate: day(1) }), line("B", { dueDate: day(9), finishingDays: 9 })];
    expect(await lastPours(shop({ heats: 1, orders }))).toEqual({ B: day(0), A: day(1) });
  });

  test("a one-day schedule begins a line that needs every day until it is due", async () => {
    const slow = line("slow", { grade: "CF8", pouredKg: 700, quantity: 5, moldsPerDay: 1, dueDate: day(4) });
    const { days } = await schedule(shop({ heats: 1, orders: [bulk, slow] }), {
      days: 1,
      goal: "on-time",
      work: 0.05,
    });
    expect(days[0].heats).toEqual([heat("stainless", { slow: 1 })]);
  });

  test("it leaves under half of the late lines that priority leaves", async () => {
    const book = generateBook("paper", 1);
    const lateLines = async (goal) => {
      const { days } = await schedule(book, { days: 20, goal, work: 0.5 });
      const savable = book.orders.map(
        ({ quantity, moldsPerDay, dueDate }) => day(Math.ceil(quantity / moldsPerDay) - 1) <= dueDate,
      );
      return outlook(book, days).filter(({ daysLate }, index) => daysLate > 0 && savable[index]).length;
    };
    expect(await lateLines("on-time")).toBeLessThan(0.5 * (await lateLines("priority")));
  });
});
