import { figure } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { Violations } from "./violation.ts";

/** A line gets at most its open pieces. */
export function* openQuantity({ piecesByLine, lines }: DayTally): Violations {
  for (const [order, pieces] of piecesByLine) {
    const open = lines.get(order)?.quantity ?? 0;
    if (pieces <= open) continue;
    yield {
      rule: "open-quantity",
      order,
      text: {
        en: `${order}: too many pieces, ${figure(pieces)} planned and ${figure(open)} open.`,
        zh: `${order}：安排了 ${figure(pieces)} 件，待排数量只有 ${figure(open)} 件。`,
      },
    };
  }
}
