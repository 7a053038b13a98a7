/** Keeps the search off the days that are frozen or settled. */
import { daysBetween } from "@heatplan/common";
import type { Problem } from "../problem/problem.ts";
import { isWorkingDay } from "../problem/shop-day.ts";
import type { Board } from "./board/board.ts";
import { datesOf } from "./board/grid.ts";
import { isUsed, washAt } from "./board/linings.ts";
import { LOCKS, type Slot } from "./board/parts.ts";

/** A locked day gets no further wash either. */
export function lock(slots: readonly Slot[], level: number): void {
  const idle = slots.flatMap(({ stops }) => stops).filter((stop) => !isUsed(stop) && !washAt(stop));
  for (const stop of idle) stop.isShut = true;
  for (const slot of slots) slot.lock = Math.max(slot.lock, level);
}

/** Freezes those of the first working days that have heats, and every day of which some heats are fixed. */
export function freeze(board: Board, problem: Problem, workingDays: number): void {
  if (workingDays === 0) return;
  const { slotsByDay } = board.grid;
  const first = [...datesOf(problem, board.days).entries()]
    .filter(([, date]) => isWorkingDay(problem.calendar, date))
    .slice(0, workingDays)
    .flatMap(([day]) => (slotsByDay[day]?.some((slot) => slot.family) ? [day] : []));
  const begun = (problem.fixedHeats ?? []).map(({ date }) => daysBetween(problem.planDate, date));
  for (const day of new Set([...first, ...begun])) lock(slotsByDay[day] ?? [], LOCKS.frozen);
}

/** Takes away the locks up to a level. */
export function unlock(slots: readonly Slot[], hasWashes: boolean, level: number): void {
  for (const slot of slots.filter(({ lock }) => lock !== LOCKS.none && lock <= level)) {
    slot.lock = LOCKS.none;
    for (const stop of slot.stops) stop.isShut = !hasWashes;
  }
}
