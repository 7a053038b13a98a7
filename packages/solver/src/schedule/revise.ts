/** Keeps an earlier schedule and plans anew only around what has changed since. */
import { addDays, daysBetween } from "@heatplan/common";
import type { Schedule, ScheduleDay } from "../plan/plan.ts";
import { pourDatesOf } from "../plan/pour-dates.ts";
import { checkSchedule } from "../rules/check.ts";
import type { Allowance } from "./allowance.ts";
import { dayMark, lineMarker, policyMark } from "./basis.ts";
import { Board } from "./board/board.ts";
import { datesOf, layOut } from "./board/layout.ts";
import { finishDay, termsFor } from "./board/objective.ts";
import type { BoardLine, Slot } from "./board/parts.ts";
import { load, readDays } from "./board/transfer.ts";
import type { ScheduleRequest } from "./request.ts";
import { anneal } from "./search/anneal.ts";
import { draftDays } from "./search/first-draft.ts";
import type { Focus } from "./search/moves.ts";
import { startSearch } from "./search/search.ts";

const ENOUGH_STEPS_PER_CHANGE = 400_000;
/** After each round, the lines whose dates it moved are looked at too. */
const ROUNDS = 4;

/** Whether the earlier schedule was made under the same policy and reaches into the days asked for. */
export function canRevise({ problem, goal }: ScheduleRequest, { days, basis }: Schedule): boolean {
  return basis.policy === policyMark(problem, goal) && days.some(({ date }) => date >= problem.planDate);
}

function stillStands(request: ScheduleRequest, days: ScheduleDay[], marks: Set<number>): boolean {
  const { problem } = request;
  const lineMark = lineMarker(problem, days);
  return (
    days.length === request.days &&
    days.every(({ date }) => marks.has(dayMark(problem, date))) &&
    problem.orders.every((line) => marks.has(lineMark(line))) &&
    checkSchedule(problem, days).length === 0
  );
}

function preferGivenDates({ problem, goal }: ScheduleRequest, board: Board, previous: Schedule): void {
  const given = pourDatesOf(previous.days);
  for (const id of previous.basis.unfinished) given.delete(id);
  function givenDay(line: BoardLine): number {
    if (line.unplaced === 0) return finishDay(line, board.days);
    const date = given.get(line.order.id)?.last;
    return date === undefined ? -1 : daysBetween(problem.planDate, date);
  }
  const termsOf = termsFor(problem, board.layout, goal);
  board.setTerms((line) => ({ ...termsOf(line), givenDay: Math.max(-1, givenDay(line)) }));
}

function changesOn({ problem }: ScheduleRequest, board: Board, marks: Set<number>, thinned: Slot[]): Focus {
  const lineMark = lineMarker(problem, readDays(board, problem, board.days));
  const isNewDay = datesOf(problem, board.days).map((date) => !marks.has(dayMark(problem, date)));
  return {
    lines: board.layout.lines.filter((line) => !marks.has(lineMark(line.order))),
    slots: [...thinned, ...board.slots.filter((slot) => isNewDay[slot.day])],
  };
}

function withMovedLines(changes: Focus, board: Board): Focus {
  const moved = board.layout.lines.filter(
    ({ terms, committedFinish }) => terms.givenDay >= 0 && committedFinish !== terms.givenDay,
  );
  return { lines: [...new Set([...changes.lines, ...moved])], slots: changes.slots };
}

async function runThrough(steps: Iterator<unknown>, allowance: Allowance): Promise<void> {
  while (!allowance.shouldStop() && !steps.next().done) await allowance.pause();
}

export async function revise(
  request: ScheduleRequest,
  previous: Schedule,
  pinnedDay: readonly ScheduleDay[],
): Promise<ScheduleDay[]> {
  const { problem, allowance } = request;
  const end = addDays(problem.planDate, request.days);
  const kept = previous.days.filter(({ date }) => problem.planDate <= date && date < end);
  const marks = new Set(previous.basis.marks);
  if (stillStands(request, kept, marks)) return kept;

  const board = new Board(layOut(problem, request.days));
  const search = startSearch(board, request.seed);
  const afterPins = kept.filter(({ date }) => !pinnedDay.some((pinned) => pinned.date === date));
  const thinned = load(board, problem, [...pinnedDay, ...afterPins]);
  preferGivenDates(request, board, previous);
  const changes = changesOn(request, board, marks, thinned);

  await runThrough(draftDays(board), allowance);
  const progress = allowance.meter(
    board,
    ENOUGH_STEPS_PER_CHANGE * (changes.lines.length + changes.slots.length),
  );
  for (let round = 0; round < ROUNDS; round++) {
    const focus = withMovedLines(changes, board);
    await runThrough(
      anneal(search, focus, 0, () => progress() * ROUNDS - round),
      allowance,
    );
  }
  return readDays(board, problem, request.days);
}
