/** A day's heats joined to their problem and added up once, for the rules, measures and reasons to read. */
import { addTo, indexBy, sumBy } from "@heatplan/common";
import { flasksOf, moldGrams, moldsFor, patternsFreeOn } from "../problem/molds.ts";
import type { Family, OrderLine, Problem } from "../problem/problem.ts";
import { flasksFreeOn, furnacesOn, heatCapacityGrams, type DayFurnace } from "../problem/shop-day.ts";
import type { Heat, HeatItem } from "./plan.ts";

export interface ItemTally {
  line: OrderLine;
  pieces: number;
  molds: number;
  grams: number;
}

export interface HeatTally {
  /** Its position in the day's list, from 0. */
  index: number;
  heat: Heat;
  /** Absent when the problem has no such family or furnace; the capacity is then absent too. */
  family?: Family;
  furnace?: DayFurnace;
  capacityGrams?: number;
  /** Without the items that name no line or no whole number of pieces. */
  items: ItemTally[];
  grams: number;
}

export interface DayTally {
  problem: Problem;
  lines: Map<string, OrderLine>;
  furnaces: DayFurnace[];
  heats: HeatTally[];
  piecesByLine: Map<string, number>;
  moldsByCasting: Map<string, number>;
  flasksUsed: Map<string, number>;
  flasksFree: Map<string, number>;
  patternsFree: Map<string, number>;
}

export function isWholePieces(pieces: number): boolean {
  return Number.isInteger(pieces) && pieces >= 1;
}

function tallyItem(line: OrderLine | undefined, { pieces }: HeatItem): ItemTally[] {
  if (!line || !isWholePieces(pieces)) return [];
  const molds = moldsFor(line, pieces);
  return [{ line, pieces, molds, grams: molds * moldGrams(line) }];
}

export function tallyDay(problem: Problem, heats: readonly Heat[]): DayTally {
  const families = indexBy(problem.families, (family) => family.code);
  const day: DayTally = {
    problem,
    lines: indexBy(problem.orders, (line) => line.id),
    furnaces: furnacesOn(problem, problem.planDate),
    heats: [],
    piecesByLine: new Map(),
    moldsByCasting: new Map(),
    flasksUsed: new Map(),
    flasksFree: flasksFreeOn(problem, problem.planDate),
    patternsFree: patternsFreeOn(problem, problem.planDate),
  };
  for (const [index, heat] of heats.entries()) {
    const family = families.get(heat.family);
    const furnace = day.furnaces.find(({ code }) => code === undefined || code === heat.furnace);
    const capacityGrams = family && furnace && heatCapacityGrams(furnace, family);
    const items = heat.items.flatMap((item) => tallyItem(day.lines.get(item.order), item));
    const grams = sumBy(items, (item) => item.grams);
    day.heats.push({ index, heat, family, furnace, capacityGrams, items, grams });
    for (const { line, pieces, molds } of items) {
      addTo(day.piecesByLine, line.id, pieces);
      addTo(day.moldsByCasting, line.casting, molds);
      for (const [code, count] of flasksOf(line)) addTo(day.flasksUsed, code, count * molds);
    }
  }
  return day;
}
