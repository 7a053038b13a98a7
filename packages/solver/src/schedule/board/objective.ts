/**
 * What the search minimises: for each line its broken commitments, its lateness and a moved date, less the value of
 * its poured molds; and for the melt shop its heats, washes and pigged metal.
 */
import { MAX_SCHEDULE_DAYS } from "../../plan/plan.ts";
import { STANDING, type BoardLine, type Pin, type Slot, type Terms } from "./parts.ts";

/** Outweighs all that one move can gain. */
export const FORBIDDEN = 1e6;
/** Each of these outranks the next, and the last outranks the dates of a few other lines. */
const MISSED_COMMITMENT_COST = 10_000;
const MISSED_DAY_COST = 600;
const UNKEPT_MOVE_COST = 4000;
const RUSH_DAY_COST = 400;
/** Lighting a furnace, which makes one full heat better than two half ones. */
export const HEAT_COST = 0.5;
export const WASH_COST = 5;
/** For a heat that is nearly all pigged. */
const PIG_COST = 4;
const STANDING_DAY_COST = 3;
/** Tie-breakers: a line is better finished than begun, and in few heats than in many. */
const UNFINISHED_COST = 0.05;
const POUR_COST = 0.01;
/** A day late costs more with each day, until it costs double after this many: no overdue line waits for ever. */
const DAYS_TO_DOUBLE = 30;
/** The share of its value that a mold keeps for each day that it waits. */
const DAILY_DISCOUNT = 0.99;
/** Of the price of a later date, for each day by which it is later. */
const LATER_DAY_SHARE = 0.02;

export const NO_TERMS: Terms = {
  dueDay: 0,
  lateCost: 0,
  lateDayCost: 0,
  moldValue: 0,
  lastPourCost: 0,
  givenDay: -1,
  earlierCost: 0,
  laterCost: 0,
};

const DISCOUNTS = Float64Array.from({ length: MAX_SCHEDULE_DAYS }, (_, day) => DAILY_DISCOUNT ** day);

export function discountOn(day: number): number {
  return DISCOUNTS[day] ?? 0;
}

/** The earliest that unplaced molds could be finished after the board's last day; partial progress counts. */
export function finishBeyond(
  line: Pick<BoardLine, "moldsPerDay" | "firstDay">,
  unplaced: number,
  days: number,
): number {
  return Math.max(days, line.firstDay) - 1 + Math.max(1, unplaced / line.moldsPerDay);
}

export function lastPourDay(line: BoardLine): number {
  return line.pours[line.pours.length - 1]?.slot.day ?? 0;
}

export function finishDay(line: BoardLine, days: number): number {
  return line.unplaced > 0 ? finishBeyond(line, line.unplaced, days) : lastPourDay(line);
}

function latenessCost({ dueDay, lateCost, lateDayCost }: Terms, finish: number): number {
  const late = finish - dueDay;
  if (late <= 0) return 0;
  const rising = Math.min(late, DAYS_TO_DOUBLE);
  return lateCost + lateDayCost * (2 * late - rising + (rising * rising) / (2 * DAYS_TO_DOUBLE));
}

export function finishCost({ terms, committedDay, order }: BoardLine, finish: number): number {
  let cost = latenessCost(terms, finish);
  if (finish > committedDay) cost += MISSED_COMMITMENT_COST + MISSED_DAY_COST * (finish - committedDay);
  if (order.rush) cost += RUSH_DAY_COST * finish;
  if (terms.givenDay < 0 || finish === terms.givenDay) return cost;
  const later = finish - terms.givenDay;
  return cost + (later < 0 ? terms.earlierCost : terms.laterCost * (1 + LATER_DAY_SHARE * later));
}

export function suits(pin: Pin, { day, furnace }: Slot): boolean {
  return day === pin.day && (pin.furnace ?? furnace.code) === furnace.code;
}

/** Below 0 when the line has more there than the pin asks for. */
export function moldsShort({ pours }: BoardLine, pin: Pin): number {
  let short = pin.molds;
  for (const { slot, molds } of pours) if (suits(pin, slot)) short -= molds;
  return short;
}

/** Of one standing mold's waiting for a day. */
export function standingDayCost({ standing }: BoardLine): number {
  return STANDING_DAY_COST / Math.sqrt(standing);
}

function standingCost(line: BoardLine, days: number): number {
  let moldDays = line.unplacedStanding * days;
  for (const { slot, made } of line.pours)
    if (made[0]?.moldDay === STANDING) moldDays += made[0].molds * slot.day;
  return moldDays * standingDayCost(line);
}

/**
 * The molds whose scrap would break the line's date. Without a date it counts with the most that it could have, so
 * finishing never costs more. A late line can save only half a mold, so it is never made later for this.
 */
function moldsAtRisk(line: BoardLine): number {
  const most = Math.min(line.molds, line.moldsPerPour);
  if (line.unplaced > 0) return most;
  const lastDay = lastPourDay(line);
  let saved = most;
  for (const { slot, molds } of line.pours) if (slot.day === lastDay) saved -= molds;
  const isLate = lastDay > line.terms.dueDay && line.terms.lateDayCost > 0;
  return most - (isLate ? saved / (2 * most) : saved);
}

export function lineCost(line: BoardLine, days: number): number {
  let cost = finishCost(line, finishDay(line, days)) + (line.unplaced > 0 ? UNFINISHED_COST : 0);
  for (const { slot, molds } of line.pours)
    cost += POUR_COST - molds * discountOn(slot.day) * line.terms.moldValue;
  if (line.terms.lastPourCost > 0) cost += line.terms.lastPourCost * moldsAtRisk(line);
  for (const pin of line.pins) {
    const short = moldsShort(line, pin);
    if (short > 0) cost += ((pin.isBinding ? FORBIDDEN : UNKEPT_MOVE_COST) * (1 + short / pin.molds)) / 2;
  }
  return line.standing > 0 ? cost + standingCost(line, days) : cost;
}

export function pigCost({ pigsUpToGrams }: Slot, grams: number): number {
  return grams > 0 && grams < pigsUpToGrams ? PIG_COST * (1 - (0.5 * grams) / pigsUpToGrams) : 0;
}
