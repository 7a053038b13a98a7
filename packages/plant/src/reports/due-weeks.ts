/** The backlog by family and due week: the open pieces of active and held lines, as of now. */
import { addDays, compareText, groupBy, mondayOf, type CalendarDate } from "@heatplan/common";
import type { Line } from "../book/lines.ts";
import type { Book } from "../book/open-book.ts";
import { backlogOf } from "../master-data/backlog.ts";

const WEEKS_AHEAD = 8;

/** The overdue lines have no `from`; those after the last week have no `to`. */
export interface DueSpan {
  from: CalendarDate | null;
  to: CalendarDate | null;
  kg: number;
}

export interface FamilyBacklog {
  /** Null for grades in no family. */
  family: string | null;
  kg: number;
  /** In the order of the spans. */
  kgBySpan: number[];
}

export interface BacklogReport {
  kg: number;
  lines: number;
  /** Overdue, the rest of this week, the weeks after it from Monday to Sunday, and later. */
  spans: DueSpan[];
  /** The heaviest first. */
  families: FamilyBacklog[];
}

type Span = Omit<DueSpan, "kg">;

function spansFrom(today: CalendarDate): Span[] {
  const monday = mondayOf(today);
  const weeks = Array.from({ length: WEEKS_AHEAD }, (_, week) => ({
    from: week === 0 ? today : addDays(monday, 7 * week),
    to: addDays(monday, 7 * week + 6),
  }));
  return [
    { from: null, to: addDays(today, -1) },
    ...weeks,
    { from: addDays(monday, 7 * WEEKS_AHEAD), to: null },
  ];
}

function kgDueIn(lines: readonly Line[], { from, to }: Span): number {
  return backlogOf(lines.filter(({ dueDate }) => (!from || dueDate >= from) && (!to || dueDate <= to))).kg;
}

export function backlogByDueWeek({ lines, settings }: Book): BacklogReport {
  const spans = spansFrom(settings.today);
  const families = [...groupBy(lines, (line) => line.family)]
    .map(([family, own]) => ({
      family,
      kg: backlogOf(own).kg,
      kgBySpan: spans.map((span) => kgDueIn(own, span)),
    }))
    .filter(({ kg }) => kg > 0)
    .sort((a, b) => b.kg - a.kg || compareText(a.family ?? "", b.family ?? ""));
  return {
    kg: backlogOf(lines).kg,
    lines: lines.length,
    spans: spans.map((span) => ({ ...span, kg: kgDueIn(lines, span) })),
    families,
  };
}
