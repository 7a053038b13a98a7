/**
 * A heat with its figures, the same for a draft, the forecast, the board, a release and an export. Whatever the
 * solver says of a heat or an item passes through, and a release stores each field that has a column of its name.
 */
import { addTo, compareText, daysBetween, required, type CalendarDate } from "@heatplan/common";
import type { FlaskNeed } from "@heatplan/db";
import { flasksOf, measurePlan, pourByDate, problemAfter } from "@heatplan/solver";
import type {
  Heat,
  HeatItem,
  HeatMeasure,
  HeatWeights,
  ItemMeasure,
  Mold,
  PlanMeasure,
} from "@heatplan/solver";
import { narrowedTo, type RankedProblem } from "../book/ranked-problem.ts";
import type { EveryField } from "../core/every-field.ts";

export interface DescribedItem
  extends HeatItem, Omit<ItemMeasure, "surplus">, Pick<Mold, "pattern" | "moldingArea" | "moldHours"> {
  casting: string;
  customer: string;
  grade: string;
  dueDate: CalendarDate;
  /** By which these pieces, once finished, miss the due date. Run events of 1.0.0 lack it. */
  daysLate?: number;
  priority: number;
  /** For one mold. */
  flasks: FlaskNeed[];
  surplusPieces: number;
  pieceKg: number;
}

export interface DescribedHeat extends Heat, Omit<HeatMeasure, "items"> {
  furnace: string;
  /** Its place among the day's heats, from 0. */
  index: number;
  /** Its place among its furnace's heats, from 1. */
  sequence: number;
  /** A tandem heat's place among its second furnace's heats. */
  withSequence?: number;
  items: DescribedItem[];
}

export interface DescribedDay<Given = Heat> extends Pick<PlanMeasure, "flasks" | "patterns"> {
  date: CalendarDate;
  heats: (Omit<Given, keyof Heat> & DescribedHeat)[];
}

export function describeDays<Given extends Heat>(
  ranked: RankedProblem,
  days: readonly { date: CalendarDate; heats: Given[] }[],
): DescribedDay<Given>[] {
  let { flasks } = ranked.problem;
  return days.map(({ date, heats }) => {
    const problem = { ...narrowedTo(ranked, [{ date, heats }]), flasks, planDate: date };
    const measure = measurePlan(problem, heats);
    flasks = problemAfter(problem, heats).flasks;
    const described = withFigures(heats, measure.heats, (item) => describeItem(ranked, date, item));
    return { date, heats: described, flasks: measure.flasks, patterns: measure.patterns };
  });
}

/** A day's heats, each with its place and its part of the day's measure. */
export function withFigures<Given extends Heat, Figures extends HeatWeights, Item>(
  heats: readonly Given[],
  measures: readonly Figures[],
  itemOf: (item: HeatItem & ItemMeasure) => Item,
): (Omit<Given, keyof Heat> &
  Omit<Figures, "items"> &
  Omit<DescribedHeat, "items" | "objective"> & { items: Item[] })[] {
  const melted = new Map<string, number>();
  return heats.map((heat, index) => {
    const figures = required(measures[index], "a heat's measure");
    const furnace = required(heat.furnace, "a heat's furnace");
    const items = heat.items.map((item, at) =>
      itemOf(Object.assign({}, required(figures.items[at], "a measure"), item)),
    );
    const second = heat.with !== undefined && { withSequence: addTo(melted, heat.with, 1) };
    return { ...heat, ...figures, furnace, index, sequence: addTo(melted, furnace, 1), ...second, items };
  });
}

function describeItem(
  ranked: RankedProblem,
  date: CalendarDate,
  { surplus, ...item }: HeatItem & ItemMeasure,
): DescribedItem {
  const line = required(ranked.orderById.get(item.order), "a planned line");
  // A run describes thousands of items each second, and adding to a spread object is several times slower.
  return Object.assign(item, {
    casting: line.casting,
    customer: line.customer,
    grade: line.grade,
    dueDate: line.dueDate,
    daysLate: Math.max(0, daysBetween(pourByDate(line), date)),
    priority: required(ranked.priorityOf.get(line.id), "a planned line's priority").value,
    flasks: flasksOf(line).map(([flask, count]) => ({ flask, count })),
    surplusPieces: surplus,
    pieceKg: line.pouredKg,
    pattern: line.pattern,
    moldingArea: line.moldingArea,
    moldHours: line.moldHours,
  });
}

/** The heat as the solver takes it, without figures, id or pin. Every copy for the solver is made here. */
export function bareHeat({ family, furnace, with: other, wash, items }: Heat): EveryField<Heat> {
  return { family, furnace, with: other, wash, items: items.map(bareItem) };
}

export function bareItem({ order, pieces, molding }: HeatItem): EveryField<HeatItem> {
  return { order, pieces, molding };
}

/** The heat's places, counted on from the heats that its furnaces already have that day. */
export function sequencedAfter(
  heat: Pick<DescribedHeat, "furnace" | "sequence" | "with" | "withSequence">,
  earlier: readonly {
    furnace?: string;
    sequence: number;
    with?: string | null;
    withSequence?: number | null;
  }[],
): Pick<DescribedHeat, "sequence" | "withSequence"> {
  const lastIn = (code: string): number =>
    Math.max(
      0,
      ...earlier.filter(({ furnace }) => furnace === code).map(({ sequence }) => sequence),
      ...earlier.filter((other) => other.with === code).map(({ withSequence }) => withSequence ?? 0),
    );
  const second = heat.with !== undefined && { withSequence: (heat.withSequence ?? 0) + lastIn(heat.with) };
  return { sequence: heat.sequence + lastIn(heat.furnace), ...second };
}

/** A day's heats get their numbers by furnace, and within one in their order. */
export function inNumberOrder<Melt extends Pick<DescribedHeat, "furnace">>(heats: readonly Melt[]): Melt[] {
  return heats.toSorted((a, b) => compareText(a.furnace, b.furnace));
}
