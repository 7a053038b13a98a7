/** What the melt shop's rules mean for one furnace or one pair. */
import { compareText, sumBy } from "@heatplan/common";
import { toGrams } from "./molds.ts";
import type { Family, FixedHeat, Problem, Tandem } from "./problem.ts";
import { heatCapacityGrams, mayMelt, type DayFurnace } from "./shop-day.ts";

/** Whether rules are in force that tie a heat to more than its own day and furnace. */
export function spansDays({ molding, washes, tandems, orders }: Problem): boolean {
  return Boolean(molding ?? (washes?.length || tandems?.length || orders.some((line) => line.standingMolds)));
}

/** Whether some rule is beyond the one-day model, so that heats must be planned on the board. */
export function needsBoard(problem: Problem): boolean {
  return spansDays(problem) || Boolean(problem.furnaces?.some((furnace) => furnace.pigsExcess));
}

/** A clean lining holds no family. */
export function needsWash(
  { washes = [] }: Pick<Problem, "washes">,
  held: string | undefined,
  next: string,
): boolean {
  return (
    held !== undefined && washes.some(({ after, before }) => after.includes(held) && before.includes(next))
  );
}

/** A furnace's fixed heats in the order in which it melts them. The unnamed furnace has them all. */
export function fixedHeatsIn(heats: readonly FixedHeat[] = [], furnace: string | undefined): FixedHeat[] {
  const placeOf = (heat: FixedHeat): number =>
    heat.with === furnace ? (heat.withSequence ?? heat.sequence) : heat.sequence;
  return heats
    .filter((heat) => furnace === undefined || heat.furnace === furnace || heat.with === furnace)
    .sort((a, b) => compareText(a.date, b.date) || placeOf(a) - placeOf(b));
}

export function tandemOf(
  { tandems = [] }: Pick<Problem, "tandems">,
  one = "",
  other = "",
): Tandem | undefined {
  return one === other
    ? undefined
    : tandems.find(({ furnaces }) => furnaces.includes(one) && furnaces.includes(other));
}

export function tandemCapacityGrams(tandem: Tandem, pair: readonly DayFurnace[], family: Family): number {
  return Math.min(
    toGrams(tandem.capacityKg),
    sumBy(pair, (furnace) => heatCapacityGrams(furnace, family)),
  );
}

/** The most that any one furnace can pour, dated changes aside. A heavier mold needs a tandem. */
export function singleCapacityGrams({ furnaces = [] }: Pick<Problem, "furnaces">, family: Family): number {
  const able = furnaces.filter((furnace) => mayMelt(furnace, family.code));
  return Math.max(0, ...able.map((furnace) => heatCapacityGrams(furnace, family)));
}
