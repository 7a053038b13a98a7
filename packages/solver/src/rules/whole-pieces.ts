import { isWholePieces, type DayTally } from "../plan/day-tally.ts";
import { inHeat, type Violations } from "./violation.ts";

/** An item is a whole number of pieces, at least one. */
export function* wholePieces({ heats }: DayTally): Violations {
  for (const tally of heats) {
    for (const { order, pieces } of tally.heat.items) {
      if (isWholePieces(pieces)) continue;
      const text = {
        en: `${order} has ${pieces} pieces; give a whole number of at least 1.`,
        zh: `${order} 的件数为 ${pieces}，应为不小于 1 的整数。`,
      };
      yield inHeat(tally, "whole-pieces", text, order);
    }
  }
}
