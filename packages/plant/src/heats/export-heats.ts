import type { Locale, Text } from "@heatplan/common";
import { heats } from "@heatplan/db";
import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import {
  exportFile,
  EXPORT_FORMATS,
  sheetOf,
  type ExportColumn,
  type ExportFile,
} from "../core/export-file.ts";
import { fieldName } from "../core/field-names.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import { readHeats, type Heat, type HeatItem } from "./heat.ts";

const dayExport = z.object({ date: fields.date, format: z.enum(EXPORT_FORMATS) });

const HEATS: Text = { en: "Heats", zh: "炉次" };

const COLUMNS: ExportColumn<HeatItem & { heat: Heat }>[] = [
  [{ en: "Heat number", zh: "炉号" }, ({ heat }) => heat.number],
  [fieldName("date"), ({ heat }) => ({ date: heat.date })],
  [fieldName("furnace"), ({ heat }) => heat.furnace],
  [{ en: "Sequence", zh: "炉序" }, ({ heat }) => heat.sequence],
  [fieldName("family"), ({ heat }) => heat.family],
  [fieldName("order"), (item) => item.orderLine],
  [fieldName("orderNumber"), (item) => item.orderNumber],
  [fieldName("customer"), (item) => item.customer],
  [fieldName("casting"), (item) => item.casting],
  [fieldName("name"), (item) => item.castingName],
  [fieldName("grade"), (item) => item.grade],
  [fieldName("dueDate"), (item) => ({ date: item.dueDate })],
  [
    fieldName("flasks"),
    (item) => item.flasks.map(({ flask, count }) => `${flask} × ${count * item.molds}`).join(", "),
  ],
  [{ en: "Molds", zh: "铸型数" }, (item) => item.molds],
  [fieldName("pieces"), (item) => item.pieces],
  [{ en: "Surplus pieces", zh: "余量件数" }, (item) => item.surplusPieces],
  [{ en: "Planned weight (kg)", zh: "计划重量（kg）" }, (item) => item.plannedKg],
  [fieldName("goodPieces"), (item) => item.goodPieces],
  [fieldName("scrapPieces"), (item) => item.scrapPieces],
];

/** A day's released and poured heats, a row for each line of each. */
export async function exportHeats(
  plant: Plant,
  actor: Actor,
  request: { date?: string; format?: string },
  locale: Locale,
): Promise<ExportFile> {
  permit(actor, "REPORT_ACTUALS");
  const { date, format } = validate(dayExport, request);
  const ofDay = await readHeats(plant.db, and(eq(heats.date, date), ne(heats.status, "withdrawn")));
  const rows = ofDay.flatMap((heat) => heat.items.map((item) => ({ ...item, heat })));
  return exportFile(`heats-${date}`, format, [sheetOf(locale, HEATS, COLUMNS, rows)]);
}
