import { addDays, daysBetween, indexBy, required, type CalendarDate } from "@heatplan/common";
import type { Schedule, ScheduleDay } from "../plan/plan.ts";
import { pourDatesOf } from "../plan/pour-dates.ts";
import { committedPourDate, pourByDate } from "../problem/molds.ts";
import type { OrderLine, Problem } from "../problem/problem.ts";
import { barrierFinder } from "../reasons/barriers.ts";
import { datesOf } from "../schedule/board/grid.ts";
import { boardOf } from "../schedule/board/load.ts";
import type { Board } from "../schedule/board/board.ts";
import { LOCKS } from "../schedule/board/parts.ts";
import { unlock } from "../schedule/locks.ts";
import { scheduleOnBoard } from "../schedule/schedule.ts";
import type { ScheduleOptions } from "../solve-options.ts";
import { bottlenecksOn, type Bottleneck } from "./bottlenecks.ts";
import { delayBy, delayOf, type Delay } from "./delay.ts";
import { Holdups } from "../reasons/holdups.ts";

export interface LineOutlook {
  order: string;
  openPieces: number;
  plannedPieces: number;
  firstPourDate?: CalendarDate;
  /** These two are given when every open piece is planned. Ready is the last pour plus the finishing days. */
  lastPourDate?: CalendarDate;
  readyDate?: CalendarDate;
  /** 0 when on time. For a line with no date, the least that it can be. */
  daysLate: number;
  /** The commitment that the schedule does not keep. */
  missed?: "pourOn" | "promisedDate";
  /** Given when the line is late, misses a commitment or has no date. */
  reason?: Delay;
}

/** What a schedule means for each line, in the order of `problem.orders`. */
export function outlook(problem: Problem, days: readonly ScheduleDay[]): LineOutlook[] {
  const board = boardOf(problem, days);
  return outlookOn(problem, days, board, new Holdups(problem, board));
}

export interface Appraisal {
  lines: LineOutlook[];
  weeks: Bottleneck[];
}

function appraiseOn(problem: Problem, days: readonly ScheduleDay[], board: Board): Appraisal {
  const holdups = new Holdups(problem, board);
  return { lines: outlookOn(problem, days, board, holdups), weeks: bottlenecksOn(problem, board, holdups) };
}

/** `outlook` and `bottlenecks` in little more than the time of one. */
export function appraise(problem: Problem, days: readonly ScheduleDay[]): Appraisal {
  return appraiseOn(problem, days, boardOf(problem, days));
}

/** `schedule` and `appraise`, without laying the days out a second time. */
export async function appraisedSchedule(
  problem: Problem,
  options: ScheduleOptions,
): Promise<Schedule & Appraisal> {
  const { days, basis, board } = await scheduleOnBoard(problem, options);
  const isWhole = board?.days === days.length && !problem.pinnedHeats?.length;
  if (isWhole) unlock(board.slots, Boolean(problem.washes?.length), LOCKS.settled);
  return { days, basis, ...appraiseOn(problem, days, isWhole ? board : boardOf(problem, days)) };
}

function outlookOn(
  problem: Problem,
  days: readonly ScheduleDay[],
  board: Board,
  holdups: Holdups,
): LineOutlook[] {
  const boardLines = indexBy(board.grid.lines, (line) => line.order);
  const barrierOf = barrierFinder(problem, datesOf(problem, board.days));
  const poured = pourDatesOf(days);
  const dayAfter = addDays(problem.planDate, board.days);

  function reasonFor(line: OrderLine, finish: CalendarDate): Delay {
    const end = daysBetween(problem.planDate, finish);
    const barrier = barrierOf(line);
    if (barrier) return delayBy(barrier);
    return delayOf(problem, holdups, required(boardLines.get(line), "a line on the board"), end);
  }

  return problem.orders.map((line) => {
    const { pieces = 0, first, last } = poured.get(line.id) ?? {};
    const lastPourDate = pieces >= line.quantity ? last : undefined;
    const finish = lastPourDate ?? dayAfter;
    const daysLate = Math.max(0, daysBetween(pourByDate(line), finish));
    const committed = committedPourDate(line);
    const isMissed = committed !== undefined && committed < finish;
    return {
      order: line.id,
      openPieces: line.quantity,
      plannedPieces: pieces,
      firstPourDate: first,
      lastPourDate,
      readyDate: lastPourDate && addDays(lastPourDate, line.finishingDays ?? 0),
      daysLate,
      ...(isMissed && { missed: (line.pourOn ?? finish) < finish ? "pourOn" : "promisedDate" }),
      reason: daysLate > 0 || isMissed || !lastPourDate ? reasonFor(line, finish) : undefined,
    };
  });
}
