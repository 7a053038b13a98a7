import type { DayTally } from "../plan/day-tally.ts";
import { mayMelt } from "../problem/shop-day.ts";
import { inHeat, type Violations } from "./violation.ts";

/** A furnace melts only the families that it is approved for. */
export function* furnaceFamily({ heats }: DayTally): Violations {
  for (const tally of heats) {
    const { furnace, family } = tally;
    if (!furnace || !family || mayMelt(furnace, family.code)) continue;
    yield inHeat(tally, "furnace-family", {
      en: `furnace ${furnace.code} does not melt family ${family.code}.`,
      zh: `熔炉 ${furnace.code} 不能熔炼合金族 ${family.code}。`,
    });
  }
}
