import { sumBy } from "@heatplan/common";
import { cavitiesOf } from "../problem/molds.ts";
import { priorities } from "../problem/priorities.ts";
import type { Problem } from "../problem/problem.ts";
import { tallyDay, type HeatTally, type ItemTally } from "./day-tally.ts";
import type { Heat } from "./plan.ts";

export interface ItemMeasure {
  order: string;
  pieces: number;
  molds: number;
  /** Pieces that the whole molds hold beyond those that count for the line. */
  surplus: number;
  /** The whole molds, surplus included. */
  pouredKg: number;
}

export interface HeatMeasure {
  pouredKg: number;
  capacityKg: number;
  objective: number;
  items: ItemMeasure[];
}

export interface PlanMeasure {
  objective: number;
  pouredKg: number;
  /** Of the plan's heats; a heat that was left out does not count. */
  capacityKg: number;
  heats: HeatMeasure[];
  /** Every flask that the problem lists; `available` is what is free on the plan date. */
  flasks: { code: string; used: number; available: number }[];
  /** The castings in the plan. */
  patterns: { casting: string; molds: number; limit: number }[];
}

function measureItem({ line, pieces, molds, grams }: ItemTally): ItemMeasure {
  return {
    order: line.id,
    pieces,
    molds,
    surplus: molds * cavitiesOf(line) - pieces,
    pouredKg: grams / 1000,
  };
}

function measureHeat(heat: HeatTally, priorityOf: Map<string, number | undefined>): HeatMeasure {
  return {
    pouredKg: heat.grams / 1000,
    capacityKg: (heat.capacityGrams ?? 0) / 1000,
    objective: sumBy(
      heat.items,
      ({ line, pieces }) => (priorityOf.get(line.id) ?? 0) * line.pouredKg * pieces,
    ),
    items: heat.items.map(measureItem),
  };
}

/** The figures of a day's plan, whether or not it keeps the rules. Items of unknown lines are left out. */
export function measurePlan(problem: Problem, heats: readonly Heat[]): PlanMeasure {
  const day = tallyDay(problem, heats);
  const ranked = priorities(problem);
  const priorityOf = new Map(problem.orders.map((line, index) => [line.id, ranked[index]?.value]));
  const measured = day.heats.map((heat) => measureHeat(heat, priorityOf));
  return {
    objective: sumBy(measured, (heat) => heat.objective),
    pouredKg: sumBy(day.heats, (heat) => heat.grams) / 1000,
    capacityKg: sumBy(day.heats, (heat) => heat.capacityGrams ?? 0) / 1000,
    heats: measured,
    flasks: Array.from(day.flasksFree, ([code, available]) => ({
      code,
      used: day.flasksUsed.get(code) ?? 0,
      available,
    })),
    patterns: Array.from(day.moldsByCasting, ([casting, molds]) => ({
      casting,
      molds,
      limit: day.patternsFree.get(casting) ?? 0,
    })),
  };
}
