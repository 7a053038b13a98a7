/** Fits an enquiry into the plant's schedule: without moving anyone's date, or sooner at the cost of some. */
import { addDays, indexBy, type CalendarDate } from "@heatplan/common";
import { workerEntry } from "@heatplan/common/node";
import type { DatePromise, Enquiry, OrderLine, Problem, ScheduleDay } from "@heatplan/solver";
import pLimit from "p-limit";
import { holdLine, holdLineId } from "../book/holds.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import type { DateChange } from "../forecast/date-changes.ts";
import { whatWouldChange, type TrialOptions } from "../forecast/what-would-change.ts";
import { threadPool } from "../jobs/threads.ts";
import type { FitRequest } from "./fit.worker.ts";

/** Names the new line in a schedule. */
export interface Applicant {
  id: string;
  customer: string;
  enquiry: Enquiry;
}

export interface Offer {
  readyDate: CalendarDate;
  days: ScheduleDay[];
  /** The lines whose date it moves later. */
  delayed: DateChange[];
}

const MOST_WAITING = 20;
const TOO_MANY = {
  en: `${MOST_WAITING} questions about dates are already waiting. Ask again in a moment.`,
  zh: `已有 ${MOST_WAITING} 个交期查询在排队，请稍后再试。`,
};

const threadsOf = threadPool<FitRequest, DatePromise>(
  workerEntry(new URL("./fit.worker.ts", import.meta.url)),
  1,
);
const turnsOf = perPlant(() => pLimit(1));

/** Questions about dates are answered one at a time, and only so many may wait. */
export function inTurn<Answer>(plant: Plant, answer: () => Promise<Answer>): Promise<Answer> {
  const turns = turnsOf(plant);
  if (turns.pendingCount >= MOST_WAITING) refuse("LIMIT", TOO_MANY);
  return turns(answer);
}

/** No other line's date moves later. The days come back only for an applicant with an id. */
export function fitFreely(
  plant: Plant,
  { problem, days, frozenDays }: CurrentSchedule,
  { id, enquiry }: Applicant,
): Promise<DatePromise> {
  return threadsOf(plant).run({ problem, days, frozenDays, enquiry, lineId: id && holdLineId({ id }) });
}

export function problemWith(
  { problem }: CurrentSchedule,
  applicant: Applicant,
  readyDate: CalendarDate,
): Problem {
  return { ...problem, orders: [...problem.orders, holdLine({ ...applicant, readyDate }, problem.planDate)] };
}

/**
 * The schedule in which the enquiry is promised for `wanted`, or as near to it as the shop can come. Nothing when
 * that is no sooner than `free`, or would cost another line its commitment.
 */
export async function fitSooner(
  plant: Plant,
  current: CurrentSchedule,
  applicant: Applicant,
  free: DatePromise,
  wanted: CalendarDate,
  options?: TrialOptions,
): Promise<Offer | undefined> {
  const soonest = addDays(current.problem.planDate, applicant.enquiry.finishingDays ?? 0);
  const problem = problemWith(current, applicant, wanted < soonest ? soonest : wanted);
  const { lines, changes, days } = await whatWouldChange(
    plant,
    current,
    { problem, days: free.days },
    options,
  );
  const readyDate = lines.find(({ id }) => id === holdLineId(applicant))?.readyDate;
  if (!readyDate || (free.readyDate && readyDate >= free.readyDate)) return undefined;
  const delayed = changes.filter(({ isLater }) => isLater);
  const lineOf = indexBy(problem.orders, ({ id }) => id);
  const breaksWord = delayed.some(({ order, after }) => missesCommitment(lineOf.get(order), after));
  return breaksWord ? undefined : { readyDate, days, delayed };
}

function missesCommitment(line: OrderLine | undefined, readyDate: CalendarDate | null): boolean {
  if (line?.pourOn) return true;
  return line?.promisedDate !== undefined && (readyDate === null || readyDate > line.promisedDate);
}
