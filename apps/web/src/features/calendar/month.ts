import type { PlantCalendarQuery } from "@/generated/graphql.ts";
import { addDays } from "@/i18n/index.ts";

export interface Day {
  date: string;
  kind: "working" | "off" | "holiday" | "extra";
  note: string;
}

/** Monday to Sunday of some week, to take the days' names from. */
export const A_WEEK = Array.from({ length: 7 }, (_, day) => addDays("2024-01-01", day));

/** 1 is Monday, 7 is Sunday. */
export function weekdayOf(date: string): number {
  return new Date(date).getUTCDay() || 7;
}

/** Months are `YYYY-MM`. */
export function addMonths(month: string, months: number): string {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return first.toISOString().slice(0, 7);
}

export function datesIn(month: string): string[] {
  return Array.from({ length: 31 }, (_, day) => addDays(`${month}-01`, day)).filter((date) =>
    date.startsWith(month),
  );
}

export function dayOf({ plant, calendarDays }: PlantCalendarQuery, date: string): Day {
  const exception = calendarDays.find((day) => day.date === date);
  if (exception) return { date, kind: exception.working ? "extra" : "holiday", note: exception.note };
  return { date, kind: plant.workingDays.includes(weekdayOf(date)) ? "working" : "off", note: "" };
}
