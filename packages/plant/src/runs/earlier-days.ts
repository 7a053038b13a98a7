/** A run decides nothing about the days before its draft. It takes their heats as if they were released. */
import { indexBy } from "@heatplan/common";
import { completeDays, moldsFor, problemAfter } from "@heatplan/solver";
import type { FixedHeat, Problem, ScheduleDay } from "@heatplan/solver";
import type { ForecastHeat } from "../forecast/forecast.ts";
import { takeOut } from "../moves/shift.ts";
import { piecesByLine } from "../plans/planned-heat.ts";
import type { RunRequest } from "./run-record.ts";

/** They give up only the pieces without which the draft's pins could not be met, the latest first. */
export function earlierDays(
  days: readonly ScheduleDay[],
  problem: Problem,
  { date, carried }: RunRequest,
): ScheduleDay[] {
  const earlier = days.filter((day) => day.date < date);
  const pinned = piecesByLine([{ date, heats: carried?.pinnedHeats ?? [] }]);
  for (const { order, pieces } of carried?.pinnedPieces ?? [])
    pinned.set(order, Math.max(pieces, pinned.get(order) ?? 0));
  const poured = piecesByLine(earlier);
  const lacking = problem.orders
    .filter(({ id }) => pinned.has(id))
    .map(({ id, quantity }) => ({
      order: id,
      pieces: (pinned.get(id) ?? 0) + (poured.get(id) ?? 0) - quantity,
    }))
    .filter(({ pieces }) => pieces > 0);
  if (lacking.length === 0) return earlier;
  const heats = earlier.flatMap((day) => day.heats);
  return completeDays(problem, takeOut(earlier.toReversed(), heats, lacking).toReversed());
}

/** The problem of the day after these, whose heats keep their furnaces, flasks, patterns and crews. */
export function problemBeyond(problem: Problem, days: readonly ScheduleDay[]): Problem {
  const { planDate, orders } = days.reduce((open, { heats }) => problemAfter(open, heats), problem);
  const released = problem.fixedHeats ?? [];
  const lines = indexBy(problem.orders, ({ id }) => id);
  const last = Math.max(
    0,
    ...released.map(({ sequence, withSequence = 0 }) => Math.max(sequence, withSequence)),
  );
  const fixed = days.flatMap(({ date, heats }) =>
    heats.map((heat, index): FixedHeat => {
      const sequence = last + index + 1;
      const items = heat.items.flatMap(({ order, pieces, molding }) => {
        const line = lines.get(order);
        return line ? { ...line, molds: moldsFor(line, pieces), molding } : [];
      });
      return { ...heat, date, sequence, ...(heat.with !== undefined && { withSequence: sequence }), items };
    }),
  );
  return fixed.length === 0
    ? { ...problem, planDate }
    : { ...problem, planDate, orders, fixedHeats: [...released, ...fixed] };
}

/** A draft from the schedule finds the linings as the forecast's earlier heats leave them. */
export function withLiningsAfter(problem: Problem, forecastHeats: readonly ForecastHeat[]): Problem {
  const earlier = forecastHeats.filter(({ date }) => date < problem.planDate);
  if (!problem.washes || earlier.length === 0) return problem;
  const melted = earlier.map(({ date, furnace, family, sequence, wash, with: other, withSequence }) => ({
    ...{ date, furnace, family, sequence, wash, with: other, withSequence },
    items: [],
  }));
  return { ...problem, fixedHeats: [...(problem.fixedHeats ?? []), ...melted] };
}
