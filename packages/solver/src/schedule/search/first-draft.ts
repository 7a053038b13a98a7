/** Fills the idle slots day by day, each with the family whose bids are worth most. */
import { groupBy } from "@heatplan/common";
import type { Board } from "../board/board.ts";
import { foulingBy, washesFor } from "../board/linings.ts";
import { pigCost, WASH_COST } from "../board/objective.ts";
import { LOCKS, type BoardFamily, type Slot } from "../board/parts.ts";
import { capacityFor, isUnfit, roomFor } from "../board/room.ts";
import { bidsOf, canMold, moldsWanted, rankBids, type Bid } from "./bids.ts";
import { settlePrices } from "./prices.ts";

const FULL_ENOUGH = 0.005;
/** Flasks that their full price leaves over go to those who can pay less. */
const PRICE_SHARES = [1, 0.6, 0];
/** A hurried day keeps yesterday's prices, and of each family only so many of the best bids for each slot. */
const [HURRIED_BIDS, HURRIED_PRICE_SHARE] = [2, 0.5];

/** A line that is due within so many days would not find a heat to share in time. */
const PIGGING_DAYS = 3;
/** A slot is left for a wash when a family that needs one is worth this many times the best that does not. */
const WORTH_A_WASH = 2;
/** The wash that will follow, and the heat that it takes. So each furnace keeps to its alloys where it can. */
const FOULING_COST = 2 * WASH_COST;

interface Offer {
  readonly family: BoardFamily;
  /** The best first. */
  readonly bids: readonly Bid[];
  /** Of its next heat when last tried. Other heats of the day can only have lowered it since. */
  worth: number;
}

/** Pigging is for saving a date, or a mold that stands. */
export function savesDate({ day, pours }: Slot): boolean {
  return pours.some(({ line: { terms, committedDay, order, standing, pins } }) => {
    return (
      Math.min(terms.dueDay, committedDay) <= day + PIGGING_DAYS || order.rush || standing + pins.length > 0
    );
  });
}

/** Adds to the slot and returns what that is worth: -Infinity when there is no heat to melt. */
function fill(board: Board, slot: Slot, { family, bids }: Offer): number {
  if (roomFor(slot, family) === 0) return -Infinity;
  let worth = slot.family ? 0 : -WASH_COST * Math.max(0, washesFor(slot, family));
  const fouling = slot.family ? 0 : FOULING_COST * foulingBy(slot, family);
  for (const { line, net } of slot.partner
    ? bids.toSorted((a, b) => Number(b.line.isOversize) - Number(a.line.isOversize))
    : bids) {
    const wanted = moldsWanted(line, slot.day);
    const molds = wanted > 0 ? Math.min(wanted, board.moldsThatFit(line, slot)) : 0;
    if (molds === 0) continue;
    board.change(line, slot, molds);
    worth += molds * net;
    if (roomFor(slot, family) <= FULL_ENOUGH * slot.grams && slot.grams >= slot.minGrams) break;
  }
  if (slot.grams === 0 || isUnfit(slot) || (slot.grams < slot.pigsUpToGrams && !savesDate(slot)))
    return -Infinity;
  worth -= pigCost(slot, slot.grams);
  return worth >= 0 ? worth - fouling : -Infinity;
}

/** What the bids would bring if only the weight counted. */
function roughWorth(slot: Slot, { family, bids }: Offer): number {
  let [worth, room] = [0, capacityFor(slot, family)];
  for (const { line, net } of bids) {
    const molds = Math.min(line.unplaced, line.moldsPerPour, Math.floor(room / line.moldGrams));
    worth += molds * net;
    room -= molds * line.moldGrams;
  }
  return worth;
}

function fillWithBestFamily(board: Board, slot: Slot, offers: Offer[]): void {
  const barred =
    slot.stops.length === 1 && !slot.stops[0]?.user
      ? offers.filter(({ family }) => roomFor(slot, family) === 0)
      : [];
  const afterWash = Math.max(0, ...barred.map((offer) => roughWorth(slot, offer) - WASH_COST)) / WORTH_A_WASH;
  if (slot.stops.length > 0) for (const offer of offers) offer.worth = Infinity;
  for (;;) {
    offers.sort((a, b) => (a.worth === b.worth ? 0 : b.worth - a.worth));
    const [best, second] = offers;
    if (!best || best.worth === -Infinity || (afterWash > 0 && best.worth < afterWash)) return;
    best.worth = fill(board, slot, best);
    if (best.worth > -Infinity && best.worth >= Math.max(second?.worth ?? 0, afterWash || -Infinity))
      return board.commit();
    board.rollBack();
  }
}

function fillSlots(board: Board, slots: readonly Slot[], offers: Offer[]): void {
  for (const offer of offers) {
    for (const slot of slots) if (slot.family === offer.family) fill(board, slot, offer);
  }
  board.commit();
  const idle = slots.filter((slot) => !slot.family);
  const tandems = idle.filter((slot) => slot.partner);
  const singles = groupBy(
    idle.filter((slot) => !slot.partner),
    (slot) => slot.furnace,
  );
  for (const furnaceSlots of [...tandems.map((slot) => [slot]), ...singles.values()]) {
    for (const offer of offers) offer.worth = Infinity;
    for (const slot of furnaceSlots) fillWithBestFamily(board, slot, offers);
  }
}

function draftDay(board: Board, slots: readonly Slot[], day: number, isHurried: boolean): void {
  const { families, pools } = board.grid;
  const bidsByFamily = families.map((family) =>
    isHurried
      ? rankBids(bidsOf(family, day), HURRIED_PRICE_SHARE).slice(0, HURRIED_BIDS * slots.length)
      : bidsOf(family, day),
  );
  if (bidsByFamily.every((bids) => bids.length === 0)) return;
  if (!isHurried) settlePrices(pools, bidsByFamily, slots, day);
  for (const priceShare of PRICE_SHARES) {
    const offers = families.map((family, index) => {
      const open = (bidsByFamily[index] ?? []).filter(({ line }) => canMold(line, day));
      return { family, bids: rankBids(open, priceShare), worth: 0 };
    });
    fillSlots(board, slots, offers);
  }
}

/** Yields each day once it is filled. Only unplaced molds are used, so no finished line's date moves. */
export function* draftDays(board: Board, isHurried = (): boolean => false): Generator<number> {
  for (const [day, slots] of board.grid.slotsByDay.entries()) {
    const idle = slots.filter((slot) => !slot.family && slot.lock === LOCKS.none);
    if (idle.length > 0) draftDay(board, idle, day, isHurried());
    yield day;
  }
}
