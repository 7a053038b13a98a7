/** When each line is ready, by its released and forecast heats together, and how that has moved since yesterday. */
import { addDays, daysBetween, groupBy, sumBy, type CalendarDate } from "@heatplan/common";
import { castings, customers, heatItems, heats, orderLines } from "@heatplan/db";
import type { Heat } from "@heatplan/solver";
import { and, eq, inArray, max, ne, sql } from "drizzle-orm";
import type { Line } from "../book/lines.ts";
import type { Book } from "../book/open-book.ts";
import type { Reader } from "../core/settings.ts";
import { blockedHeats } from "../heats/blocked-heats.ts";
import { countsForLine } from "../heats/needed-pieces.ts";
import { missedCommitment, type Committed } from "./commitments.ts";
import type { Forecast, ForecastHeat, LineDate, Baseline } from "./forecast.ts";

export type OpenLine = Pick<Line, "id" | "dueDate" | "openPieces"> & Committed;

export interface ReleasedLine extends Committed, Pick<Line, "customer" | "credit"> {
  id: string;
  dueDate: CalendarDate;
  readyDate: CalendarDate;
  isHeld: boolean;
  /** The numbers of its heats that are not yet reported. */
  awaited: number[];
}

export interface ForecastPour {
  date: CalendarDate;
  pieces: number;
  /** The day on which its first mold is made. */
  firstDay: CalendarDate;
}

/** Each line's pieces in the forecast's heats, in the order of the heats. */
export function poursByLine(
  forecastHeats: readonly (Heat & { date: CalendarDate })[],
): Map<string, ForecastPour[]> {
  const pours = forecastHeats.flatMap(({ date, items }) =>
    items.map(({ order, pieces, molding }) => ({
      order,
      date,
      pieces,
      firstDay: molding?.[0]?.date ?? date,
    })),
  );
  return groupBy(pours, ({ order }) => order);
}

/** Lines that wait for a released heat, or whose poured pieces are still in finishing. */
export async function readReleasedLines(reader: Reader, today: CalendarDate): Promise<ReleasedLine[]> {
  const [longest] = await reader.select({ days: max(castings.finishingDays) }).from(castings);
  const readyDate = sql`${heats.date} + ${castings.finishingDays}`;
  const isRecent = sql`(${heats.status} = 'released' or ${heats.date} >= ${addDays(today, -(longest?.days ?? 0))})`;
  const recentLines = reader
    .select({ id: heatItems.orderLine })
    .from(heats)
    .innerJoin(heatItems, eq(heatItems.heatNumber, heats.number))
    .where(isRecent);
  return reader
    .select({
      id: orderLines.id,
      customer: orderLines.customer,
      credit: customers.credit,
      dueDate: orderLines.dueDate,
      pourOn: orderLines.pourOn,
      promisedDate: orderLines.promisedDate,
      finishingDays: castings.finishingDays,
      readyDate: sql<string>`max(${readyDate})::text`,
      isHeld: sql<boolean>`${orderLines.status} = 'held'`,
      awaited: sql<
        number[]
      >`coalesce(array_agg(${heats.number}) filter (where ${heats.status} = 'released'), '{}')`,
    })
    .from(heats)
    .innerJoin(heatItems, eq(heatItems.heatNumber, heats.number))
    .innerJoin(orderLines, eq(orderLines.id, heatItems.orderLine))
    .innerJoin(castings, eq(castings.code, orderLines.casting))
    .innerJoin(customers, eq(customers.code, orderLines.customer))
    .where(
      and(
        ne(heats.status, "withdrawn"),
        inArray(orderLines.status, ["active", "held"]),
        countsForLine,
        // These two say nothing that the next does not, but let the indexes pass over the heats and lines of past years.
        isRecent,
        sql`${orderLines.id} = any(array(${recentLines.getSQL()}))`,
        sql`(${heats.status} = 'released' or ${readyDate} >= ${today})`,
      ),
    )
    .groupBy(orderLines.id, castings.finishingDays, customers.credit);
}

export function lineDatesOf(
  book: Book,
  released: readonly ReleasedLine[],
  forecastHeats: readonly ForecastHeat[],
  open: Iterable<OpenLine> = book.lines,
): LineDate[] {
  const poursOf = poursByLine(forecastHeats);
  const blocked = blockedHeats(book);
  const dates = new Map<string, LineDate>();
  function give(line: ReleasedLine | OpenLine, readyDate: CalendarDate | null): void {
    const { id, dueDate } = line;
    const missesCommitment = missedCommitment(line, readyDate, book.settings.today) ? true : undefined;
    const finishingDays = readyDate ? undefined : line.finishingDays;
    dates.set(id, { id, dueDate, readyDate, finishingDays, missesCommitment });
  }

  for (const line of released) {
    const isInDoubt = line.awaited.some((number) => line.isHeld || blocked.has(number));
    give(line, isInDoubt ? null : line.readyDate);
  }
  for (const line of open) {
    const { id, openPieces, finishingDays } = line;
    const pours = poursOf.get(id) ?? [];
    const last = sumBy(pours, ({ pieces }) => pieces) >= openPieces ? pours.at(-1) : undefined;
    const forecastReady = last ? addDays(last.date, finishingDays) : null;
    const { readyDate: releasedReady = forecastReady } = dates.get(id) ?? {};
    give(line, laterOf(releasedReady, forecastReady));
  }
  return [...dates.values()];
}

/** No date is later than any. */
function laterOf(a: CalendarDate | null, b: CalendarDate | null): CalendarDate | null {
  return a && b && (a > b ? a : b);
}

/** Each line's earliest date in any forecast since the last one of an earlier day, that one included. */
export function baselineAfter(previous: Omit<Forecast, "id"> | undefined, today: CalendarDate): Baseline {
  if (!previous) return [];
  const given = previous.lines.flatMap(({ id, readyDate }) => (readyDate ? [[id, readyDate] as const] : []));
  if (previous.date < today) return given;
  const earliest = new Map(previous.baseline);
  for (const [id, date] of given) {
    if (date <= (earliest.get(id) ?? date)) earliest.set(id, date);
  }
  return [...earliest];
}

/** Days by which one date is after another; 0 when it is not. */
export function daysAfter(date: CalendarDate, limit: CalendarDate): number {
  return Math.max(0, daysBetween(limit, date));
}
