import type { Locale, Text } from "@heatplan/common";
import type { ExportCell, ExportSheet } from "@heatplan/intake";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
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

const COLUMNS: [header: Text, cell: (row: Row) => ExportCell][] = [
  [{ en: "Date", zh: "日期" }, ({ date }) => ({ date })],
  [{ en: "Heat number", zh: "炉号" }, ({ heatNumber }) => heatNumber],
  [{ en: "Furnace", zh: "熔炉" }, ({ heat }) => heat.furnace],
  [{ en: "Sequence", zh: "顺序" }, ({ heat }) => heat.sequence],
  [{ en: "Family", zh: "合金族" }, ({ heat }) => heat.family],
  [{ en: "Order line", zh: "订单行" }, ({ item }) => item.order],
  [{ en: "Customer", zh: "客户" }, ({ item }) => item.customer],
  [{ en: "Casting", zh: "铸件" }, ({ item }) => item.casting],
  [{ en: "Grade", zh: "牌号" }, ({ item }) => item.grade],
  [{ en: "Due date", zh: "交期" }, ({ item }) => ({ date: item.dueDate })],
  [{ en: "Flasks", zh: "砂箱" }, ({ item }) => item.flasks.map(({ flask, count }) => `${flask} × ${count * item.molds}`).join(", ")],
  [{ en: "Molds", zh: "铸型数" }, ({ item }) => item.molds],
  [{ en: "Pieces", zh: "件数" }, ({ item }) => item.pieces],
  [{ en: "Surplus pieces", zh: "多余件数" }, ({ item }) => item.surplusPieces],
  [{ en: "Piece (kg)", zh: "单件重量（kg）" }, ({ item }) => item.pieceKg],
  [{ en: "Poured (kg)", zh: "浇注重量（kg）" }, ({ item }) => item.pouredKg],
];

/** One row for each line in each heat. */
export async function planSheet(plant: Plant, actor: Actor, id: string, locale: Locale): Promise<ExportSheet> {
  permit(actor, "PLAN");
  const plan = await requirePlan(plant.db, id, "id");
  const releases = (await readReleases(plant.db, [plan.id])).get(plan.id) ?? [];
  const rows = (await daysOf(plant, plan)).flatMap(({ date, heats }) => {
    const released = releases.find((release) => release.date === date)?.heats;
    return heats.flatMap((heat) => heat.items.map((item) => ({ date, heatNumber: released?.[heat.index]?.number ?? null, heat, item })));
  });
  return {
    name: `plan-${plan.number}-${plan.date}`,
    headers: COLUMNS.map(([header]) => header[locale]),
    rows: rows.map((row) => COLUMNS.map(([, cell]) => cell(row))),
  };
}
