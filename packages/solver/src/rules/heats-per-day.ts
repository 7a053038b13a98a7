import type { DayTally } from "../plan/day-tally.ts";
import { isWorkingDay } from "../problem/shop-day.ts";
import { inHeat, type Violations } from "./violation.ts";

/** A furnace melts at most its heats of that day; none in an outage. A day off is a rule of its own. */
export function* heatsPerDay({ problem, furnaces, heats }: DayTally): Violations {
  if (!isWorkingDay(problem.calendar, problem.planDate)) return;
  for (const furnace of furnaces) {
    const melted = heats.filter((tally) => tally.furnace === furnace);
    const firstTooMany = melted[furnace.heats];
    if (!firstTooMany) continue;
    const owner =
      furnace.code === undefined
        ? { en: "the day", zh: "当天" }
        : { en: `furnace ${furnace.code}`, zh: `熔炉 ${furnace.code} 当天` };
    yield inHeat(firstTooMany, "heats-per-day", {
      en: `${owner.en} has too many heats: ${melted.length} planned, ${furnace.heats} allowed.`,
      zh: `${owner.zh}安排了 ${melted.length} 个炉次，最多允许 ${furnace.heats} 个。`,
    });
  }
}
