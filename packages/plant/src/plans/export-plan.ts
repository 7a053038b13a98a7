import type { Locale } from "@heatplan/common";
import { z } from "zod";
import {
  EXPORT_FORMATS,
  exportFile,
  sheetOf,
  type ExportColumn,
  type ExportFile,
} from "../core/export-file.ts";
import { fieldName } from "../core/field-names.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import { requirePlan } from "./plan-record.ts";
import { daysOf } from "./plan-view.ts";
import type { PlannedHeat, PlannedItem } from "./planned-heat.ts";
import { readReleases } from "./read-plans.ts";

interface Row {
  date: string;
  heatNumber: number | null;
  heat: PlannedHeat;
  item: PlannedItem;
}

const COLUMNS: ExportColumn<Row>[] = [
  [fieldName("date"), ({ date }) => ({ date })],
  [{ en: "Heat number", zh: "炉号" }, ({ heatNumber }) => heatNumber],
  [fieldName("furnace"), ({ heat }) => heat.furnace],
  [{ en: "Sequence", zh: "顺序" }, ({ heat }) => heat.sequence],
  [fieldName("family"), ({ heat }) => heat.family],
  [fieldName("order"), ({ item }) => item.order],
  [fieldName("customer"), ({ item }) => item.customer],
  [fieldName("casting"), ({ item }) => item.casting],
  [fieldName("grade"), ({ item }) => item.grade],
  [fieldName("dueDate"), ({ item }) => ({ date: item.dueDate })],
  [
    fieldName("flasks"),
    ({ item }) => item.flasks.map(({ flask, count }) => `${flask} × ${count * item.molds}`).join(", "),
  ],
  [{ en: "Molds", zh: "铸型数" }, ({ item }) => item.molds],
  [fieldName("pieces"), ({ item }) => item.pieces],
  [{ en: "Surplus pieces", zh: "余量件数" }, ({ item }) => item.surplusPieces],
  [{ en: "Piece (kg)", zh: "单件重量（kg）" }, ({ item }) => item.pieceKg],
  [{ en: "Poured (kg)", zh: "浇注重量（kg）" }, ({ item }) => item.pouredKg],
];

const planExport = z.object({ id: z.string(), format: z.enum(EXPORT_FORMATS) });

/** One row for each line in each heat. */
export async function exportPlan(
  plant: Plant,
  actor: Actor,
  request: { id?: string; format?: string },
  locale: Locale,
): Promise<ExportFile> {
  permit(actor, "PLAN");
  const { id, format } = validate(planExport, request);
  const plan = await requirePlan(plant.db, id, "id");
  const releases = (await readReleases(plant.db, [plan.id])).get(plan.id) ?? [];
  const rows = (await daysOf(plant, plan)).flatMap(({ date, heats }) => {
    const released = releases.find((release) => release.date === date)?.heats;
    return heats.flatMap((heat) =>
      heat.items.map((item) => ({ date, heatNumber: released?.[heat.index]?.number ?? null, heat, item })),
    );
  });
  return exportFile(`plan-${plan.number}-${plan.date}`, format, [
    sheetOf(locale, { en: "Plan", zh: "计划" }, COLUMNS, rows),
  ]);
}
