import { addDays, type CalendarDate } from "@heatplan/common";
import type { Flask, Problem } from "../problem/problem.ts";
import { tallyDay, type DayTally } from "./day-tally.ts";
import type { Heat } from "./plan.ts";

function flaskAfter(flask: Flask, date: CalendarDate, count = 0): Flask {
  if (!flask.holdDays || count === 0) return flask;
  const stillHeld = (flask.held ?? []).filter(({ to }) => to === undefined || to > date);
  return { ...flask, held: [...stillHeld, { from: date, to: addDays(date, flask.holdDays), count }] };
}

/** The next day's problem, in which finished lines remain with a quantity of 0. */
export function carryOver({ problem, piecesByLine, flasksUsed }: DayTally): Problem {
  const { pinnedHeats, pinnedPieces, ...lasting } = problem;
  return {
    ...lasting,
    planDate: addDays(problem.planDate, 1),
    flasks: problem.flasks.map((flask) => flaskAfter(flask, problem.planDate, flasksUsed.get(flask.code))),
    orders: problem.orders.map((line) => {
      const pieces = piecesByLine.get(line.id);
      return pieces ? { ...line, quantity: Math.max(0, line.quantity - pieces) } : line;
    }),
  };
}

/** The next calendar day's problem: pieces deducted, finished lines gone, flasks held, pins dropped. */
export function problemAfter(problem: Problem, heats: readonly Heat[]): Problem {
  const next = carryOver(tallyDay(problem, heats));
  return { ...next, orders: next.orders.filter((line) => line.quantity > 0) };
}
