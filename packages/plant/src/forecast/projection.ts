/** The solver's part of a forecast. It takes seconds, so it runs on a worker thread. */
import { groupBy, indexBy, required } from "@heatplan/common";
import { basisOf, appraise, checkSchedule, measurePlan, type LineOutlook, schedule } from "@heatplan/solver";
import type { Goal, Problem, Schedule, ScheduleDay, ScheduleOptions } from "@heatplan/solver";
import { bareItem, sequencedAfter, withFigures } from "../heats/described-heat.ts";
import { HORIZON_DAYS, undatedReason } from "./horizon.ts";
import { losesCommitment } from "./commitments.ts";
import type { ForecastHeat, Projection } from "./forecast.ts";

export interface ScheduleRequest {
  problem: Problem;
  goal: Goal;
  frozenDays: number;
  /** Its dates are kept where they still hold. */
  previous?: Schedule;
  settled?: ScheduleDay[];
  /** Without `previous`: the schedule that a fresh one replaces. The commitments that it keeps stay kept. */
  formerDays?: ScheduleDay[];
}

export interface ProjectionRequest extends ScheduleRequest {
  /** The previous days are the result, unless they break a rule. */
  isFinal?: boolean;
  /** The problem before a trial's change. The previous days stay, unless the change forces or allows the result. */
  unchanged?: Problem;
}

/** The search ends by counted work, so the same data gives the same forecast on every machine. */
const BASE_WORK = 1.5;
const WORK_PER_LINE = 1 / 2000;
const MOST_WORK = 6;

export async function searchSchedule(
  { problem, formerDays, ...request }: ScheduleRequest,
  options: Partial<ScheduleOptions> = {},
): Promise<Schedule> {
  const work = Math.min(MOST_WORK, BASE_WORK + WORK_PER_LINE * problem.orders.length);
  const effort = options.timeLimitSeconds === undefined ? { work } : {};
  const asked = { ...request, ...options, ...effort, days: HORIZON_DAYS };
  const found = await schedule(problem, asked);
  if (request.previous || !formerDays || !losesCommitment(problem, formerDays, found.days)) return found;
  // With no marks, every line and day is looked at anew.
  const basis = { ...basisOf(problem, request.goal, formerDays), marks: [] };
  const revised = await schedule(problem, { ...asked, previous: { days: formerDays, basis } });
  const mustStay =
    losesCommitment(problem, formerDays, revised.days) &&
    formerDays[0]?.date === problem.planDate &&
    isSound(problem, formerDays);
  return mustStay ? { days: formerDays, basis: basisOf(problem, request.goal, formerDays) } : revised;
}

function isSound(problem: Problem, days: ScheduleDay[]): boolean {
  return checkSchedule(problem, days).length === 0;
}

async function scheduleOf({ isFinal, unchanged, ...request }: ProjectionRequest): Promise<Schedule> {
  const { problem, goal, previous } = request;
  if (!previous) return searchSchedule(request);
  const kept = (): Schedule => ({ days: previous.days, basis: basisOf(problem, goal, previous.days) });
  if (isFinal && isSound(problem, previous.days)) return kept();
  const found = await searchSchedule(request);
  return unchanged && isSound(unchanged, found.days) && isSound(problem, previous.days) ? kept() : found;
}

export async function project(request: ProjectionRequest): Promise<Projection> {
  const { problem } = request;
  const { days, basis } = await scheduleOf(request);
  const { lines, weeks } = appraise(problem, days);
  return {
    heats: forecastHeats(problem, days),
    reasons: reasonsOf(lines),
    bottlenecks: weeks.map(({ weekStart, kind, code, text }) => ({
      monday: weekStart,
      kind,
      code,
      text,
    })),
    basis,
  };
}

/** Each day is measured against its own lines alone, and without flasks, since only the weights are kept. */
export function forecastHeats(problem: Problem, days: readonly ScheduleDay[]): ForecastHeat[] {
  const lines = indexBy(problem.orders, ({ id }) => id);
  return days.flatMap(({ date, heats }) => {
    const orders = heats.flatMap(({ items }) => items.flatMap(({ order }) => lines.get(order) ?? []));
    const measure = measurePlan({ ...problem, planDate: date, orders, flasks: [] }, heats);
    const weighed = withFigures(heats, measure, (item) => ({ pouredKg: item.pouredKg, ...bareItem(item) }));
    const released = problem.fixedHeats?.filter((heat) => heat.date === date) ?? [];
    return weighed.map(({ index, objective, ...heat }) => ({
      ...heat,
      date,
      ...sequencedAfter(heat, released),
    }));
  });
}

function reasonsOf(lines: LineOutlook[]): Projection["reasons"] {
  const explained = lines.flatMap(({ order, reason, readyDate }) =>
    reason ? [{ order, reason: readyDate ? reason : undatedReason(reason) }] : [],
  );
  // Equal reasons are stored once.
  const alike = groupBy(explained, ({ reason }) => JSON.stringify(reason));
  return Array.from(alike.values(), (lines) => ({
    reason: required(lines[0], "a line in each group").reason,
    orders: lines.map(({ order }) => order),
  }));
}
