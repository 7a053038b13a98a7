/** The lines that need a word with the customer. */
import { compareText, daysBetween, type CalendarDate } from "@heatplan/common";
import type { LineDate } from "./forecast.ts";
import { isLate } from "./lateness.ts";

/** `late` is the part of `all-late` that has a date. */
export const LOOKUP_VIEWS = ["slipped", "late", "undated", "missed", "all-late"] as const;
export type LookupView = (typeof LOOKUP_VIEWS)[number];

/** A line slips when its date moves later, or when it loses its date. */
export function hasSlipped(earlier: CalendarDate | undefined, readyDate: CalendarDate | null): boolean {
  return earlier !== undefined && (readyDate === null || readyDate > earlier);
}

/** Line ids, the most pressing first. */
export function viewsOf(
  lines: readonly LineDate[],
  baselineDateOf: ReadonlyMap<string, CalendarDate>,
  afterHorizon: CalendarDate,
): Record<LookupView, string[]> {
  const byDueDate = lines.toSorted((a, b) => compareText(a.dueDate, b.dueDate) || compareText(a.id, b.id));
  const byLateness = byDueDate
    .map((line) => ({
      line,
      daysLate: line.readyDate ? daysBetween(line.dueDate, line.readyDate) : Number.MAX_SAFE_INTEGER,
    }))
    .sort((a, b) => b.daysLate - a.daysLate)
    .map(({ line }) => line);
  const idsOf = (chosen: readonly LineDate[]): string[] => chosen.map(({ id }) => id);
  const late = byLateness.filter((line) => isLate(line, afterHorizon));
  const datedLate = late.filter(({ readyDate }) => readyDate !== null);
  return {
    "all-late": idsOf([...datedLate, ...late.filter(({ readyDate }) => readyDate === null)]),
    slipped: idsOf(byLateness.filter(({ id, readyDate }) => hasSlipped(baselineDateOf.get(id), readyDate))),
    late: idsOf(datedLate),
    undated: idsOf(byDueDate.filter(({ readyDate }) => readyDate === null)),
    missed: idsOf(byDueDate.filter(({ missesCommitment }) => missesCommitment)),
  };
}
