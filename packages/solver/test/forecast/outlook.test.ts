import { expect, test } from "vitest";
import { appraise, appraisedSchedule, bottlenecks, outlook, schedule } from "../../src/index.ts";
import { ruledShop } from "../support/ruled-shop.ts";
import { day, daysOf, heat, line, MONDAY, shop } from "../support/small-shop.ts";

const carbon = (pieces, furnace?) => [heat("carbon", { A: pieces }, furnace)];
const dueMonday = (fields) => line("A", { dueDate: MONDAY, ...fields });
const byPattern = { orders: [dueMonday({ moldsPerDay: 5 })] };
const byFlask = { orders: [dueMonday({ flasks: { M: 1 } })], flasks: [{ code: "M", available: 5 }] };
const byHeats = { heats: 1, orders: [dueMonday({}), line("S", { grade: "CF8" })] };
const halves = daysOf(carbon(5), carbon(5));
const stainlessFirst = daysOf([heat("stainless", { S: 10 })], carbon(10));

test("a line is ready its finishing days after its last pour", () => {
  const problem = shop({ orders: [line("A", { dueDate: day(6), finishingDays: 5 })] });
  expect(outlook(problem, halves)).toEqual([
    {
      order: "A",
      openPieces: 10,
      plannedPieces: 10,
      firstPourDate: MONDAY,
      lastPourDate: day(1),
      readyDate: day(6),
      daysLate: 0,
    },
  ]);
});

test.each([
  ["pattern", byPattern, halves, "It needs 10 molds, and the pattern of casting-A makes 5 a day."],
  ["flask", byFlask, halves, "Flask M is used up on every working day before 2026-03-03."],
  [
    "heats",
    byHeats,
    stainlessFirst,
    "It waits until 2026-03-03 for a heat of family carbon: the furnaces are busy with other alloys.",
  ],
  [
    "no-time",
    { orders: [dueMonday({ finishingDays: 1 })] },
    daysOf(carbon(10)),
    "No earlier working day is left to pour it on.",
  ],
])("a line that is late by %s says so, and what would help", (code, fields, days, en) => {
  const [late] = outlook(shop(fields), days);
  expect(late).toMatchObject({
    daysLate: 1,
    reason: { code, text: { en }, remedy: { en: expect.any(String) } },
  });
});

test("a line too light for the minimum charge has no date, and is late by at least the days that passed", () => {
  const furnaces = [{ code: "IF1", capacityKg: 1000, heats: 1, minChargeKg: 500 }];
  const [stuck] = outlook(shop({ furnaces, orders: [dueMonday({ quantity: 1 })] }), daysOf([], [], []));
  expect(stuck).toMatchObject({ lastPourDate: undefined, daysLate: 3, reason: { code: "minimum-charge" } });
});

test("in random shops every line has a date or a reason", async () => {
  for (let seed = 0; seed < 30; seed++) {
    const problem = ruledShop(seed);
    const { days } = await schedule(problem, { days: 10, goal: "on-time", work: 0.005 });
    const lines = outlook(problem, days);
    expect(lines).toHaveLength(problem.orders.length);
    expect(lines.filter((entry) => !entry.lastPourDate && !entry.reason)).toEqual([]);
    expect(bottlenecks(problem, days).map((week) => week.weekStart)).toEqual([MONDAY, day(7)]);
  }
});

test.each([
  ["pattern", byPattern, halves, "The pattern of casting-A: 10 of 10 molds used, holding back 1 late line."],
  ["flask", byFlask, halves, "Flask M: 10 of 10 used, holding back 1 late line."],
  ["heats", byHeats, stainlessFirst, "Heats: 2 of 2 used, holding back 1 late line."],
  ["none", { orders: [line("A")] }, halves, "No bottleneck: 2 of 4 heats used."],
])("a week's bottleneck can be %s", (kind, fields, days, en) => {
  expect(bottlenecks(shop(fields), days)).toMatchObject([{ weekStart: MONDAY, kind, text: { en } }]);
});

test("a revision's own appraisal is that of its days", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const options = { days: 9, goal: "on-time", work: 0.004, frozenDays: 2 };
    const previous = await schedule(ruledShop(seed), options);
    const problem = { ...ruledShop(seed), planDate: day(1) };
    const { days, basis, ...appraisal } = await appraisedSchedule(problem, { ...options, previous });
    expect([seed, appraisal]).toEqual([seed, appraise(problem, days)]);
  }
});

test("lines without a pour that differ only in weight each get their own reason", () => {
  const flasks = { M: 1 };
  const orders = [
    line("A", { quantity: 7 }),
    line("fits", { pouredKg: 300 }),
    line("heavy", { pouredKg: 301 }),
    line("boxed", { flasks }),
  ];
  const problem = shop({
    heats: 1,
    orders,
    flasks: [{ code: "M", available: 1, held: [{ from: MONDAY, count: 1 }] }],
  });
  expect(outlook(problem, daysOf(carbon(7))).map(({ reason }) => reason?.code)).toEqual([
    undefined,
    "room-left",
    "heats",
    "flask",
  ]);
});
