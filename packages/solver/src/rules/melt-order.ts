import type { DayTally } from "../plan/day-tally.ts";
import { meltRanks } from "../plan/melt-order.ts";
import { inHeat, type Violations } from "./violation.ts";

/** Within its day, a furnace melts families in their melt order. */
export function* meltOrder({ problem, furnaces, heats }: DayTally): Violations {
  const rankOf = meltRanks(problem);
  for (const furnace of furnaces) {
    const melted = heats.filter((tally) => tally.furnace === furnace && tally.family);
    for (const [position, tally] of melted.entries()) {
      const before = melted[position - 1];
      if (!before || rankOf(before.heat.family) <= rankOf(tally.heat.family)) continue;
      yield inHeat(tally, "melt-order", {
        en: `family ${tally.heat.family} must be melted before family ${before.heat.family} of heat ${before.index + 1}.`,
        zh: `合金族 ${tally.heat.family} 必须先于第 ${before.index + 1} 炉的合金族 ${before.heat.family} 熔炼。`,
      });
    }
  }
}
