/** The shop's means and rules, and what released heats have taken of them. */
import { addDays, groupBy, type CalendarDate } from "@heatplan/common";
import {
  calendarDays,
  families,
  familyGrades,
  flasks,
  furnaceChanges,
  furnaces,
  heatItems,
  heats,
  type FlaskNeed,
} from "@heatplan/db";
import { and, eq, gte, ne } from "drizzle-orm";
import type { Reader } from "../core/settings.ts";

export type Family = typeof families.$inferSelect & { grades: string[] };
export type Flask = typeof flasks.$inferSelect;
export type FurnaceChange = typeof furnaceChanges.$inferSelect;
export type Furnace = typeof furnaces.$inferSelect & { changes: FurnaceChange[] };
export type CalendarDay = typeof calendarDays.$inferSelect;

/** One line's molds in a heat that was released and not withdrawn. */
export interface Booking {
  heatNumber: number;
  date: CalendarDate;
  furnace: string;
  casting: string;
  molds: number;
  flasks: FlaskNeed[];
}

export interface Shop {
  families: Family[];
  flasks: Flask[];
  furnaces: Furnace[];
  calendarDays: CalendarDay[];
  /** From today on, and as far back as a flask can still be held. */
  bookings: Booking[];
}

export async function readShop(reader: Reader, today: CalendarDate): Promise<Shop> {
  const [familyRows, gradeRows, flaskRows, furnaceRows, changeRows, dayRows] = await Promise.all([
    reader.select().from(families).orderBy(families.code),
    reader.select().from(familyGrades).orderBy(familyGrades.grade),
    reader.select().from(flasks).orderBy(flasks.code),
    reader.select().from(furnaces).orderBy(furnaces.code),
    reader.select().from(furnaceChanges).orderBy(furnaceChanges.from, furnaceChanges.id),
    reader.select().from(calendarDays).orderBy(calendarDays.date),
  ]);
  const gradesOf = groupBy(gradeRows, (row) => row.family);
  const changesOf = groupBy(changeRows, (row) => row.furnace);
  const longestHold = flaskRows.reduce((longest, flask) => Math.max(longest, flask.holdDays), 0);

  return {
    families: familyRows.map((family) => ({
      ...family,
      grades: gradesOf.get(family.code)?.map((row) => row.grade) ?? [],
    })),
    flasks: flaskRows,
    furnaces: furnaceRows.map((furnace) => ({ ...furnace, changes: changesOf.get(furnace.code) ?? [] })),
    calendarDays: dayRows,
    bookings: await readBookings(reader, addDays(today, -longestHold)),
  };
}

function readBookings(reader: Reader, since: CalendarDate): Promise<Booking[]> {
  return reader
    .select({
      heatNumber: heats.number,
      date: heats.date,
      furnace: heats.furnace,
      casting: heatItems.casting,
      molds: heatItems.molds,
      flasks: heatItems.flasks,
    })
    .from(heats)
    .innerJoin(heatItems, eq(heatItems.heatNumber, heats.number))
    .where(and(gte(heats.date, since), ne(heats.status, "withdrawn")))
    .orderBy(heats.number, heatItems.position);
}
