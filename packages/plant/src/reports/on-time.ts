/**
 * The share of order lines that were ready by their due date. A line is judged once that date has passed, finished
 * or not, so leaving a late line unfinished cannot improve the figure.
 */
import { sumBy, type CalendarDate } from "@heatplan/common";
import { castings, heatItems, heats, orderLines } from "@heatplan/db";
import { and, between, eq, gte, lt, ne, or, sql } from "drizzle-orm";
import type { Reader } from "../core/settings.ts";
import { monthOf, shareOf, type Period } from "./period.ts";

export interface OnTime {
  /** The month of the due dates (`2026-03`); empty for the whole period. */
  key: string;
  dueLines: number;
  onTimeLines: number;
  share: number | null;
}

export interface OnTimeReport {
  total: OnTime;
  byMonth: OnTime[];
}

const piecesToPour = sql`(${orderLines.orderedPieces} - ${orderLines.elsewherePieces})`;

const goodInTime = sql`(
  select coalesce(sum(${heatItems.goodPieces}), 0)
  from ${heatItems} join ${heats} on ${heats.number} = ${heatItems.heatNumber}
  where ${heatItems.orderLine} = ${orderLines.id}
    and ${heats.date} <= ${orderLines.dueDate} - ${castings.finishingDays})`;

/** A line that was held or closed before it was made is not the shop's to answer for. */
const isJudged = and(
  sql`${piecesToPour} > 0`,
  ne(orderLines.status, "cancelled"),
  or(eq(orderLines.status, "active"), gte(orderLines.goodPieces, piecesToPour)),
);

export async function readOnTime(
  reader: Reader,
  { from, to }: Period,
  today: CalendarDate,
): Promise<OnTimeReport> {
  const months = await reader
    .select({
      key: monthOf(orderLines.dueDate),
      dueLines: sql<number>`count(*)::int`,
      onTimeLines: sql<number>`(count(*) filter (where ${goodInTime} >= ${piecesToPour}))::int`,
    })
    .from(orderLines)
    .innerJoin(castings, eq(castings.code, orderLines.casting))
    .where(and(between(orderLines.dueDate, from, to), lt(orderLines.dueDate, today), isJudged))
    .groupBy(sql`1`)
    .orderBy(sql`1`);

  const total = {
    key: "",
    dueLines: sumBy(months, (month) => month.dueLines),
    onTimeLines: sumBy(months, (month) => month.onTimeLines),
  };
  return { total: withShare(total), byMonth: months.map(withShare) };
}

function withShare(counts: Omit<OnTime, "share">): OnTime {
  return { ...counts, share: shareOf(counts.onTimeLines, counts.dueLines) };
}
