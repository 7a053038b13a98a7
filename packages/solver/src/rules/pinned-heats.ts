import type { DayTally } from "../plan/day-tally.ts";
import { heatsNotIn } from "../plan/heat-difference.ts";
import type { Violations } from "./violation.ts";

/** Each pinned heat is in the plan, exactly as it was pinned. */
export function* pinnedHeats({ problem, heats }: DayTally): Violations {
  if (!problem.pinnedHeats) return;
  const planned = heats.map((tally) => tally.heat);
  for (const pinned of heatsNotIn(problem.pinnedHeats, planned)) {
    const number = problem.pinnedHeats.indexOf(pinned) + 1;
    yield {
      rule: "pinned-heats",
      text: {
        en: `Pinned heat ${number}, of family ${pinned.family}, is missing or was changed.`,
        zh: `锁定的第 ${number} 炉（合金族 ${pinned.family}）缺失或已被改动。`,
      },
    };
  }
}
