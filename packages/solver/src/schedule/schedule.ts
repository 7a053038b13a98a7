import { heatsNotIn } from "../plan/heat-difference.ts";
import { MAX_SCHEDULE_DAYS, type Schedule, type ScheduleDay } from "../plan/plan.ts";
import { readFields, whole, group } from "../problem/fields.ts";
import { needsBoard } from "../problem/melt-shop.ts";
import type { Problem } from "../problem/problem.ts";
import { assertSound } from "../rules/check.ts";
import type { ScheduleOptions } from "../solve-options.ts";
import { solve } from "../solve.ts";
import { Allowance } from "./allowance.ts";
import { basisOf, LineMarker } from "./basis.ts";
import { scheduleByPriority } from "./day-after-day.ts";
import { draft } from "./draft.ts";
import type { Planned, ScheduleRequest } from "./request.ts";
import { revise } from "./revise.ts";
import { searchWhole } from "./whole-search.ts";

const PINNED_DAY_WORK = 0.1;
/** A shorter schedule is planned this far all the same, or it would not begin what is due soon after it. */
const LOOK_AHEAD_DAYS = 14;
const someDays = whole(0, MAX_SCHEDULE_DAYS).default(0);
const optionsSchema = group({
  days: whole(1, MAX_SCHEDULE_DAYS),
  frozenDays: someDays,
  improveDays: someDays,
});

/** A first day that meets the pins, for the search to start from; none without pins. `solve` refuses impossible ones. */
async function meetPins({ problem, seed }: ScheduleRequest): Promise<ScheduleDay[]> {
  const { planDate, pinnedHeats = [], pinnedPieces = [] } = problem;
  if (pinnedHeats.length + pinnedPieces.length === 0) return [];
  const { heats } = await solve(problem, { seed, work: PINNED_DAY_WORK });
  return [{ date: planDate, heats: heatsNotIn(heats, pinnedHeats) }];
}

async function planDays(request: ScheduleRequest, previous: Schedule | undefined): Promise<Planned> {
  const { problem, goal, days, settled } = request;
  // Settled days stand whatever became of the earlier schedule.
  const none = { days: [], basis: basisOf({ ...problem, orders: [] }, goal, []) };
  const start = settled.length > 0 && previous?.basis.policy !== none.basis.policy ? none : previous;
  const revised = start && (await revise(request, start, await meetPins(request)));
  if (revised) return revised;
  if (goal === "priority" && !needsBoard(problem)) return { days: await scheduleByPriority(request) };
  const board = await draft(request, Math.max(days, LOOK_AHEAD_DAYS), await meetPins(request));
  return { days: await searchWhole(request, board), board };
}

/** With the board that holds the days, where one does. */
export async function scheduleOnBoard(
  problem: Problem,
  options: ScheduleOptions,
): Promise<Schedule & Planned> {
  const {
    goal = "priority",
    method,
    seed = 1,
    previous,
    settled = [],
    allowsForScrap = false,
    onEvent: emit = () => undefined,
  } = options;
  const allowance = new Allowance(options, problem.orders.length);
  const counts = readFields(optionsSchema, {
    days: options.days,
    frozenDays: options.frozenDays,
    improveDays: options.improveDays,
  });
  const improveDays = Math.min(counts.improveDays, counts.days);
  const marker = new LineMarker(problem);
  const { days, board } = await planDays(
    { ...counts, improveDays, problem, goal, method, seed, settled, allowsForScrap, allowance, marker, emit },
    previous,
  );
  assertSound(problem, days);
  emit({ type: "scheduleImproved", days });
  return { days, basis: basisOf(problem, goal, days, marker), board };
}

/** Plans consecutive days from the plan date. The last event is always the whole result. @throws ProblemError */
export async function schedule(problem: Problem, options: ScheduleOptions): Promise<Schedule> {
  const { days, basis } = await scheduleOnBoard(problem, options);
  return { days, basis };
}
