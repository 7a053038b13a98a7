import { addDays, type CalendarDate } from "@heatplan/common";
import type { LineDate } from "./forecast.ts";
import { HORIZON_DAYS } from "./horizon.ts";

/** The first day that a forecast made on that date does not plan. */
export function dayAfterHorizon(forecastDate: CalendarDate): CalendarDate {
  return addDays(forecastDate, HORIZON_DAYS);
}

/**
 * The one meaning of "late": the line will not be ready by its due date. A line without a date is late when even a
 * pour on the day after the horizon would be.
 */
export function isLate(
  { readyDate, dueDate, finishingDays }: Pick<LineDate, "readyDate" | "dueDate" | "finishingDays">,
  afterHorizon: CalendarDate,
): boolean {
  return (readyDate ?? (finishingDays ? addDays(afterHorizon, finishingDays) : afterHorizon)) > dueDate;
}
