/** A plan's heats with their figures, and what they add up to. */
import { addTo, sumBy } from "@heatplan/common";
import type { ScheduleDay } from "@heatplan/solver";
import type { DescribedDay, DescribedHeat } from "../heats/described-heat.ts";
import type { DraftHeat, PlanTotals } from "./plan-record.ts";

/** The heats of a run's events are in no draft yet, and have no id. */
export type PlannedHeat = DescribedHeat & Partial<Pick<DraftHeat, "id" | "pinned" | "meltGrade">>;
export type PlannedDay = DescribedDay<DraftHeat>;

export function totalsOf(days: readonly DescribedDay[]): PlanTotals {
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
export function piecesByLine(days: readonly ScheduleDay[]): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const heat of days.flatMap((day) => day.heats)) {
    for (const item of heat.items) addTo(pieces, item.order, item.pieces);
  }
  return pieces;
}
