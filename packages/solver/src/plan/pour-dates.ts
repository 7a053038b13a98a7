import type { CalendarDate } from "@heatplan/common";
import type { ScheduleDay } from "./plan.ts";

export interface PourDates {
  pieces: number;
  first: CalendarDate;
  last: CalendarDate;
}

/** What a schedule pours of each line that it names, by line id. */
export function pourDatesOf(days: readonly ScheduleDay[]): Map<string, PourDates> {
  const lines = new Map<string, PourDates>();
  for (const { date, heats } of days) {
    for (const { order, pieces } of heats.flatMap((heat) => heat.items)) {
      const earlier = lines.get(order);
      lines.set(order, {
        pieces: (earlier?.pieces ?? 0) + pieces,
        first: earlier?.first ?? date,
        last: date,
      });
    }
  }
  return lines;
}
