const DAY_MS = 86_400_000;

/** Dates are `YYYY-MM-DD`, which `Date` reads as UTC, so no clock change can move a day. */
export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Negative when `to` is the earlier. */
export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}
