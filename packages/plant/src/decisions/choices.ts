/** What this plant has that a what-if could change. */
import { addDays, weekdayOf, type CalendarDate } from "@heatplan/common";
import { usesMolding, type MoldingArea } from "../book/molding-shop.ts";
import { openBook, type Book } from "../book/open-book.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";

export interface WhatIfChoices {
  furnaces: string[];
  /** Those that are counted. */
  flasks: string[];
  areas: string[];
  dayOff: CalendarDate | undefined;
}

const SEARCHED_DAYS = 28;

/** The molding areas whose hours limit the schedule. */
export function crewsOf({ settings, moldingAreas }: Book): MoldingArea[] {
  return usesMolding(settings) ? moldingAreas.filter(({ hoursPerDay }) => hoursPerDay !== null) : [];
}

/** The first day after today on which a weekend begins, unless it is a holiday or is worked already. */
export function nextDayOff({ settings, calendarDays }: Book): CalendarDate | undefined {
  const isUsual = (date: CalendarDate): boolean => settings.workingDays.includes(weekdayOf(date));
  return Array.from({ length: SEARCHED_DAYS }, (_, day) => addDays(settings.today, day + 1)).find(
    (date) => !isUsual(date) && isUsual(addDays(date, -1)) && !calendarDays.some((day) => day.date === date),
  );
}

export async function whatIfChoices(plant: Plant, actor: Actor): Promise<WhatIfChoices> {
  permit(actor, "PLAN");
  const book = await openBook(plant);
  return {
    furnaces: book.furnaces.map(({ code }) => code),
    flasks: book.problem.flasks.map(({ code }) => code),
    areas: crewsOf(book).map(({ code }) => code),
    dayOff: nextDayOff(book),
  };
}
