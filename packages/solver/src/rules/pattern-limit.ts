import { figure } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { Violations } from "./violation.ts";

/** A casting gets at most its molds per day, over all the lines that share its pattern. */
export function* patternLimit({ moldsByCasting, patternsFree }: DayTally): Violations {
  for (const [casting, molds] of moldsByCasting) {
    const limit = patternsFree.get(casting) ?? Infinity;
    if (molds <= limit) continue;
    yield {
      rule: "pattern-limit",
      text: {
        en: `Casting ${casting}: too many molds for its pattern that day, ${figure(molds)} planned and ${figure(limit)} possible.`,
        zh: `铸件 ${casting}：安排了 ${figure(molds)} 个铸型，其模样当天最多可造 ${figure(limit)} 个。`,
      },
    };
  }
}
