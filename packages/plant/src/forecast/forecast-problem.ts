/** What the solver is given for the plant's one schedule: its problem, and its days as they stand. */
import { isDeepStrictEqual } from "node:util";
import { addDays, groupBy, type CalendarDate } from "@heatplan/common";
import { renameLine, type Problem, type ScheduleDay } from "@heatplan/solver";
import { holdLine, holdLineId } from "../book/holds.ts";
import { withMoves } from "../book/kept-moves.ts";
import type { Book } from "../book/open-book.ts";
import { bareHeat } from "../heats/described-heat.ts";
import type { Forecast, ForecastHeat } from "./forecast.ts";
import { HORIZON_DAYS } from "./horizon.ts";
import type { ScheduleRequest } from "./projection.ts";

/** The book's problem, with a line for each held promise, and the kept moves. */
export function forecastProblem({ problem, holds, moves }: Book): Problem {
  const held = holds
    .filter(({ status }) => status === "held")
    .map((hold) => holdLine(hold, problem.planDate));
  const whole = held.length === 0 ? problem : { ...problem, orders: [...problem.orders, ...held] };
  return moves.length === 0 ? whole : withMoves(whole, moves);
}

/** The pours of each promise whose order has come now belong to that line. */
function withHoldsTaken(days: ScheduleDay[], { holds }: Book): ScheduleDay[] {
  const planned = new Set(
    days.flatMap(({ heats }) => heats.flatMap(({ items }) => items.map(({ order }) => order))),
  );
  return holds.reduce((renamed, hold) => {
    const id = holdLineId(hold);
    return hold.orderLine !== null && planned.has(id) ? renameLine(renamed, id, hold.orderLine) : renamed;
  }, days);
}

/** The forecast's heats, less those of days that have passed since it was computed. */
export function standingHeats(book: Book, forecast: Forecast | undefined): ForecastHeat[] {
  return (forecast?.projection.heats ?? []).filter(({ date }) => date >= book.settings.today);
}

/** The heats as the solver takes them: every day of the horizon from `firstDay`, also those with none. */
export function scheduleDaysOf(
  forecastHeats: readonly ForecastHeat[],
  firstDay: CalendarDate,
): ScheduleDay[] {
  const heatsOn = groupBy(forecastHeats, ({ date }) => date);
  return Array.from({ length: HORIZON_DAYS }, (_, day) => {
    const date = addDays(firstDay, day);
    return { date, heats: (heatsOn.get(date) ?? []).map(bareHeat) };
  });
}

/** What brings the last forecast up to the book. Under another goal or other weights, only commitments are kept. */
export function scheduleRequest(book: Book, last: Forecast | undefined): ScheduleRequest {
  const { goal, weights, frozenDays } = book.settings;
  const request = { problem: forecastProblem(book), goal, frozenDays };
  if (!last?.projection.heats.length) return request;
  const { heats, basis } = last.projection;
  const days = withHoldsTaken(scheduleDaysOf(heats, last.date), book);
  return isDeepStrictEqual(last.policy, { goal, weights })
    ? { ...request, previous: { days, basis } }
    : { ...request, formerDays: days };
}
