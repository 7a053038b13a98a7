import { sheetLayouts } from "@heatplan/db";
import type { Layout, RememberedLayout, SheetKind } from "@heatplan/intake";
import { eq } from "drizzle-orm";
import type { Change } from "../core/change.ts";
import type { Plant } from "../core/plant.ts";

/** By layout signature. */
export async function rememberedLayouts(
  plant: Plant,
  kind: SheetKind,
): Promise<Map<string, RememberedLayout>> {
  const rows = await plant.db.select().from(sheetLayouts).where(eq(sheetLayouts.kind, kind));
  return new Map(rows.map(({ signature, choices }) => [signature, choices]));
}

/** Importing confirms the whole mapping, suggested or chosen. `answers` are those that the sheet was read with. */
export async function rememberLayout(
  { tx }: Change,
  kind: SheetKind,
  layout: Layout,
  answers: RememberedLayout,
): Promise<void> {
  const choices: RememberedLayout = {
    columns: layout.columns.map(({ index, field }) => ({ column: index, field })),
    dateOrder: answers.dateOrder,
    decimalMark: answers.decimalMark,
  };
  await tx
    .insert(sheetLayouts)
    .values({ kind, signature: layout.signature, choices })
    .onConflictDoUpdate({ target: [sheetLayouts.kind, sheetLayouts.signature], set: { choices } });
}
