/**
 * What can be searched of every order line, finished ones too. No database index serves "any part of any of five
 * columns in three tables", so each process keeps the texts in memory and reads them anew when the revision moves.
 */
import { castings, customers, orderLines } from "@heatplan/db";
import { eq, sql } from "drizzle-orm";
import { plantCache } from "../core/plant-cache.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings } from "../core/settings.ts";

interface Entry {
  id: string;
  /** The line's codes and names, each between two line breaks. */
  text: string;
}

const cachedEntries = plantCache(readEntries);

/** The ids of the lines that hold every word. Lines with a code or name that is exactly the text come first. */
export async function findLines(plant: Plant, search: string): Promise<string[]> {
  const { revision } = await readSettings(plant);
  const wanted = searchForm(search).trim();
  const words = [...new Set(wanted.split(/\s+/))];
  const whole = `\n${wanted}\n`;
  const exact: string[] = [];
  const partial: string[] = [];
  for (const { id, text } of await cachedEntries(plant, revision)) {
    if (words.every((word) => text.includes(word))) (text.includes(whole) ? exact : partial).push(id);
  }
  return exact.concat(partial);
}

/** A Chinese keyboard types full-width letters and digits. */
function searchForm(text: string): string {
  return text.normalize("NFKC").toLowerCase();
}

/** Unfinished lines by their due date, then the others, the latest first. */
async function readEntries(plant: Plant): Promise<Entry[]> {
  const { id, orderNumber, status, openPieces, releasedPieces, dueDate } = orderLines;
  const isUnfinished = sql`${status} in ('active', 'held') and ${openPieces} + ${releasedPieces} > 0`;
  const rows = await plant.db
    .select({
      id,
      text: sql<string>`concat_ws(chr(10), '', ${id}, ${orderNumber}, ${customers.code}, ${customers.name},
        ${castings.code}, ${castings.name}, '')`,
    })
    .from(orderLines)
    .innerJoin(customers, eq(customers.code, orderLines.customer))
    .innerJoin(castings, eq(castings.code, orderLines.casting))
    .orderBy(sql`case when ${isUnfinished} then ${dueDate} end nulls last`, sql`${dueDate} desc`, id);
  return rows.map((row) => ({ id: row.id, text: searchForm(row.text) }));
}
