import type { DayTally } from "../plan/day-tally.ts";
import { isWorkingDay } from "../problem/shop-day.ts";
import type { Violations } from "./violation.ts";

/** Nothing is melted on a day off. */
export function* workingDay({ problem: { calendar, planDate }, heats }: DayTally): Violations {
  if (heats.length === 0 || isWorkingDay(calendar, planDate)) return;
  yield {
    rule: "working-day",
    text: {
      en: `${planDate} is not a working day, yet heats are planned for it: ${heats.length}.`,
      zh: `${planDate} 不是工作日，却安排了 ${heats.length} 个炉次。`,
    },
  };
}
