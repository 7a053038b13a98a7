import { describe, expect, test } from "vitest";
import {
  basisOf,
  completeDays,
  generateBook,
  GOALS,
  outlook,
  problemAfter,
  promiseDate,
  schedule,
  solve,
} from "../../src/index.ts";
import { day, daysOf, heat, line, MONDAY, shop } from "../support/small-shop.ts";

const furnace = { code: "IF1", capacityKg: 1000, heats: 1 };
const washes = [{ after: ["stainless"], before: ["carbon"] }];
const lastPours = (problem, { days }) =>
  Object.fromEntries(outlook(problem, days).map((entry) => [entry.order, entry.lastPourDate]));
const heatsOf = ({ days }) => days.flatMap(({ heats }) => heats);

describe.each(GOALS)("goal %s", (goal) => {
  const options = { days: 8, goal, work: 0.02 };
  const plan = (problem, more = {}) => schedule(problem, { ...options, ...more });
  const standing = (problem, ...heats) => {
    const days = daysOf(...heats, ...Array.from({ length: 8 - heats.length }, () => []));
    return { days, basis: basisOf(problem, goal, days) };
  };
  const bulk = line("bulk", { quantity: 70, credit: "A", dueDate: MONDAY });
  const rare = (fields) =>
    line("rare", { grade: "CF8", pouredKg: 5, quantity: 1, credit: "E", dueDate: day(60), ...fields });

  test.each([
    [{ pourOn: day(3) }, [day(3)]],
    [{ promisedDate: day(4), finishingDays: 3 }, [day(0), day(1)]],
    [{ rush: true, notBefore: day(2) }, [day(2)]],
  ])("a light line with %j outranks a late, heavy one", async (fields, dates) => {
    const problem = shop({ heats: 1, orders: [bulk, rare(fields)] });
    expect(dates).toContain(lastPours(problem, await plan(problem)).rare);
  });

  test("a commitment that cannot be kept gets the nearest date, and its cause", async () => {
    const problem = shop({ orders: [line("A", { moldsPerDay: 4, promisedDate: day(1) })] });
    expect(outlook(problem, (await plan(problem)).days)).toMatchObject([
      { lastPourDate: day(2), missed: "promisedDate", reason: { code: "pattern" } },
    ]);
  });

  test("no piece is stranded under the minimum charge", async () => {
    const problem = shop({
      furnaces: [{ ...furnace, minChargeKg: 500 }],
      orders: [line("A", { quantity: 4, pouredKg: 300 })],
    });
    expect(heatsOf(await plan(problem))).toEqual([
      heat("carbon", { A: 2 }, "IF1"),
      heat("carbon", { A: 2 }, "IF1"),
    ]);
  });

  test("four 700 kg molds from a pattern that makes one a day go into one heat", async () => {
    const problem = shop({
      furnaces: [{ ...furnace, capacityKg: 3000 }],
      families: [{ code: "carbon", capacityKg: 3000, grades: ["WCB"] }],
      molding: { leadDays: 1, waitDays: 3 },
      orders: [line("A", { quantity: 4, pouredKg: 700, moldsPerDay: 1 })],
    });
    const molding = [0, 1, 2, 3].map((offset) => ({ date: day(offset), molds: 1 }));
    expect(heatsOf(await plan(problem))).toMatchObject([{ items: [{ pieces: 4, molding }] }]);
  });

  test("standing molds go into the earliest heat, with no molding", async () => {
    const problem = shop({ heats: 1, molding: { leadDays: 1 }, orders: [bulk, rare({ standingMolds: 1 })] });
    expect((await plan(problem)).days[0].heats).toMatchObject([{ items: [{ order: "rare", molding: [] }] }]);
  });

  test("a lining is washed where it must be, and not where the order of heats can spare it", async () => {
    const washesWith = async (lastFamily, orders) =>
      heatsOf(await plan(shop({ furnaces: [{ ...furnace, lastFamily }], washes, orders }))).map((one) =>
        one.wash ? "wash" : one.family,
      );
    expect(await washesWith("stainless", [line("A")])).toEqual(["wash", "carbon"]);
    expect(await washesWith("carbon", shop().orders)).toEqual(["carbon", "stainless"]);
  });

  test("an oversize mold gets a tandem heat, which others fill", async () => {
    const problem = shop({
      furnaces: [furnace, { ...furnace, code: "IF2" }],
      tandems: [{ furnaces: ["IF1", "IF2"], capacityKg: 1800 }],
      orders: [line("A", { quantity: 3 }), line("O", { pouredKg: 1200, quantity: 1 })],
    });
    expect(heatsOf(await plan(problem))).toEqual([{ ...heat("carbon", { A: 3, O: 1 }, "IF1"), with: "IF2" }]);
  });

  test("a light heat is pigged to save a date, and not otherwise", async () => {
    const heatsFor = async (dueDate) =>
      heatsOf(
        await plan(
          shop({
            furnaces: [{ ...furnace, minChargeKg: 500, pigsExcess: true }],
            orders: [rare({ dueDate })],
          }),
        ),
      );
    expect([(await heatsFor(day(2))).length, (await heatsFor(day(50))).length]).toEqual([1, 0]);
  });

  const [a, s] = [heat("carbon", { A: 5 }), heat("stainless", { S: 10 })];
  const halfFull = shop({ heats: 1, orders: [line("A", { quantity: 5 }), line("S", { grade: "CF8" })] });

  test("a frozen day takes a new line only if it has a commitment", async () => {
    const dateOf = async (fields, frozenDays) => {
      const problem = { ...halfFull, orders: [...halfFull.orders, line("N", { quantity: 1, ...fields })] };
      return lastPours(problem, await plan(problem, { previous: standing(halfFull, [a], [s]), frozenDays }))
        .N;
    };
    expect([await dateOf({}, 0), await dateOf({}, 2), await dateOf({ pourOn: MONDAY }, 2)]).toEqual([
      MONDAY,
      day(2),
      MONDAY,
    ]);
  });

  test("a commitment on a frozen day delays only the line that is in its way", async () => {
    const valves = { casting: "VALVE", pouredKg: 200, moldsPerDay: 5, quantity: 5, dueDate: day(7) };
    const before = shop({ heats: 2, orders: [line("A", valves), line("S", { grade: "CF8" })] });
    const problem = { ...before, orders: [...before.orders, line("N", { ...valves, promisedDate: MONDAY })] };
    for (let seed = 1; seed <= 8; seed++) {
      const revised = await plan(problem, { previous: standing(before, [a, s]), frozenDays: 2, seed });
      expect(lastPours(problem, revised)).toEqual({ N: MONDAY, S: MONDAY, A: day(1) });
    }
  });

  test("scrap is made up by its date on a frozen day, in the place of molds whose date can stay", async () => {
    const orders = [line("A", { quantity: 5 }), line("B", { quantity: 8 })];
    const before = shop({ heats: 1, orders });
    const previous = standing(before, [heat("carbon", { A: 5, B: 5 })], [], [heat("carbon", { B: 3 })]);
    const problem = { ...before, orders: [{ ...orders[0], quantity: 6 }, orders[1]] };
    expect(lastPours(problem, await plan(problem, { previous, frozenDays: 2 }))).toEqual({
      A: MONDAY,
      B: day(2),
    });
  });

  test("where one date must move, it is not that of a line which has not changed", async () => {
    const orders = [line("A", { quantity: 5, credit: "A" }), line("B", { quantity: 5, credit: "E" })];
    const before = shop({ heats: 1, orders });
    const previous = standing(before, [heat("carbon", { A: 5, B: 5 })]);
    const problem = { ...before, orders: [{ ...orders[0], quantity: 6 }, orders[1]] };
    expect(lastPours(problem, await plan(problem, { previous, frozenDays: 2 }))).toEqual({
      A: day(1),
      B: MONDAY,
    });
  });

  test("a kept move puts another heat out of its day, and stays", async () => {
    const problem = { ...halfFull, pinnedPours: [{ order: "A", date: day(1), pieces: 5 }] };
    const moved = await plan(problem, { previous: standing(halfFull, [a], [s]), frozenDays: 2 });
    expect(lastPours(problem, moved).A).toBe(day(1));
    expect(lastPours(problem, await plan(problem)).A).toBe(day(1));
  });

  test("a settled day stays as it is, and the rest makes up for it", async () => {
    const settled = daysOf([heat("stainless", { S: 2 })]);
    const revised = await plan(halfFull, { previous: standing(halfFull, [a], [s]), settled });
    expect(revised.days[0]).toEqual(settled[0]);
    expect(outlook(halfFull, revised.days).map(({ plannedPieces }) => plannedPieces)).toEqual([5, 10]);
  });

  test("improving a day fills it from later days", async () => {
    const problem = shop({ heats: 1, orders: [line("A")] });
    const { days } = await plan(problem, {
      previous: standing(problem, [a], [a]),
      frozenDays: 2,
      improveDays: 1,
    });
    expect(days[0].heats).toEqual([heat("carbon", { A: 10 })]);
  });

  test("while only days pass no date moves later, and an order gets the date of its promise", async () => {
    const whole = generateBook("tight", 2);
    let problem = { ...whole, orders: whole.orders.slice(0, 150) };
    const more = { days: 40, work: 0.2, frozenDays: 2 };
    let previous = await plan(problem, more);
    for (let turn = 0; turn < 3; turn++) {
      const before = lastPours(problem, previous);
      problem = problemAfter(problem, previous.days[0].heats);
      previous = await plan(problem, { ...more, previous });
      expect(
        Object.entries(lastPours(problem, previous)).filter(
          ([id, date]) => before[id] && !(date <= before[id]),
        ),
      ).toEqual([]);

      const order = { ...whole.orders[200 + turn], dueDate: day(80) };
      const promise = promiseDate(problem, previous.days, order, { keepsDates: true, frozenDays: 2 });
      problem = { ...problem, orders: [...problem.orders, order] };
      previous = await plan(problem, { ...more, previous });
      expect(lastPours(problem, previous)[order.id]).toBe(promise.lastPourDate);
    }
  });
});

