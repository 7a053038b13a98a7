/** What pieces of a line weigh and take. Whole molds are poured, whatever number of their pieces is wanted. */
import { addDays, type CalendarDate } from "@heatplan/common";
import type { Mold, OrderLine, PatternUse, Problem } from "./problem.ts";

/** Weights are compared as whole grams, never as floats. */
export function toGrams(kg: number): number {
  return Math.round(kg * 1000);
}

export function cavitiesOf(line: OrderLine): number {
  return line.cavities ?? 1;
}

export function moldsFor(line: OrderLine, pieces: number): number {
  return Math.ceil(pieces / cavitiesOf(line));
}

export function moldGrams(line: OrderLine): number {
  return toGrams(line.pouredKg) * cavitiesOf(line);
}

/** The flasks that one mold takes, as pairs of code and count. */
export function flasksOf(line: Mold): [code: string, count: number][] {
  const flasks: [string, number][] = [];
  for (const code in line.flasks) if (line.flasks[code]) flasks.push([code, line.flasks[code]]);
  return flasks;
}

/** The last day on which the line can be poured and still be ready by its due date. */
export function pourByDate(line: OrderLine): CalendarDate {
  return line.finishingDays ? addDays(line.dueDate, -line.finishingDays) : line.dueDate;
}

/** The first day on which the line may be poured, if it has one. */
export function firstPourDate({ notBefore, pourOn }: OrderLine): CalendarDate | undefined {
  return notBefore !== undefined && notBefore > (pourOn ?? "") ? notBefore : pourOn;
}

/** The last day on which the line can be poured and keep its commitments, if it has any. */
export function committedPourDate({
  pourOn,
  promisedDate,
  finishingDays = 0,
}: OrderLine): CalendarDate | undefined {
  const promised = promisedDate && addDays(promisedDate, -finishingDays);
  return promised !== undefined && (pourOn === undefined || promised < pourOn) ? promised : pourOn;
}

export function patternOf({ pattern, casting }: Pick<Mold, "pattern" | "casting">): string {
  return pattern ?? casting;
}

export function leadDaysOf({ molding }: Problem, line: OrderLine): number {
  return molding ? (line.leadDays ?? molding.leadDays ?? 0) : 0;
}

/** Molds a day for each pattern. Where its open lines disagree, the smallest figure counts. */
export function patternLimits(problem: Problem): Map<string, number> {
  const limits = new Map<string, number>();
  for (const line of problem.orders) {
    const pattern = patternOf(line);
    if (line.quantity > 0) limits.set(pattern, Math.min(line.moldsPerDay, limits.get(pattern) ?? Infinity));
  }
  return limits;
}

/** `patternsUsed` names castings; each counts against its pattern. */
export function patternUses({ patternsUsed = [], orders }: Problem): (PatternUse & { pattern: string })[] {
  const patterns = new Map(
    patternsUsed.length > 0 ? orders.map((line) => [line.casting, patternOf(line)]) : [],
  );
  return patternsUsed.map((use) => ({ ...use, pattern: patterns.get(use.casting) ?? use.casting }));
}
