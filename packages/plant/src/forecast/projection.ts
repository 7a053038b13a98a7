/** The solver's part of a forecast. It takes seconds, so it runs on a worker thread. */
import { groupBy, oncePer, required } from "@heatplan/common";
import {
  basisOf,
  appraise,
  checkSchedule,
  appraisedSchedule,
  schedule,
  weighDays,
  type LineOutlook,
} from "@heatplan/solver";
import type { Appraisal, Goal, Problem, Schedule, ScheduleDay, ScheduleOptions } from "@heatplan/solver";
import { sequencedAfter, withFigures } from "../heats/described-heat.ts";
import { HORIZON_DAYS, undatedReason } from "./horizon.ts";
import { losesCommitment } from "./commitments.ts";
import type { DateReason, ForecastHeat, Projection } from "./forecast.ts";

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

async function searchWith<Found extends Schedule>(
  search: (problem: Problem, options: ScheduleOptions) => Promise<Found>,
  { problem, formerDays, ...request }: ScheduleRequest,
  options: Partial<ScheduleOptions> = {},
): Promise<Found | Schedule> {
  const work = Math.min(MOST_WORK, BASE_WORK + WORK_PER_LINE * problem.orders.length);
  const effort = options.timeLimitSeconds === undefined ? { work } : {};
  const asked = { ...request, ...options, ...effort, days: HORIZON_DAYS, allowsForScrap: true };
  const found = await search(problem, asked);
  if (request.previous || !formerDays || !losesCommitment(problem, formerDays, found.days)) return found;
  // With no marks, every line and day is looked at anew.
  const basis = { ...basisOf(problem, request.goal, formerDays), marks: [] };
  const revised = await search(problem, { ...asked, previous: { days: formerDays, basis } });
  const mustStay =
    losesCommitment(problem, formerDays, revised.days) &&
    formerDays[0]?.date === problem.planDate &&
    isSound(problem, formerDays);
  return mustStay ? { days: formerDays, basis: basisOf(problem, request.goal, formerDays) } : revised;
}

export function searchSchedule(
  request: ScheduleRequest,
  options?: Partial<ScheduleOptions>,
): Promise<Schedule> {
  return searchWith(schedule, request, options);
}

function isSound(problem: Problem, days: ScheduleDay[]): boolean {
  return checkSchedule(problem, days).length === 0;
}

async function scheduleOf({
  isFinal,
  unchanged,
  ...request
}: ProjectionRequest): Promise<Schedule | (Schedule & Appraisal)> {
  const { problem, goal, previous } = request;
  if (!previous) return searchWith(appraisedSchedule, request);
  const { days } = previous;
  const kept = (): Schedule => ({ days, basis: basisOf(problem, goal, days) });
  if (isFinal && isSound(problem, days)) return kept();
  const found = await searchWith(appraisedSchedule, request);
  return unchanged && isSound(unchanged, found.days) && isSound(problem, days) ? kept() : found;
}

export async function project(request: ProjectionRequest): Promise<Projection> {
  const { problem } = request;
  const found = await scheduleOf(request);
  const { days, basis } = found;
  const { lines, weeks } = "weeks" in found ? found : appraise(problem, days);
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

export function forecastHeats(problem: Problem, days: readonly ScheduleDay[]): ForecastHeat[] {
  const weights = weighDays(problem, days);
  return days.flatMap(({ date, heats }, day) => {
    const weighed = withFigures(heats, weights[day] ?? [], ({ pouredKg, order, pieces, molding }) => ({
      pouredKg,
      order,
      pieces,
      molding,
    }));
    const released = problem.fixedHeats?.filter((heat) => heat.date === date) ?? [];
    return weighed.map(({ index, ...heat }) => ({
      ...heat,
      date,
      ...sequencedAfter(heat, released),
    }));
  });
}

function reasonsOf(lines: LineOutlook[]): Projection["reasons"] {
  const [undated, textOf] = [oncePer(undatedReason), oncePer((reason: DateReason) => JSON.stringify(reason))];
  const explained = lines.flatMap(({ order, reason, readyDate }) =>
    reason ? [{ order, reason: readyDate ? reason : undated(reason) }] : [],
  );
  // Equal reasons are stored once.
  const alike = groupBy(explained, ({ reason }) => textOf(reason));
  return Array.from(alike.values(), (lines) => ({
    reason: required(lines[0], "a line in each group").reason,
    orders: lines.map(({ order }) => order),
  }));
}
