/** What each line's dates and molds are worth under a goal. Goal `priority` puts no price on lateness. */
import { daysBetween, sumBy } from "@heatplan/common";
import type { Goal } from "../../plan/plan.ts";
import { pourByDate, toGrams } from "../../problem/molds.ts";
import { priorities, type Priority } from "../../problem/priorities.ts";
import { DEFAULT_WEIGHTS, type Problem } from "../../problem/problem.ts";
import { gramValue, usualHeatGrams } from "./metal-value.ts";
import { FORBIDDEN } from "./objective.ts";
import type { BoardFamily, BoardLine, Grid, Terms } from "./parts.ts";

/** Being late at all, on top of the days. */
const LATE_LINE_COST = 10;
/** So that a heat of middling priority is worth as much as under the other goal. */
const PRIORITY_METAL_WORTH = 2;
/** A few in a hundred molds are scrap, and a broken date costs some tens. */
const LAST_POUR_COST = 1;
/** A family with less metal than so many heats hold would be melted once more only for the last molds. */
const FREQUENT_HEATS = 8;
/** How strongly a weight that is raised above its default sets lines apart by its factor. */
const EMPHASIS = 6;
const MOST_EMPHASIS = 12;
const FACTORS = ["urgency", "credit", "load"] as const;

/** The price of a line's lateness. Priority alone spreads it too little for a weight to decide who is late. */
function importanceOf({ weights }: Problem, ranked: readonly Priority[]): (priority: Priority) => number {
  const raised = FACTORS.map((factor) => ({
    factor,
    by: Math.max(0, weights[factor] - DEFAULT_WEIGHTS[factor]),
    mean: sumBy(ranked, (priority) => priority[factor]) / ranked.length,
  }));
  return (priority) => {
    const lead = priority.overridden
      ? 0
      : sumBy(raised, ({ factor, by, mean }) => by * (priority[factor] - mean));
    return (0.5 + priority.value) * Math.min(MOST_EMPHASIS, Math.exp(EMPHASIS * Math.max(0, lead)));
  };
}

function frequentFamilies(grid: Grid): BoardFamily[] {
  const least = FREQUENT_HEATS * usualHeatGrams(grid);
  return grid.families.filter(({ lines }) => sumBy(lines, (line) => line.molds * line.moldGrams) >= least);
}

/** The terms of a schedule made from nothing: no line has been given a date. */
export function termsFor(
  problem: Problem,
  grid: Grid,
  goal: Goal,
  allowsForScrap = false,
): (line: BoardLine) => Terms {
  const ranked = priorities(problem);
  const priorityOf = new Map(problem.orders.map((order, index) => [order, ranked[index]]));
  const weigh = importanceOf(problem, ranked);
  const perGram = gramValue(grid);
  const frequent = new Set(allowsForScrap ? frequentFamilies(grid) : []);
  return ({ order, family, pieces, molds }) => {
    const priority = priorityOf.get(order);
    const value = priority?.value ?? 0;
    const importance = goal === "on-time" && priority ? weigh(priority) : 0;
    const metalWorth = goal === "on-time" ? 0.9 + 0.2 * value : PRIORITY_METAL_WORTH * value;
    return {
      dueDay: daysBetween(problem.planDate, pourByDate(order)),
      lateCost: importance * LATE_LINE_COST,
      lateDayCost: importance,
      moldValue: (metalWorth * perGram * toGrams(order.pouredKg) * pieces) / molds,
      lastPourCost: frequent.has(family) ? LAST_POUR_COST : 0,
      givenDay: -1,
      earlierCost: 0,
      laterCost: 0,
    };
  };
}

export function withGivenDay(terms: Terms, givenDay: number, earlierCost: number, laterCost: number): Terms {
  const { dueDay, lateCost, lateDayCost, moldValue, lastPourCost } = terms;
  return { dueDay, lateCost, lateDayCost, moldValue, lastPourCost, givenDay, earlierCost, laterCost };
}

/** The same terms, with the date that the line now has as one that must not move later. */
export function holdingDate(line: BoardLine, terms: Terms, earlierCost: number): Terms {
  return withGivenDay(terms, line.unplaced === 0 ? line.keptFinish : -1, earlierCost, FORBIDDEN);
}
