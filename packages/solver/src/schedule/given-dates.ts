/** The dates that an earlier schedule gave, and what a revision pays for moving one. */
import { daysBetween, oncePer } from "@heatplan/common";
import type { Schedule } from "../plan/plan.ts";
import type { PourDates } from "../plan/pour-dates.ts";
import type { OrderLine } from "../problem/problem.ts";
import { FORBIDDEN } from "./board/objective.ts";
import type { BoardLine, Terms } from "./board/parts.ts";
import { withGivenDay } from "./board/terms.ts";
import type { ScheduleRequest } from "./request.ts";

const EARLIER_DATE_COST = 2;
/** Goal `priority` gains only a little by each earlier mold. At the usual price, room that the shop gains would stay empty. */
const EARLIER_DATE_COST_IN_A_CHANGED_SHOP = 0.02;
/** More than a late line costs, so a date that was given moves only for a much greater gain. */
const LATER_DATE_COST = 40;
/** A customer can do least about a slip that comes at the last moment, so within so many days it costs more. */
const NEAR_DAYS = 42;
const MOST_FOR_NEARNESS = 7;
/** A line that has itself changed, as by scrap, gives way before one that has not. */
const CHANGED_LINE_SHARE = 0.8;
/** Many new lines together could outbid any date. Only a commitment may. */
const LATER_DATE_COST_IN_A_FLOOD = 1000;

export interface Circumstances {
  readonly givenDay: ReadonlyMap<string, number>;
  readonly changed: ReadonlySet<OrderLine>;
  /** Only time has passed, so no date may move later. */
  readonly isQuiet: boolean;
  readonly isMostlyNew: boolean;
  readonly isShopChanged: boolean;
}

/** The finishing day of each line that the earlier schedule finished. */
export function givenDays(
  { problem }: ScheduleRequest,
  { basis }: Schedule,
  begun: Map<string, PourDates>,
): Map<string, number> {
  const lastDates = new Set(Array.from(begun.values(), ({ last }) => last));
  const dayOf = new Map(Array.from(lastDates, (date) => [date, daysBetween(problem.planDate, date)]));
  const given = new Map(Array.from(begun, ([id, { last }]) => [id, dayOf.get(last) ?? -1]));
  for (const id of basis.unfinished) given.delete(id);
  return given;
}

function laterCostOf({ isQuiet, isMostlyNew, changed }: Circumstances, line: BoardLine, day: number): number {
  if (isQuiet) return FORBIDDEN;
  if (isMostlyNew) return LATER_DATE_COST_IN_A_FLOOD;
  const nearness = 1 + (MOST_FOR_NEARNESS - 1) * Math.max(0, 1 - day / NEAR_DAYS) ** 2;
  return LATER_DATE_COST * nearness * (changed.has(line.order) ? CHANGED_LINE_SHARE : 1);
}

/** The goal's terms, with the date that each line was given. */
export function withGivenDates(
  { goal }: ScheduleRequest,
  circumstances: Circumstances,
  goalTerms: (line: BoardLine) => Terms,
): (line: BoardLine) => Terms {
  const earlierCost =
    circumstances.isShopChanged && goal === "priority"
      ? EARLIER_DATE_COST_IN_A_CHANGED_SHOP
      : EARLIER_DATE_COST;
  return oncePer((line: BoardLine) => {
    const day = Math.max(-1, circumstances.givenDay.get(line.order.id) ?? -1);
    return withGivenDay(goalTerms(line), day, earlierCost, laterCostOf(circumstances, line, day));
  });
}
