/** Goal `priority`: the one-day model, day after day. */
import type { Heat, ScheduleDay } from "../plan/plan.ts";
import { problemAfter } from "../plan/problem-after.ts";
import type { Problem } from "../problem/problem.ts";
import { furnacesOn } from "../problem/shop-day.ts";
import type { SolveOptions } from "../solve-options.ts";
import { solve } from "../solve.ts";
import { datesOf } from "./board/layout.ts";
import { readDays } from "./board/transfer.ts";
import { draft } from "./draft.ts";
import type { ScheduleRequest } from "./request.ts";

/** The least that `solve` needs for a day, in seconds or work. */
const LEAST_EFFORT = 0.02;
const LEAST_EFFORT_PER_LINE = 4e-5;

function heatsOn(problem: Problem, date: string): boolean {
  return furnacesOn(problem, date).some((furnace) => furnace.heats > 0);
}

function solveDay(request: ScheduleRequest, open: Problem, limits: SolveOptions): Promise<{ heats: Heat[] }> {
  const { method, seed, allowance, emit } = request;
  return solve(open, {
    ...limits,
    method,
    seed,
    shouldStop: allowance.shouldStop,
    onEvent: (event) => {
      if (event.type === "heatFixed") emit({ ...event, date: open.planDate });
    },
  });
}

/** The days for which the budget has no `solve` left are filled greedily, by the same priorities. */
async function draftRest(request: ScheduleRequest, open: Problem, days: number): Promise<ScheduleDay[]> {
  const { board } = await draft({ ...request, problem: open, days }, days, []);
  return readDays(board, open, days);
}

export async function scheduleByPriority(request: ScheduleRequest): Promise<ScheduleDay[]> {
  const { problem, allowance } = request;
  const dates = datesOf(problem, request.days);
  const days: ScheduleDay[] = [];
  let open = problem;
  let workLeft = allowance.work ?? Infinity;
  for (const [day, date] of dates.entries()) {
    const meltingDays = dates.slice(day).filter((later) => heatsOn(problem, later)).length;
    const least = LEAST_EFFORT + LEAST_EFFORT_PER_LINE * open.orders.length;
    const seconds = allowance.secondsLeft();
    // Twice the least effort: once for this day, once for drafting the others.
    const isAffordable = Math.min(workLeft, seconds) >= 2 * least && !allowance.shouldStop();
    if (day > 0 && !isAffordable) return [...days, ...(await draftRest(request, open, request.days - day))];

    const work = Math.min(workLeft, Math.max(least, workLeft / Math.max(1, meltingDays)));
    const limits =
      allowance.work === undefined
        ? { timeLimitSeconds: Math.max(least, seconds / Math.max(1, meltingDays)) }
        : { work, ...(seconds < Infinity && { timeLimitSeconds: Math.max(least, seconds - least) }) };
    const isIdle = day > 0 && (open.orders.length === 0 || !heatsOn(problem, date));
    const { heats } = isIdle ? { heats: [] } : await solveDay(request, open, limits);
    if (heats.length > 0 && allowance.work !== undefined) workLeft -= work;
    days.push({ date, heats });
    open = problemAfter(open, heats);
  }
  return days;
}
