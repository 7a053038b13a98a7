/** A plan's heats with their figures, as people read them. */
import { addTo, required, sumBy, type CalendarDate } from "@heatplan/common";
import type { FlaskNeed } from "@heatplan/db";
import { flasksOf, measurePlan, problemAfter } from "@heatplan/solver";
import type { ItemMeasure, OrderLine, PlanMeasure, Priority, Problem } from "@heatplan/solver";
import type { DraftDay, PlanTotals } from "./plan-record.ts";

/** A problem, with its lines and their priorities by id. */
export interface RankedProblem {
  problem: Problem;
  orderById: ReadonlyMap<string, OrderLine>;
  priorityOf: ReadonlyMap<string, Priority>;
}

export interface PlannedItem {
  order: string;
  casting: string;
  customer: string;
  grade: string;
  dueDate: CalendarDate;
  priority: number;
  /** For one mold. */
  flasks: FlaskNeed[];
  pieces: number;
  surplusPieces: number;
  molds: number;
  pieceKg: number;
  pouredKg: number;
}

export interface PlannedHeat {
  /** Its place among the day's heats, from 0. */
  index: number;
  furnace: string;
  /** Its place among its furnace's heats, from 1. */
  sequence: number;
  family: string;
  pinned: boolean;
  pouredKg: number;
  capacityKg: number;
  objective: number;
  items: PlannedItem[];
}

export interface PlannedDay extends Pick<PlanMeasure, "flasks" | "patterns"> {
  date: CalendarDate;
  heats: PlannedHeat[];
}

/**
 * The problem with only the lines that these days hold, and `more`. Their priorities are fixed at what they are
 * in the whole book, so a plan measures and checks the same against it, at a cost that follows the plan's size.
 */
export function narrowedTo(
  ranked: RankedProblem,
  days: readonly DraftDay[],
  more: readonly string[] = [],
): Problem {
  const planned = days.flatMap((day) => day.heats.flatMap((heat) => heat.items.map((item) => item.order)));
  const orders = [...new Set([...planned, ...more])].flatMap((id) => {
    const line = ranked.orderById.get(id);
    return line ? [{ ...line, priority: ranked.priorityOf.get(id)?.value }] : [];
  });
  return { ...ranked.problem, orders };
}

export function describeDays(ranked: RankedProblem, days: readonly DraftDay[]): PlannedDay[] {
  let { flasks } = ranked.problem;
  return days.map(({ date, heats }) => {
    const problem = { ...narrowedTo(ranked, [{ date, heats }]), flasks, planDate: date };
    const measure = measurePlan(problem, heats);
    flasks = problemAfter(problem, heats).flasks;
    const melted = new Map<string, number>();
    const described = heats.map(({ family, furnace = "", pinned = false }, index) => {
      const { items, ...figures } = required(measure.heats[index], "a heat's measure");
      const sequence = addTo(melted, furnace, 1);
      return {
        index,
        furnace,
        sequence,
        family,
        pinned,
        ...figures,
        items: items.map((item) => describeItem(ranked, item)),
      };
    });
    return { date, heats: described, flasks: measure.flasks, patterns: measure.patterns };
  });
}

function describeItem(
  { orderById, priorityOf }: RankedProblem,
  { surplus, ...item }: ItemMeasure,
): PlannedItem {
  const line = required(orderById.get(item.order), "a planned line");
  return {
    ...item,
    casting: line.casting,
    customer: line.customer,
    grade: line.grade,
    dueDate: line.dueDate,
    priority: required(priorityOf.get(line.id), "a planned line's priority").value,
    flasks: flasksOf(line).map(([flask, count]) => ({ flask, count })),
    surplusPieces: surplus,
    pieceKg: line.pouredKg,
  };
}

export function totalsOf(days: readonly PlannedDay[]): PlanTotals {
  const heats = days.flatMap((day) => day.heats);
  return {
    heatCount: heats.length,
    lineCount: new Set(heats.flatMap((heat) => heat.items.map((item) => item.order))).size,
    pouredKg: Math.round(sumBy(heats, (heat) => heat.pouredKg * 1000)) / 1000,
    capacityKg: sumBy(heats, (heat) => heat.capacityKg),
    objective: sumBy(heats, (heat) => heat.objective),
  };
}

/** Pieces by line, over all these days. */
export function piecesByLine(days: readonly DraftDay[]): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const heat of days.flatMap((day) => day.heats)) {
    for (const item of heat.items) addTo(pieces, item.order, item.pieces);
  }
  return pieces;
}
