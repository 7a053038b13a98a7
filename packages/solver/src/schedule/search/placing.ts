/** Finding places for a line's molds: in free room, or at the expense of other lines. */
import { sumBy } from "@heatplan/common";
import { canMelt, capacityFor, type Board } from "../board/board.ts";
import type { BoardLine, Slot } from "../board/parts.ts";
import { emptySlot } from "../board/transfer.ts";
import { makeRoom, stake } from "./make-room.ts";
import { anyOf, type Search } from "./search.ts";

const TAKEOVER_CANDIDATES = 3;
const TAKEOVER_WAIT_DAYS = 8;
const SPARE_ATTEMPTS = 3;

/** Molds that could be brought forward to a day: the unplaced ones, and those poured later. */
export function moldsAfter(line: BoardLine, day: number): number {
  let molds = line.unplaced;
  for (const pour of line.pours) if (pour.slot.day > day) molds += pour.molds;
  return molds;
}

function moldsOn(line: BoardLine, day: number): number {
  let molds = 0;
  for (const pour of line.pours) if (pour.slot.day === day) molds += pour.molds;
  return molds;
}

/** Takes a line's last molds off the board until so many are unplaced. */
export function unplaceLast(board: Board, line: BoardLine, molds: number): void {
  for (let last = line.pours.at(-1); last && line.unplaced < molds; last = line.pours.at(-1)) {
    board.change(line, last.slot, -Math.min(last.molds, molds - line.unplaced));
  }
}

export function placeWhatFits(board: Board, line: BoardLine, slot: Slot): void {
  board.change(line, slot, Math.min(line.unplaced, board.moldsThatFit(line, slot)));
}

/** Places unplaced molds in free room up to a day, the earliest first; in idle slots only what is left then. */
export function placeFreely(board: Board, line: BoardLine, lastDay: number): void {
  for (const slot of line.family.slots) {
    if (line.unplaced === 0 || slot.day > lastDay) break;
    placeWhatFits(board, line, slot);
  }
  for (let index = 0; line.unplaced > 0;) {
    const slot = board.idleSlots[index];
    if (!slot || slot.day > lastDay) break;
    placeWhatFits(board, line, slot);
    // A slot that took molds has left the list.
    if (!slot.family) index += 1;
  }
}

/** Places molds in a slot that is idle or of the line's family, putting out others as needed. */
export function pushInto(search: Search, line: BoardLine, slot: Slot, wanted: number): void {
  const heatHolds = Math.floor(capacityFor(slot, line.family) / line.moldGrams);
  const molds = Math.min(wanted, heatHolds, line.moldsPerDay - moldsOn(line, slot.day));
  if (molds <= 0) return;
  makeRoom(search, line, slot, molds);
  placeWhatFits(search.board, line, slot);
}

/** Empties a heat of another family for the line, on a day up to `lastDay` on which its pattern has time. */
export function takeOverSlot(search: Search, line: BoardLine, lastDay: number): Slot | undefined {
  const { board, random } = search;
  let cheapest: Slot | undefined;
  let cheapestLoss = Infinity;
  for (let tries = 0, found = 0; found < TAKEOVER_CANDIDATES && tries < 4 * TAKEOVER_CANDIDATES; tries++) {
    const day = Math.floor(random() * (lastDay + 1));
    const slot = anyOf(search, board.layout.slotsByDay[day] ?? []);
    if (!slot || slot.family === line.family || !canMelt(slot, line.family)) continue;
    if (moldsOn(line, day) >= line.moldsPerDay || capacityFor(slot, line.family) < line.moldGrams) continue;
    found += 1;
    const loss = sumBy(slot.pours, (pour) => stake(pour, pour.molds, TAKEOVER_WAIT_DAYS, board.days));
    if (loss < cheapestLoss) [cheapest, cheapestLoss] = [slot, loss];
  }
  if (cheapest) search.displaced.push(...emptySlot(board, cheapest));
  return cheapest;
}

/** Days up to `lastDay` that the line needs beyond those on which its family is melted. */
export function missingDays(line: BoardLine, lastDay: number): number {
  let days = Math.ceil(line.molds / line.moldsPerDay);
  let previous = -1;
  for (const { day } of line.family.slots) {
    if (day > lastDay || days === 0) break;
    if (day !== previous) days -= 1;
    previous = day;
  }
  return days;
}

/** Tries to finish a line by a day, taking over at most so many heats of other families. */
export function finishBy(search: Search, line: BoardLine, lastDay: number, takeovers: number): boolean {
  const { board } = search;
  unplaceLast(board, line, moldsAfter(line, lastDay));
  placeFreely(board, line, lastDay);
  let attempts = Math.ceil(line.unplaced / line.moldsPerDay) + SPARE_ATTEMPTS;
  for (; line.unplaced > 0 && attempts > 0; attempts--) {
    board.steps += line.family.slots.length;
    const own = line.family.slots.filter(
      ({ day }) => day <= lastDay && moldsOn(line, day) < line.moldsPerDay,
    );
    const slot = anyOf(search, own) ?? (takeovers-- > 0 ? takeOverSlot(search, line, lastDay) : undefined);
    if (!slot) break;
    pushInto(search, line, slot, line.unplaced);
  }
  return line.unplaced === 0;
}
