import type { DayTally } from "../plan/day-tally.ts";
import { inHeat, kilograms, type Violations } from "./violation.ts";

/** A heat weighs at most the smaller of its family's capacity and its furnace's capacity on that day. */
export function* heatCapacity({ heats }: DayTally): Violations {
  for (const tally of heats) {
    const { grams, capacityGrams = Infinity } = tally;
    if (grams <= capacityGrams) continue;
    const [weight, excess, capacity] = [grams, grams - capacityGrams, capacityGrams].map(kilograms);
    yield inHeat(tally, "heat-capacity", {
      en: `it weighs ${weight}, which is ${excess} over its capacity of ${capacity}.`,
      zh: `浇注重量 ${weight}，超出容量 ${capacity} 达 ${excess}。`,
    });
  }
}
