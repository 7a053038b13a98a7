/** Completes a move: finds places for the lines that it displaced, and fills the room that it left. */
import { addTo } from "@heatplan/common";
import { finishCost, finishDay, lineCost } from "../board/objective.ts";
import { CLEARANCES, LOCKS, type BoardLine, type Slot } from "../board/parts.ts";
import { roomFor } from "../board/room.ts";
import { finishBy, missingDays } from "./finish-by.ts";
import { makeFit } from "./minimum-charge.ts";
import { placeFreely } from "./placing.ts";
import type { Search } from "./search.ts";
import { topUp } from "./top-up.ts";

/** Displaced lines that may displace others in their turn. */
const CHAIN_LENGTH = 4;
/** A smaller loss is put up with. */
const WORTH_A_PUSH = 3;
const TAKEOVER_CHANCE = 0.5;
/** Topping up is slow, so it is skipped for a move that is further than this from being kept. */
const MOST_GAIN_BY_TOPPING_UP = 5;
/** Free room, as a share of the load. */
const WORTH_TOPPING_UP = 0.03;

/** The day by which a line should be finished: the first of its dates, as far as it can be kept. */
export function targetDay({ terms, order, committedDay, soonestFinish }: BoardLine): number {
  const dueDay = terms.lateDayCost > 0 || terms.givenDay < 0 ? terms.dueDay : Infinity;
  const first = Math.min(dueDay, committedDay, terms.givenDay < 0 ? Infinity : terms.givenDay);
  return order.rush ? soonestFinish : Math.max(soonestFinish, first);
}

function pushBackIn(search: Search, line: BoardLine): void {
  const { board, random } = search;
  const lastDay = Math.min(board.days - 1, Math.max(targetDay(line), line.keptFinish));
  const takeovers = random() < TAKEOVER_CHANCE ? 1 : 0;
  if (missingDays(line, lastDay) <= takeovers) finishBy(search, line, lastDay, takeovers);
  placeFreely(board, line, board.days);
}

/** Molds that were put out of a frozen heat may stay on their day, wherever it still has room for them. */
function keepOnFrozenDays({ board }: Search, line: BoardLine): void {
  if (line.clearance !== CLEARANCES.none) return;
  let lostOn: Map<number, number> | undefined;
  for (const { line: changed, slot, molds } of board.journal) {
    if (changed === line && slot.lock === LOCKS.frozen)
      addTo((lostOn ??= new Map<number, number>()), slot.day, -molds);
  }
  if (!lostOn) return;
  line.clearance = CLEARANCES.late;
  for (const [day, lost] of lostOn) {
    const othersUnplaced = line.unplaced - Math.min(line.unplaced, Math.max(0, lost));
    const litFirst = board.slotsBetween(day, day).toSorted((a, b) => b.grams - a.grams);
    for (const slot of litFirst) {
      board.change(line, slot, Math.min(line.unplaced - othersUnplaced, board.moldsThatFit(line, slot)));
    }
  }
  line.clearance = CLEARANCES.none;
}

/** What the move would cost if every line that still waits got back all that it lost. */
function costAtBest({ board, displaced }: Search, next: BoardLine): number {
  let cost = board.costChange();
  for (const line of new Set(displaced).add(next)) {
    cost -= Math.max(0, lineCost(line, board.days) - line.cost);
  }
  return cost;
}

/** Returns false as soon as the move is sure to cost more than the limit. */
function placeDisplaced(search: Search, limit: number): boolean {
  const { board, displaced } = search;
  let pushes = CHAIN_LENGTH;
  for (let line = displaced.shift(); line; line = displaced.shift()) {
    if (line.unplaced === 0) continue;
    keepOnFrozenDays(search, line);
    placeFreely(board, line, Math.max(targetDay(line), line.terms.givenDay));
    placeFreely(board, line, board.days);
    if (line.keptFinish >= board.days || pushes === 0) continue;
    const loss = finishCost(line, finishDay(line, board.days)) - finishCost(line, line.keptFinish);
    if (loss < WORTH_A_PUSH) continue;
    if (costAtBest(search, line) > limit) return false;
    pushes -= 1;
    pushBackIn(search, line);
  }
  return board.costChange() <= limit;
}

function touchedSlots({ board }: Search): Slot[] {
  const slots: Slot[] = [];
  for (const { slot } of board.journal) if (!slots.includes(slot)) slots.push(slot);
  return slots;
}

/** Returns whether the mended board costs at most `allowance` more than the committed one. */
export function mend(search: Search, allowance: number): boolean {
  const { board } = search;
  if (!placeDisplaced(search, allowance + MOST_GAIN_BY_TOPPING_UP)) return false;
  for (const slot of touchedSlots(search)) {
    if (slot.family && roomFor(slot, slot.family) > WORTH_TOPPING_UP * slot.grams) topUp(search, slot);
  }
  for (const slot of touchedSlots(search)) makeFit(board, slot);
  return board.costChange() <= allowance && board.isSound();
}

/** Finds places for a line's unplaced molds, if that costs nothing on the whole. */
export function placeRest(search: Search, line: BoardLine): void {
  const { board, displaced } = search;
  displaced.push(line);
  if (mend(search, 0)) board.commit();
  else board.rollBack();
  displaced.length = 0;
}
