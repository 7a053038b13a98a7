import { addDays, sumBy } from "@heatplan/common";
import { fixedHeatsIn } from "../problem/melt-shop.ts";
import { flasksOf } from "../problem/molds.ts";
import type { FixedHeat, Flask, OrderLine, Problem } from "../problem/problem.ts";
import { heatsIn, tallyDay, type DayTally } from "./day-tally.ts";
import type { Heat } from "./plan.ts";

function flaskAfter({ problem: { planDate }, heats }: DayTally, flask: Flask): Flask {
  const items = flask.holdDays ? heats.flatMap((heat) => heat.items) : [];
  const count = sumBy(items, ({ line, molds }) => molds * (new Map(flasksOf(line)).get(flask.code) ?? 0));
  if (!flask.holdDays || count === 0) return flask;
  const stillHeld = (flask.held ?? []).filter(({ to }) => to === undefined || to > planDate);
  return { ...flask, held: [...stillHeld, { from: planDate, to: addDays(planDate, flask.holdDays), count }] };
}

/** What the linings hold after the day, as a fixed heat for each furnace that melted. */
function lastHeats(day: DayTally): FixedHeat[] {
  const { planDate: date, fixedHeats } = day.problem;
  return day.furnaces.flatMap((furnace) => {
    const last = heatsIn(day, furnace).at(-1)?.heat;
    const places = fixedHeatsIn(fixedHeats, furnace.code).map((heat) =>
      Math.max(heat.sequence, heat.withSequence ?? 0),
    );
    const sequence = Math.max(0, ...places) + 1;
    return last
      ? [{ date, furnace: furnace.code, family: last.family, wash: last.wash, sequence, items: [] }]
      : [];
  });
}

/** A finished line has a quantity of 0. */
export function lineAfter({ piecesByLine, standingByLine }: DayTally, line: OrderLine): OrderLine {
  const [pieces, standing] = [piecesByLine.get(line.id), standingByLine.get(line.id)];
  if (!pieces) return line;
  const after = { ...line };
  after.quantity = Math.max(0, line.quantity - pieces);
  if (standing) after.standingMolds = Math.max(0, (line.standingMolds ?? 0) - standing);
  return after;
}

/** The next calendar day's problem: pieces deducted, finished lines gone, flasks held, linings kept, pins dropped. */
export function problemAfter(problem: Problem, heats: readonly Heat[]): Problem {
  const day = tallyDay(problem, heats);
  const { pinnedHeats, pinnedPieces, ...lasting } = problem;
  return {
    ...lasting,
    planDate: addDays(problem.planDate, 1),
    flasks: problem.flasks.map((flask) => flaskAfter(day, flask)),
    orders: problem.orders.map((line) => lineAfter(day, line)).filter((line) => line.quantity > 0),
    ...(problem.washes?.length && { fixedHeats: [...(problem.fixedHeats ?? []), ...lastHeats(day)] }),
  };
}
