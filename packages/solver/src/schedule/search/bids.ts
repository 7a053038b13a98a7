/**
 * What each line offers for a place on one day. A line is pressing when its slack (days to due, less the
 * molding days that it still needs) is small. Scarce flasks have a price, which comes off the offer.
 */
import type { BoardFamily, BoardLine } from "../board/parts.ts";
import { moldsToBeHad } from "../board/room.ts";

/** Finishing a line with no slack, in days late. */
const URGENCY = 25;
/** Days of slack over which urgency falls to about a third. */
const SLACK_SCALE = 2.5;
const OVERDUE_SHARE = 0.45;
/** A commitment, a rush mark or a standing mold, against a due date. */
const DEMAND_SHARE = 5;
/** Where lateness has no price, nothing hurries a last mold, so its line needs so many more days to spare. */
const UNHURRIED_DAYS = 2;

export interface Bid {
  readonly line: BoardLine;
  readonly moldWorth: number;
  /** One mold's worth, less the price of its flasks. */
  net: number;
  netPerGram: number;
}

/** Whether last pours are kept small, and the line has the time to leave its last mold for a later day. */
export function mayHoldLastMold({ terms, committedDay, order, standing }: BoardLine, day: number): boolean {
  if (terms.lastPourCost === 0 || order.rush || standing > 0) return false;
  return day + (terms.lateDayCost > 0 ? 0 : UNHURRIED_DAYS) < Math.min(terms.dueDay, committedDay);
}

export function moldsWanted(line: BoardLine, day: number): number {
  const { unplaced, pours } = line;
  const holds = mayHoldLastMold(line, day) && (unplaced > 1 || pours.at(-1)?.slot.day === day);
  return holds ? Math.max(0, unplaced - 1) : unplaced;
}

function slackOn(line: BoardLine, lastDay: number, day: number): number {
  const slack = lastDay - day - (Math.ceil(line.unplaced / line.moldsPerDay) - 1);
  return slack > 0 && moldsWanted(line, day) < line.unplaced ? slack - 1 : slack;
}

function pressure(slack: number): number {
  return slack < 0 ? OVERDUE_SHARE : Math.exp(-slack / SLACK_SCALE);
}

function moldWorth(line: BoardLine, day: number): number {
  const { terms, order, committedDay, unplaced, unplacedStanding } = line;
  const demand = order.rush || unplacedStanding > 0 ? 1 : pressure(slackOn(line, committedDay, day));
  const urgency = terms.lateDayCost * pressure(slackOn(line, terms.dueDay, day)) + DEMAND_SHARE * demand;
  return terms.moldValue + (URGENCY * urgency) / unplaced;
}

export function canMold(line: BoardLine, day: number): boolean {
  return line.unplaced > 0 && day >= line.firstDay && moldsToBeHad(line, day, 1) > 0;
}

export function bidsOf({ lines }: BoardFamily, day: number): Bid[] {
  const bids: Bid[] = [];
  for (const line of lines)
    if (canMold(line, day)) bids.push({ line, moldWorth: moldWorth(line, day), net: 0, netPerGram: 0 });
  return bids;
}

/** The bids that can pay this share of the flasks' prices, the best for its weight first. */
export function rankBids(bids: readonly Bid[], priceShare: number): Bid[] {
  const paying: Bid[] = [];
  for (const bid of bids) {
    bid.net = bid.moldWorth;
    for (const { resource, amount } of bid.line.needs)
      bid.net -= (priceShare * amount * resource.price) / resource.scale;
    bid.netPerGram = bid.net / bid.line.moldGrams;
    if (bid.net >= 0) paying.push(bid);
  }
  return paying.sort((a, b) => b.netPerGram - a.netPerGram);
}
