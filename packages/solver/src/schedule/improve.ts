/** Fills and improves a schedule's first days, frozen or not, without moving any line's date later. */
import { LOCKS, type BoardLine, type Terms } from "./board/parts.ts";
import { holdingDate } from "./board/terms.ts";
import { unlock } from "./locks.ts";
import type { ScheduleRequest } from "./request.ts";
import { anneal } from "./search/anneal.ts";
import { draftDays } from "./search/first-draft.ts";
import type { Search } from "./search/search.ts";

const ENOUGH_STEPS_PER_SLOT = 150_000;

export async function improveFirstDays(
  { problem, allowance, improveDays }: ScheduleRequest,
  search: Search,
  termsOf: (line: BoardLine) => Terms,
): Promise<void> {
  const { board } = search;
  const slots = board.grid.slotsByDay.slice(0, improveDays).flat();
  unlock(slots, Boolean(problem.washes?.length), LOCKS.frozen);
  board.setTerms((line) => holdingDate(line, termsOf(line), 0));
  const progress = allowance.meter(board, ENOUGH_STEPS_PER_SLOT * slots.length);
  await allowance.runThrough(anneal(search, { lines: [], slots }, 0, progress));
  await allowance.runThrough(draftDays(board));
}
