import type { DayTally } from "../plan/day-tally.ts";
import { toGrams } from "../problem/molds.ts";
import { inHeat, kilograms, type Violations } from "./violation.ts";

/** A heat weighs at least its furnace's minimum charge. An empty heat is not melted, so it is no offender. */
export function* minimumCharge({ heats }: DayTally): Violations {
  for (const tally of heats) {
    const { furnace, grams } = tally;
    if (!furnace || grams === 0) continue;
    const minimum = toGrams(furnace.minChargeKg);
    if (grams >= minimum) continue;
    yield inHeat(tally, "minimum-charge", {
      en: `it weighs ${kilograms(grams)}, and furnace ${furnace.code} needs at least ${kilograms(minimum)}.`,
      zh: `浇注重量 ${kilograms(grams)}，低于熔炉 ${furnace.code} 的最小装炉量 ${kilograms(minimum)}。`,
    });
  }
}
