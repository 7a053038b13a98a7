import { dateIn, required, type CalendarDate } from "@heatplan/common";
import { settings, type Database, type Transaction } from "@heatplan/db";
import type { Plant } from "./plant.ts";

/** Anything that can run a query. */
export type Reader = Database | Transaction;

export type Settings = typeof settings.$inferSelect & {
  /** In the plant's time zone. */
  today: CalendarDate;
};

export async function readSettings(plant: Plant, reader: Reader = plant.db): Promise<Settings> {
  const [row] = await reader.select().from(settings);
  const stored = required(row, "the plant's settings");
  return { ...stored, today: dateIn(stored.timeZone, plant.now()) };
}
