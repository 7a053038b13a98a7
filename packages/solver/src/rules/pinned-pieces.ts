import { figure } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { Violations } from "./violation.ts";

/** The day holds at least the pinned pieces of a line. */
export function* pinnedPieces({ problem, piecesByLine }: DayTally): Violations {
  for (const { order, pieces } of problem.pinnedPieces ?? []) {
    const planned = piecesByLine.get(order) ?? 0;
    if (planned >= pieces) continue;
    yield {
      rule: "pinned-pieces",
      order,
      text: {
        en: `${order}: too few pieces, ${figure(pieces)} pinned and ${figure(planned)} planned.`,
        zh: `${order}：锁定了 ${figure(pieces)} 件，只安排了 ${figure(planned)} 件。`,
      },
    };
  }
}
