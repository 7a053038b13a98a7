import { expect, test } from "vitest";
import { priorities } from "../../src/index.ts";
import { day, line, shop } from "../support/small-shop.ts";

const dueIn = (...days: number[]) => days.map((offset, index) => line(`L${index}`, { dueDate: day(offset) }));
const factor = (name, fields) => priorities(shop(fields)).map((priority) => priority[name]);

test("the priority is the weighted sum of urgency, credit and load", () => {
  const orders = [
    line("A", { dueDate: day(-2), credit: "A", quantity: 10 }),
    line("B", { dueDate: day(3), credit: "D", quantity: 30 }),
    line("C", { dueDate: day(18), credit: "E", quantity: 50 }),
  ];
  expect(priorities(shop({ orders }))[1]).toEqual({
    urgency: 0.75,
    credit: 1 / 3,
    load: 0.5,
    value: expect.closeTo(0.375 + 0.1 + 0.1, 12),
    overridden: false,
  });
});

test("equal due dates are all urgent, and equal loads all 0", () => {
  expect(factor("urgency", { orders: dueIn(4, 4) })).toEqual([1, 1]);
  expect(factor("load", { orders: dueIn(4, 4) })).toEqual([0, 0]);
});

test("load counts a casting's pieces over all its lines, in molds", () => {
  const shared = { casting: "VB-200" };
  const orders = [line("A", shared), line("B", shared), line("C"), line("D", { quantity: 20, cavities: 2 })];
  expect(factor("load", { orders })).toEqual([1, 1, 0, 0]);
});

test("an override replaces the priority, even when it is 0", () => {
  const orders = [line("A", { priority: 0 })];
  expect(priorities(shop({ orders }))).toMatchObject([{ value: 0, overridden: true }]);
});

test("finishing days make a line more urgent", () => {
  expect(factor("urgency", { orders: [line("A"), line("B", { finishingDays: 3 })] })).toEqual([0, 1]);
});

test("with a cap, an order due in decades does not flatten the others", () => {
  const orders = dueIn(0, 30, 27_000);
  expect(factor("urgency", { orders })[1]).toBeGreaterThan(0.99);
  expect(factor("urgency", { orders, urgencyCapDays: 60 })).toEqual([1, 0.5, 0]);
});

test("no book is too small or too large", () => {
  expect(priorities(shop({ orders: [] }))).toEqual([]);
  expect(priorities(shop({ orders: Array(200_000).fill(line("A")) }))).toHaveLength(200_000);
});
