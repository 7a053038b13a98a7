import { addDays, type CalendarDate } from "@heatplan/common";
import { forecastLease } from "@heatplan/db";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings, type Settings } from "../core/settings.ts";
import { latestForecast, type Forecast } from "./forecast.ts";
import { HORIZON_DAYS } from "./horizon.ts";

export const FORECAST_STATES = ["current", "updating", "failed"] as const;

export interface ForecastStatus {
  state: (typeof FORECAST_STATES)[number];
  computedAt: Date | null;
  lastDay: CalendarDate;
  slippedLines: number;
  allLateLines: number;
  /** Those of them that have a date. */
  lateLines: number;
  undatedLines: number;
  missedLines: number;
}

export function isCurrent(
  forecast: Pick<Forecast, "revision" | "date"> | undefined,
  { revision, today }: Settings,
): boolean {
  return forecast?.revision === revision && forecast.date === today;
}

export async function forecastStatus(plant: Plant, actor: Actor): Promise<ForecastStatus> {
  permit(actor, "READ_ORDERS");
  const [settings, forecast] = await Promise.all([readSettings(plant), latestForecast(plant)]);
  const views = forecast?.views;
  return {
    state: isCurrent(forecast, settings) ? "current" : await pendingState(plant),
    computedAt: forecast?.computedAt ?? null,
    lastDay: addDays(forecast?.date ?? settings.today, HORIZON_DAYS - 1),
    slippedLines: views?.slipped.length ?? 0,
    allLateLines: views?.["all-late"].length ?? 0,
    lateLines: views?.late.length ?? 0,
    missedLines: views?.missed.length ?? 0,
    undatedLines: views?.undated.length ?? 0,
  };
}

async function pendingState(plant: Plant): Promise<"updating" | "failed"> {
  const [lease] = await plant.db.select().from(forecastLease);
  return lease?.failed ? "failed" : "updating";
}
