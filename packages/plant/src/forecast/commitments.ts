/** A pouring day and a promised date are commitments. A miss is never hidden. */
import { addDays, addTo, type CalendarDate } from "@heatplan/common";
import { committedPourDate, type Problem, type ScheduleDay } from "@heatplan/solver";
import { HORIZON_DAYS } from "./horizon.ts";

export const COMMITMENTS = ["pourOn", "promisedDate"] as const;
export type Commitment = (typeof COMMITMENTS)[number];

export type Committed = Partial<Record<Commitment, CalendarDate | null>> & { finishingDays: number };

/** A line without a date misses only what falls within the forecast's days. */
export function missedCommitment(
  { pourOn, promisedDate, finishingDays }: Committed,
  readyDate: CalendarDate | null,
  today: CalendarDate,
): Commitment | null {
  if (!pourOn && !promisedDate) return null;
  const ready = readyDate ?? addDays(today, HORIZON_DAYS + finishingDays);
  if (pourOn && ready > addDays(pourOn, finishingDays)) return "pourOn";
  return promisedDate && ready > promisedDate ? "promisedDate" : null;
}

/** Whether a commitment that the days `before` keep is missed by those `after`. */
export function losesCommitment(
  problem: Problem,
  before: readonly ScheduleDay[],
  after: readonly ScheduleDay[],
): boolean {
  const stillKept = new Set(keptCommitments(problem, after));
  return keptCommitments(problem, before).some((id) => !stillKept.has(id));
}

function keptCommitments({ orders }: Problem, days: readonly ScheduleDay[]): string[] {
  const lastDayOf = new Map(orders.map((line) => [line.id, committedPourDate(line)]));
  const inTime = new Map<string, number>();
  for (const { date, heats } of days) {
    for (const { order, pieces } of heats.flatMap(({ items }) => items)) {
      if (date <= (lastDayOf.get(order) ?? "")) addTo(inTime, order, pieces);
    }
  }
  return orders.filter(({ id, quantity }) => (inTime.get(id) ?? 0) >= quantity).map(({ id }) => id);
}