test("a line behind an outage is told which furnace it waits for, and until when", async () => {
  const furnaces = [{ ...furnace, changes: [{ from: MONDAY, to: day(2), heats: 0 }] }];
  const problem = shop({ furnaces, orders: [line("A", { dueDate: MONDAY })] });
  const [{ reason }] = outlook(problem, (await schedule(problem, { days: 5 })).days);
  expect(reason.text.en).toBe("It waits for furnace IF1, which is out of service until 2026-03-04.");
});

test("one day is proven under a reserve, and claims no proof that a wash has cost it", async () => {
  const furnaces = [{ ...furnace, heats: 2, reserveKg: 100, lastFamily: "stainless" }];
  const orders = [line("A", { quantity: 30, moldsPerDay: 30 })];
  expect(await solve(shop({ furnaces, orders }))).toMatchObject({ status: "optimal", heats: { length: 2 } });
  expect(await solve(shop({ furnaces, orders, washes }))).toMatchObject({
    status: "feasible",
    heats: [{ wash: true }, heat("carbon", { A: 9 }, "IF1")],
  });
});

test("an edited day gets its molding days and its wash", () => {
  const problem = shop({
    furnaces: [{ ...furnace, lastFamily: "stainless" }],
    washes,
    molding: { leadDays: 1 },
  });
  expect(completeDays(problem, daysOf([], [heat("carbon", { A: 2 }, "IF1")]))[1].heats).toMatchObject([
    { wash: true },
    { items: [{ molding: [{ date: MONDAY, molds: 2 }] }] },
  ]);
});
