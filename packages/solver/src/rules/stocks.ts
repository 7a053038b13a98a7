/** On no day do molds take more flasks, pattern time or crew hours than all others leave. */
import type { CalendarDate } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import type { UseKind } from "../plan/ledger.ts";
import { covers, hoursOn } from "../problem/shop-day.ts";
import type { Breaches, RuleName } from "./violation.ts";

/** Hours are sums of decimals. */
const ROUNDING = 1e-6;
const WITHIN = { used: ROUNDING, limit: 0, date: "" };

/** Names the worst day of each code. One that has no stock is unlimited. */
function* overuse(
  { problem, uses, ledger }: DayTally,
  rule: RuleName,
  kind: UseKind,
  stockOn: (code: string, date: CalendarDate) => number | undefined,
): Breaches {
  for (const [subject, own] of uses.of(kind)) {
    // What is taken rises only where a period starts, and other days than those of its own molds are no concern.
    const starts = own.map(({ from }) => from);
    for (const { from } of ledger.taken.of(kind).get(subject) ?? []) {
      if (!starts.includes(from) && own.some((use) => covers(use, from))) starts.push(from);
    }
    let worst = WITHIN;
    for (const date of starts) {
      const used = uses.on(kind, subject, date);
      const limit = used > 0 ? ledger.left(kind, subject, stockOn(subject, date) ?? Infinity, date) : 0;
      if (used - limit > worst.used - worst.limit) worst = { used, limit, date };
    }
    if (worst === WITHIN) continue;
    const { date, ...figures } = worst;
    yield { rule, subject, ...figures, ...(date < problem.planDate && { other: date }) };
  }
}

export function flaskStock(day: DayTally): Breaches {
  const stocks = new Map(day.problem.flasks.map(({ code, available }) => [code, available]));
  return overuse(day, "flask-stock", "flask", (code) => stocks.get(code));
}

export function patternLimit(day: DayTally): Breaches {
  return overuse(day, "pattern-limit", "pattern", (code) => day.patternLimits.get(code));
}

export function crewHours(day: DayTally): Breaches {
  return overuse(day, "crew-hours", "crew", (code, date) => {
    const area = day.problem.molding?.areas?.find((candidate) => candidate.code === code);
    return area && hoursOn(area, date);
  });
}
