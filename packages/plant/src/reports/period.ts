import type { CalendarDate } from "@heatplan/common";
import { sql, type Column, type SQL } from "drizzle-orm";
import { z } from "zod";
import { fields } from "../core/fields.ts";
import { validate } from "../core/validate.ts";
import { requireOrderedPeriod } from "../master-data/period.ts";

/** Both days are included. */
export interface Period {
  from: CalendarDate;
  to: CalendarDate;
}

export interface PeriodRequest {
  from?: string | null;
  to?: string | null;
}

const DEFAULT_MONTHS = 6;

const periodRequest = z.object({ from: fields.date.nullish(), to: fields.date.nullish() });

/** By default it ends today and begins on the first of a month, six calendar months in all. */
export function periodOf(request: PeriodRequest, today: CalendarDate): Period {
  const given = validate(periodRequest, request);
  const to = given.to ?? today;
  const start = new Date(to);
  start.setUTCMonth(start.getUTCMonth() - (DEFAULT_MONTHS - 1), 1);
  const period = { from: given.from ?? start.toISOString().slice(0, 10), to };
  requireOrderedPeriod(period);
  return period;
}

/** `2026-03` */
export function monthOf(date: Column): SQL<string> {
  return sql<string>`to_char(${date}, 'YYYY-MM')`;
}

/** Null when there is nothing to divide by, which is not the same as 0 %. */
export function shareOf(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}
