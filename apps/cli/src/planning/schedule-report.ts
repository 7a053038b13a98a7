/** A schedule as a planner reads it at the terminal: its heats, then the lines that it leaves late. */
import { figure, indexBy, required, sumBy, type Text } from "@heatplan/common";
import {
  type Heat,
  type HeatMeasure,
  measurePlan,
  type LineOutlook,
  outlook,
  type Problem,
  type ScheduleDay,
} from "@heatplan/solver";
import { localised } from "../terminal.ts";
import { type TableColumn, textTable } from "../text-table.ts";
import { tenths, utilization } from "./figures.ts";
import { heatName } from "./heat-name.ts";
import { moldingTable } from "./molding-table.ts";

type DatedHeat = { date: string; heat: Heat; measure: HeatMeasure };

const LISTED_ITEMS = 4;
const LISTED_LATE_LINES = 10;

const HEAT_COLUMNS: TableColumn<DatedHeat>[] = [
  { header: { en: "Date", zh: "日期" }, cell: ({ date }) => date },
  {
    header: { en: "Heat", zh: "炉次" },
    cell: ({ heat }) => heatName(heat),
  },
  {
    header: { en: "kg", zh: "kg" },
    cell: ({ heat, measure }) => (heat.wash ? "" : tenths(measure.pouredKg)),
    isFigure: true,
  },
  {
    header: { en: "Full", zh: "装炉率" },
    cell: ({ heat, measure }) => (heat.wash ? "" : utilization(measure)),
    isFigure: true,
  },
  { header: { en: "Order lines", zh: "订单行" }, cell: ({ heat }) => itemList(heat) },
];

const LATE_COLUMNS: TableColumn<LineOutlook>[] = [
  { header: { en: "Order line", zh: "订单行" }, cell: ({ order }) => order },
  { header: { en: "Ready", zh: "完工日" }, cell: ({ readyDate }) => readyDate ?? "-" },
  {
    header: { en: "Days late", zh: "延期天数" },
    cell: ({ daysLate, readyDate }) => `${daysLate}${readyDate ? "" : "+"}`,
    isFigure: true,
  },
  { header: { en: "Why", zh: "原因" }, cell: ({ reason }) => localised(reason?.text ?? "") },
];

export function scheduleReport(problem: Problem, days: readonly ScheduleDay[]): (Text | string)[] {
  const heats = datedHeats(problem, days);
  const late = outlook(problem, days)
    .filter(({ daysLate }) => daysLate > 0)
    .sort((a, b) => b.daysLate - a.daysLate);
  const pouredKg = sumBy(heats, ({ measure }) => measure.pouredKg);
  const full = utilization({ pouredKg, capacityKg: sumBy(heats, ({ measure }) => measure.capacityKg) });
  const washes = heats.filter(({ heat }) => heat.wash).length;
  const [lateCount, lineCount] = [figure(late.length), figure(problem.orders.length)];
  return [
    ...(heats.length > 0 ? [...textTable(HEAT_COLUMNS, heats), ""] : []),
    ...moldingTable(problem, days),
    ...(late.length > 0
      ? [LATEST_LINES, ...textTable(LATE_COLUMNS, late.slice(0, LISTED_LATE_LINES)), ""]
      : []),
    {
      en: `Days: ${days.length}. Heats: ${heats.length}${washes > 0 ? ` (washes: ${washes})` : ""}, ${tenths(pouredKg)} kg, ${full} full.`,
      zh: `${days.length} 天，${heats.length} 炉${washes > 0 ? `（其中洗炉 ${washes} 次）` : ""}，${tenths(pouredKg)} kg，装炉率 ${full}。`,
    },
    {
      en: `Late lines, those already overdue included: ${lateCount} of ${lineCount}.`,
      zh: `延期的订单行（含已逾期的）：${lateCount} / ${lineCount}。`,
    },
  ];
}

const LATEST_LINES: Text = { en: "The latest lines", zh: "延期最久的订单行" };

function datedHeats(problem: Problem, days: readonly ScheduleDay[]): DatedHeat[] {
  const lines = indexBy(problem.orders, (line) => line.id);
  return days.flatMap(({ date, heats }) => {
    const ids = new Set(heats.flatMap((heat) => heat.items.map((item) => item.order)));
    const orders = [...ids].flatMap((id) => lines.get(id) ?? []);
    const measures = measurePlan({ ...problem, orders, planDate: date }, heats).heats;
    return heats.map((heat, index) => ({
      date,
      heat,
      measure: required(measures[index], "a heat's measure"),
    }));
  });
}

function itemList({ items }: Heat): string {
  const listed = items.slice(0, LISTED_ITEMS).map(({ order, pieces }) => `${order} ×${pieces}`);
  return listed.join(", ") + (items.length > LISTED_ITEMS ? `, +${items.length - LISTED_ITEMS}` : "");
}
