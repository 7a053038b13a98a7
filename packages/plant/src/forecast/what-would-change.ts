/** "What would this change?", for a draft, a move, a promise or a what-if. It stores nothing. */
import { addDays } from "@heatplan/common";
import { basisOf, type Goal, type Problem, type ScheduleDay } from "@heatplan/solver";
import type { Book } from "../book/open-book.ts";
import type { Plant } from "../core/plant.ts";
import type { CurrentSchedule } from "./current-schedule.ts";
import { dateChanges, type DateChange } from "./date-changes.ts";
import { scheduleDaysOf } from "./forecast-problem.ts";
import type { ForecastContent, LineDate, Projection } from "./forecast.ts";
import { HORIZON_DAYS } from "./horizon.ts";
import { lineDatesOf, type OpenLine } from "./line-dates.ts";
import type { ProjectionRequest } from "./projection.ts";
import { questionThread } from "./threads.ts";

/** What is left out is as in the current schedule. */
export interface Trial {
  problem?: Problem;
  /** The changed records, where they may block a released heat. */
  book?: Book;
  goal?: Goal;
  /** The days to start from. */
  days?: ScheduleDay[];
  /** These stay exactly as given, and the rest is revised around them. */
  settled?: ScheduleDay[];
  /** `days` are the result. There is a search only if they break a rule. */
  isFinal?: boolean;
  /**
   * For trials that are compared, since neither effort depends on what has changed. `all-days` revises every day, and
   * leaves the days as they are when the result owes nothing to the changed problem. `afresh` keeps only commitments.
   */
  effort?: "all-days" | "afresh";
}

export interface Outcome {
  current: CurrentSchedule;
  problem: Problem;
  policy: ForecastContent["policy"];
  days: ScheduleDay[];
  projection: Projection;
  /** The book's lines, and those that only the problem has. */
  lines: LineDate[];
  changes: DateChange[];
}

export interface TrialOptions {
  /** Ends the search, and the question rejects. */
  signal?: AbortSignal;
  /** For questions that must not hold up a release or a promise. */
  thread?: typeof questionThread;
}

/** The search is the forecast's own, by counted work, so the same question has the same answer. */
export async function whatWouldChange(
  plant: Plant,
  current: CurrentSchedule,
  trial: Trial,
  { signal, thread = questionThread }: TrialOptions = {},
): Promise<Outcome> {
  const { forecast, frozenDays } = current;
  const { problem = current.problem, goal = forecast.policy.goal, book = current.book } = trial;
  const projection = await thread(plant).run(
    { problem, goal, frozenDays, ...startOf(current, trial), settled: trial.settled, isFinal: trial.isFinal },
    { kill: signal },
  );
  const before = datesUnder(current, current.problem, forecast.projection);
  const lines = datesUnder({ ...current, book }, problem, projection);
  return {
    current,
    problem,
    policy: { goal, weights: problem.weights },
    days: scheduleDaysOf(projection.heats, problem.planDate),
    projection,
    lines,
    changes: dateChanges(
      before,
      lines,
      addDays(forecast.date, HORIZON_DAYS),
      (id) => current.book.lineById.get(id) ?? problem.orders.find((line) => line.id === id),
    ),
  };
}

function startOf(
  current: CurrentSchedule,
  { days = current.days, problem, effort }: Trial,
): Pick<ProjectionRequest, "previous" | "formerDays" | "unchanged"> {
  const { projection, policy } = current.forecast;
  const { basis } = projection;
  if (effort === "afresh") return { formerDays: days };
  if (!effort) return { previous: { days, basis } };
  const dayMarks = new Set(basisOf({ ...current.problem, orders: [] }, policy.goal, days).marks);
  const marks = basis.marks.filter((mark) => !dayMarks.has(mark));
  return { previous: { days, basis: { ...basis, marks } }, unchanged: problem && current.problem };
}

function datesUnder(
  { book, releasedLines }: CurrentSchedule,
  problem: Problem,
  { heats }: Projection,
): LineDate[] {
  const open = new Map<string, OpenLine>(book.lineById);
  for (const { id, dueDate, pourOn, promisedDate, quantity, finishingDays = 0 } of problem.orders) {
    open.set(id, { id, dueDate, pourOn, promisedDate, openPieces: quantity, finishingDays });
  }
  return lineDatesOf(book, releasedLines, heats, open.values());
}
