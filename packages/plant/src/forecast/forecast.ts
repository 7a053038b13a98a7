/** The forecast as it is stored, and each process's copy of it. */
import { required, sumBy, type CalendarDate, type Text } from "@heatplan/common";
import { forecasts } from "@heatplan/db";
import { toGrams, type Goal, type HeatItem, type Schedule, type Weights } from "@heatplan/solver";
import { plantCache } from "../core/plant-cache.ts";
import type { Plant } from "../core/plant.ts";
import type { Reader } from "../core/settings.ts";
import type { DescribedHeat, DescribedItem } from "../heats/described-heat.ts";
import { dayAfterHorizon } from "./lateness.ts";
import { poursByLine, type ForecastPour } from "./line-dates.ts";
import { viewsOf, type LookupView } from "./views.ts";

/** Customer service reads these, so they never speak of priority, credit or drafts. */
export interface DateReason {
  code: string;
  text: Text;
  /** What would help. */
  remedy: Text;
  /** The code of what it waits for, such as a flask's. */
  subject?: string;
  /** The day on which the wait ends. */
  until?: CalendarDate;
}

/** Its items hold no copy of their lines, which would make the stored forecast several times as large. */
export interface ForecastHeat extends Omit<DescribedHeat, "items" | "index" | "objective"> {
  date: CalendarDate;
  items: (HeatItem & Pick<DescribedItem, "pouredKg">)[];
}

export const BOTTLENECK_KINDS = ["heats", "flask", "pattern", "crew", "none"] as const;

export interface WeekBottleneck {
  monday: CalendarDate;
  kind: (typeof BOTTLENECK_KINDS)[number];
  /** The flask's or the casting's. */
  code?: string;
  text: Text;
}

/** The solver's part of a forecast. */
export interface Projection {
  heats: ForecastHeat[];
  /** Of the lines that are late or have no date. Many lines share one. */
  reasons: { reason: DateReason; orders: string[] }[];
  bottlenecks: WeekBottleneck[];
  /** What the solver needs to see what has changed since. */
  basis: Schedule["basis"];
}

export interface LineDate {
  id: string;
  dueDate: CalendarDate;
  /** Null while any piece is in no heat. */
  readyDate: CalendarDate | null;
  /** Only of a line without a date, where it decides whether the line is late. */
  finishingDays?: number;
  /** It will not keep its pouring day or its promised date. */
  missesCommitment?: true;
}

/** The dates that slips are measured from. */
export type Baseline = (readonly [id: string, readyDate: CalendarDate])[];

export interface ForecastContent {
  policy: { goal: Goal; weights: Weights };
  projection: Projection;
  /** Every line that is open, released or in finishing. */
  lines: LineDate[];
  baseline: Baseline;
}

/** What a forecast was computed for, and when. */
export type ForecastStamp = Omit<typeof forecasts.$inferSelect, "id" | "json">;

/** Shared between requests: never change it. */
export interface Forecast extends ForecastContent, ForecastStamp {
  id: number;
  poursOf: ReadonlyMap<string, ForecastPour[]>;
  reasonOf: ReadonlyMap<string, DateReason>;
  baselineDateOf: ReadonlyMap<string, CalendarDate>;
  views: Record<LookupView, string[]>;
  /** The late lines. */
  missesDueDate: ReadonlySet<string>;
}

const cachedForecast = plantCache(readForecast);

/** Nothing until the first one is computed. One small query while there is no newer one. */
export async function latestForecast(plant: Plant): Promise<Forecast | undefined> {
  const [row] = await plant.db.select({ id: forecasts.id }).from(forecasts);
  return row && cachedForecast(plant, row.id);
}

async function readForecast(plant: Plant): Promise<Forecast> {
  const { id, stamp, content } = await readStoredForecast(plant.db);
  return { id, ...indexed(stamp, content) };
}

export async function readStoredForecast(
  reader: Reader,
): Promise<{ id: number; stamp: ForecastStamp; content: ForecastContent }> {
  const [row] = await reader.select().from(forecasts);
  const { id, json, ...stamp } = required(row, "a forecast");
  const content = JSON.parse(json) as ForecastContent;
  // A forecast that 1.0.0 stored has only its items' weights.
  for (const heat of content.projection.heats) {
    heat.pouredKg ??= sumBy(heat.items, (item) => toGrams(item.pouredKg)) / 1000;
  }
  return { id, stamp, content };
}

export function indexed(stamp: ForecastStamp, content: ForecastContent): Omit<Forecast, "id"> {
  const baselineDateOf = new Map(content.baseline);
  const views = viewsOf(content.lines, baselineDateOf, dayAfterHorizon(stamp.date));
  return {
    ...stamp,
    ...content,
    poursOf: poursByLine(content.projection.heats),
    reasonOf: new Map(
      content.projection.reasons.flatMap(({ reason, orders }) => orders.map((id) => [id, reason])),
    ),
    baselineDateOf,
    views,
    missesDueDate: new Set(views["all-late"]),
  };
}
