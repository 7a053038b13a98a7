/** A shop that can be checked on paper: two heats of 1,000 kg a day, from Monday 2 March 2026. */
import { addDays } from "@heatplan/common";
import { DEFAULT_WEIGHTS, type Heat, type OrderLine, type Problem } from "../../src/index.ts";

export const MONDAY = "2026-03-02";

export function day(offset: number) {
  return addDays(MONDAY, offset);
}

export function line(id: string, fields: Partial<OrderLine> = {}): OrderLine {
  return {
    id,
    casting: `casting-${id}`,
    customer: "C1",
    credit: "C",
    grade: "WCB",
    pouredKg: 100,
    quantity: 10,
    moldsPerDay: 10,
    dueDate: day(10),
    ...fields,
  };
}

export function shop(fields: Partial<Problem> = {}): Problem {
  return {
    planDate: MONDAY,
    ...(!fields.furnaces && { heats: 2 }),
    weights: DEFAULT_WEIGHTS,
    families: [
      { code: "carbon", capacityKg: 1000, grades: ["WCB"] },
      { code: "stainless", capacityKg: 1000, grades: ["CF8"] },
    ],
    flasks: [],
    orders: [line("A"), line("S", { grade: "CF8" })],
    ...fields,
  };
}

export function heat(family: string, pieces: Record<string, number>, furnace?: string): Heat {
  const items = Object.entries(pieces).map(([order, count]) => ({ order, pieces: count }));
  return { family, ...(furnace && { furnace }), items };
}

/** Consecutive days from Monday. */
export function daysOf(...heatsByDay: Heat[][]) {
  return heatsByDay.map((heats, offset) => ({ date: day(offset), heats }));
}
