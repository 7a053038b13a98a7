import { figure } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { Violations } from "./violation.ts";

/** An excluded line gets nothing. */
export function* excludedLines({ problem, piecesByLine }: DayTally): Violations {
  for (const order of new Set(problem.excluded)) {
    const pieces = piecesByLine.get(order);
    if (pieces === undefined) continue;
    yield {
      rule: "excluded-lines",
      order,
      text: {
        en: `${order} is excluded, yet pieces of it are planned: ${figure(pieces)}.`,
        zh: `${order} 已被排除，却安排了 ${figure(pieces)} 件。`,
      },
    };
  }
}
