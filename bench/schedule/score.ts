import { daysBetween, sumBy } from "../../packages/common/src/index.ts";
import {
  moldGrams,
  moldsFor,
  outlook,
  pourByDate,
  type OrderLine,
  type Problem,
  type ScheduleDay,
} from "../../packages/solver/src/index.ts";

export interface Score {
  /** Without those that no schedule could save: overdue at the start, or with too few molding days left. */
  lateLines: number;
  /** Of every line, counted from the first day to the day after the last. */
  daysLate: number;
  tonnes: number;
  washes: number;
}

function daysToDue(problem: Problem, line: OrderLine): number {
  return daysBetween(problem.planDate, pourByDate(line));
}

function tonnesOf(orders: OrderLine[], days: ScheduleDay[]): number {
  const lines = new Map(orders.map((line) => [line.id, line]));
  const items = days.flatMap((day) => day.heats).flatMap((heat) => heat.items);
  const grams = sumBy(items, ({ order, pieces }) => {
    const line = lines.get(order);
    return line ? moldsFor(line, pieces) * moldGrams(line) : 0;
  });
  return grams / 1e6;
}

/** With `lines`, lateness is that of those alone. */
export function scoreOf(problem: Problem, days: ScheduleDay[], lines = problem.orders): Score {
  const daysLate = new Map(outlook(problem, days).map((entry) => [entry.order, entry.daysLate]));
  const late = lines.filter((line) => daysLate.get(line.id));
  const savable = late.filter(
    (line) => Math.ceil(moldsFor(line, line.quantity) / line.moldsPerDay) - 1 <= daysToDue(problem, line),
  );
  return {
    lateLines: savable.length,
    daysLate: sumBy(late, (line) => (daysLate.get(line.id) ?? 0) + Math.min(0, daysToDue(problem, line))),
    tonnes: tonnesOf(problem.orders, days),
    washes: days.flatMap(({ heats }) => heats).filter(({ wash }) => wash).length,
  };
}
