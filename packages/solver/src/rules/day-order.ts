import type { CalendarDate } from "@heatplan/common";
import type { Violations } from "./violation.ts";

/** A schedule's days run forward from the plan date, each listed once. */
export function* dayOrder(date: CalendarDate, earliest: CalendarDate): Violations {
  if (date >= earliest) return;
  yield {
    rule: "day-order",
    text: {
      en: `${date} is out of order: this day must be ${earliest} or later.`,
      zh: `${date} 顺序有误：这一天应为 ${earliest} 或之后。`,
    },
  };
}
