/** A day on the calendar as `YYYY-MM-DD`. It has no time and no zone, and sorts as text. */
export type CalendarDate = string;

/** ISO weekday: 1 is Monday, 7 is Sunday. */
export type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;

const DAY_MS = 86_400_000;

export function isCalendarDate(value: unknown): value is CalendarDate {
  if (typeof value !== "string" || !/^[1-9]\d{3}-\d{2}-\d{2}$/.test(value)) return false;
  const time = Date.parse(value);
  // Date.parse rolls 30 February over into March, so the round trip is the test.
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(value);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Days from one date to another; negative when `to` is the earlier. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function weekdayOf(date: CalendarDate): Weekday {
  return (new Date(date).getUTCDay() || 7) as Weekday;
}

export function mondayOf(date: CalendarDate): CalendarDate {
  return addDays(date, 1 - weekdayOf(date));
}

/** Making a format costs far more than using it, and every request asks for today's date. */
const formatsByZone = new Map<string, Intl.DateTimeFormat>();

/** The date that a wall calendar in the IANA time zone shows at that instant. */
export function dateIn(timeZone: string, instant: Date): CalendarDate {
  const format =
    formatsByZone.get(timeZone) ??
    new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  formatsByZone.set(timeZone, format);
  const parts = format.formatToParts(instant).map(({ type, value }) => [type, value] as const);
  const { year = "", month = "", day = "" } = Object.fromEntries(parts);
  return `${year}-${month}-${day}`;
}
