import { addTo, compareText } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { Heat } from "../plan/plan.ts";
import type { Violations } from "./violation.ts";

/** Equal for heats with the same contents, in whatever order their items are listed. */
export function fingerprint({ family, furnace, items }: Heat): string {
  const pieces = new Map<string, number>();
  for (const item of items) addTo(pieces, item.order, item.pieces);
  return JSON.stringify([family, furnace, [...pieces].sort(([a], [b]) => compareText(a, b))]);
}

/** Each pinned heat is in the plan, exactly as it was pinned. */
export function* pinnedHeats({ problem, heats }: DayTally): Violations {
  if (!problem.pinnedHeats) return;
  const unmatched = new Map<string, number>();
  for (const { heat } of heats) addTo(unmatched, fingerprint(heat), 1);
  for (const [index, pinned] of problem.pinnedHeats.entries()) {
    if (addTo(unmatched, fingerprint(pinned), -1) >= 0) continue;
    yield {
      rule: "pinned-heats",
      text: {
        en: `Pinned heat ${index + 1}, of family ${pinned.family}, is missing or was changed.`,
        zh: `锁定的第 ${index + 1} 炉（合金族 ${pinned.family}）缺失或已被改动。`,
      },
    };
  }
}
