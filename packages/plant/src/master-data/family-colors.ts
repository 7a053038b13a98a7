/** Each family has a numbered colour for life. A new family gets the lowest number that is free. */
import { families, familyColors } from "@heatplan/db";
import { eq } from "drizzle-orm";
import type { Change } from "../core/change.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import type { Reader } from "../core/settings.ts";

async function colorsOf(reader: Reader): Promise<Map<string, number>> {
  const rows = await reader
    .select({ code: families.code, color: familyColors.color })
    .from(families)
    .leftJoin(familyColors, eq(familyColors.family, families.code))
    .orderBy(families.code);
  const taken = new Set(rows.map(({ color }) => color));
  const free = [...rows.keys()].filter((color) => !taken.has(color));
  return new Map(rows.map(({ code, color }) => [code, color ?? free.shift() ?? 0]));
}

/** By family. */
export function readFamilyColors(plant: Plant, actor: Actor): Promise<Map<string, number>> {
  permit(actor, "READ_ORDERS");
  return colorsOf(plant.db);
}

/** Call it before a family is added or deleted: it stores the colours that so far follow from the order of codes. */
export async function keepFamilyColors({ tx }: Change): Promise<void> {
  const rows = Array.from(await colorsOf(tx), ([family, color]) => ({ family, color }));
  if (rows.length > 0) await tx.insert(familyColors).values(rows).onConflictDoNothing();
}
