import type { ScheduleDay } from "../plan/plan.ts";
import { Board } from "./board/board.ts";
import { gridOf } from "./board/grid.ts";
import { load } from "./board/load.ts";
import { readDay } from "./board/read.ts";
import { termsFor } from "./board/terms.ts";
import { announceDay, type ScheduleRequest } from "./request.ts";
import { draftDays } from "./search/first-draft.ts";
import { healUnfit } from "./search/heal.ts";
import { startSearch } from "./search/search.ts";

/** The first days also settle the prices and warm the code up. */
const DAYS_TO_TELL_PACE = 6;

/** A board that holds the given days and has its other slots filled in one pass, more coarsely where the time would not last. Streams the heats. */
export async function draft(
  request: ScheduleRequest,
  boardDays: number,
  given: readonly ScheduleDay[],
): Promise<Board> {
  const { problem, days, goal, allowance } = request;
  const board = new Board(gridOf(problem, boardDays));
  board.setTerms(termsFor(problem, board.grid, goal, request.allowsForScrap));
  load(board, problem, given, true);
  healUnfit(startSearch(board, request.seed));
  let isHurried = false;
  const secondsAtStart = allowance.secondsLeft();
  for (const day of draftDays(board, () => isHurried)) {
    const left = allowance.secondsLeft();
    const pace = (secondsAtStart - left) / (day + 1);
    isHurried = left === 0 || (day >= DAYS_TO_TELL_PACE && pace * (boardDays - day - 1) > left);
    if (day < days) announceDay(request, readDay(board, problem, day));
    await allowance.pause();
    if (allowance.shouldStop()) break;
  }
  return board;
}
