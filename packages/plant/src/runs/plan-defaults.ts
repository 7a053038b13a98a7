/** What a run does when the planner asks for nothing else. */
import { addDays, type CalendarDate } from "@heatplan/common";
import { furnacesOn, isWorkingDay } from "@heatplan/solver";
import { workingDaysAfter } from "../book/mold-days.ts";
import { problemOf, type Records } from "../book/problem-of.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { readGroundwork } from "../forecast/compute.ts";
import type { Forecast } from "../forecast/forecast.ts";
import { daysToMold } from "../molding/days-to-mold.ts";
import { withoutWaiting } from "./waiting-heats.ts";

export interface FurnaceDay {
  code: string;
  /** For the whole day, released ones included. */
  heats: number;
  releasedHeats: number;
  capacityKg: number;
}

export interface PlanDefaults {
  date: CalendarDate;
  /** Calendar days. */
  days: number;
  /** The first day on which molds must be made for heats that are not released; null without molding. */
  moldingFrom: CalendarDate | null;
  isWorkingDay: boolean;
  furnaces: FurnaceDay[];
}

const SEARCH_DAYS = 366;

export async function planDefaults(
  plant: Plant,
  actor: Actor,
  date?: CalendarDate | null,
): Promise<PlanDefaults> {
  permit(actor, "PLAN");
  const { book, last } = await readGroundwork(plant);
  const due = date ? { date, days: 1, moldingFrom: null } : daysToPlan(book, last);
  return { ...shopDay(book, due.date), ...due };
}

export function shopDay(records: Records, date: CalendarDate): Omit<PlanDefaults, "days" | "moldingFrom"> {
  const shop = problemOf({ ...records, lines: [] }, date);
  const released = records.releasedHeats.filter((heat) => heat.date === date);
  return {
    date,
    isWorkingDay: isWorkingDay(shop.calendar, date),
    furnaces: furnacesOn({ furnaces: shop.furnaces }, date).map(({ code = "", heats, capacityKg }) => ({
      code,
      heats,
      capacityKg,
      releasedHeats: released.filter((heat) => heat.furnace === code || heat.with === code).length,
    })),
  };
}

/**
 * The days that a run covers by default. They begin on the first day on which a furnace can melt, and on which
 * either nothing is released or the forecast has further heats. With molding, they are the days whose molds come next.
 */
export function daysToPlan(
  records: Records,
  forecast: Forecast | undefined,
): Pick<PlanDefaults, "date" | "days" | "moldingFrom"> {
  const { today } = records.settings;
  const shop = problemOf({ ...records, lines: [] }, today);
  const coming = withoutWaiting(shop, forecast?.projection.heats ?? [], today);
  const due = shop.molding && daysToMold(coming, today);
  if (due) return due;
  const firstPour = workingDaysAfter(shop.calendar, today, shop.molding?.leadDays ?? 0);
  const released = new Set(records.releasedHeats.map((heat) => heat.date));
  const awaited = new Set(coming.map((heat) => heat.date));
  for (let day = 0; day < SEARCH_DAYS; day++) {
    const date = addDays(firstPour, day);
    const isOpen = !released.has(date) || awaited.has(date);
    if (isOpen && furnacesOn(shop, date).some((furnace) => furnace.heats > 0))
      return { date, days: 1, moldingFrom: null };
  }
  return { date: today, days: 1, moldingFrom: null };
}
