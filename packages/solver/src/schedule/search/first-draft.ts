/**
 * Fills the idle slots day by day, each with the family whose most pressing molds are worth most.
 * A line is pressing when its slack (days to due, less the molding days that it still needs) is small.
 */
import { groupBy } from "@heatplan/common";
import { roomFor } from "../board/board.ts";
import type { BoardFamily, BoardLine, Slot } from "../board/parts.ts";
import { moldSize, type Search } from "./search.ts";

/** Finishing a line with no slack, in days late. */
const URGENCY = 30;
/** Days of slack over which urgency falls to a third. */
const SLACK_SCALE = 3;
const OVERDUE_SHARE = 0.6;
const FULL_ENOUGH = 0.005;

interface Bid {
  readonly line: BoardLine;
  readonly size: number;
  moldWorth: number;
  worthPerGram: number;
}

interface Offer {
  readonly family: BoardFamily;
  /** The best first. */
  bids: Bid[];
  /** Of its next heat when last tried. Other heats of the day can only have lowered it since. */
  worth: number;
}

function moldWorth({ terms, unplaced, moldsPerDay }: BoardLine, day: number): number {
  const slack = terms.dueDay - day - (Math.ceil(unplaced / moldsPerDay) - 1);
  const pressure = slack < 0 ? OVERDUE_SHARE : Math.exp(-slack / SLACK_SCALE);
  return terms.moldValue + (URGENCY * terms.lateDayCost * pressure) / unplaced;
}

function rankBids(offer: Offer, day: number): void {
  offer.bids = offer.bids.filter((bid) => bid.line.unplaced > 0);
  for (const bid of offer.bids) {
    bid.moldWorth = moldWorth(bid.line, day);
    bid.worthPerGram = bid.moldWorth / bid.size;
  }
  offer.bids.sort((a, b) => b.worthPerGram - a.worthPerGram);
}

/** Charges the slot and returns the heat's worth: -Infinity when there is no heat to melt. */
function charge({ board }: Search, slot: Slot, { family, bids }: Offer): number {
  let worth = 0;
  for (const { line, moldWorth } of bids) {
    const molds = line.unplaced > 0 ? Math.min(line.unplaced, board.moldsThatFit(line, slot)) : 0;
    if (molds === 0) continue;
    board.change(line, slot, molds);
    worth += molds * moldWorth;
    if (roomFor(slot, family) <= FULL_ENOUGH * slot.grams && slot.grams >= slot.minGrams) break;
  }
  return slot.grams > 0 && slot.grams >= slot.minGrams ? worth : -Infinity;
}

function chargeBestFamily(search: Search, slot: Slot, offers: Offer[]): void {
  for (;;) {
    offers.sort((a, b) => (a.worth === b.worth ? 0 : b.worth - a.worth));
    const [best, second] = offers;
    if (!best || best.worth === -Infinity) return;
    best.worth = charge(search, slot, best);
    if (best.worth > -Infinity && best.worth >= (second?.worth ?? 0)) return search.board.commit();
    search.board.rollBack();
  }
}

/** Yields each day once it is filled. Only unplaced molds are used, so no finished line's date moves. */
export function* draftDays(search: Search): Generator<number> {
  const { families, slotsByDay } = search.board.layout;
  const offers = families.map((family): Offer => ({
    family,
    bids: family.lines.map((line) => ({ line, size: moldSize(search, line), moldWorth: 0, worthPerGram: 0 })),
    worth: 0,
  }));
  for (const [day, slots] of slotsByDay.entries()) {
    const idle = slots.filter((slot) => !slot.family);
    if (idle.length > 0) for (const offer of offers) rankBids(offer, day);
    for (const furnaceSlots of groupBy(idle, (slot) => slot.furnace).values()) {
      for (const offer of offers) offer.worth = Infinity;
      for (const slot of furnaceSlots) chargeBestFamily(search, slot, offers);
    }
    yield day;
  }
}
