import type { Board } from "../board/board.ts";
import type { Slot } from "../board/parts.ts";
import { emptySlot, isUndercharged } from "../board/transfer.ts";

/** Moves over what the lender can spare without falling below its own minimum. */
function borrow(board: Board, slot: Slot, lender: Slot): void {
  for (const { line, molds } of [...lender.pours]) {
    const wanted = Math.ceil((slot.minGrams - slot.grams) / line.moldGrams);
    const spare = Math.floor((lender.grams - lender.minGrams) / line.moldGrams);
    const lent = Math.min(molds, wanted, spare);
    if (lent <= 0) continue;
    // Out first: on the same day, or within their hold days, the molds' own flasks and pattern time come free.
    board.change(line, lender, -lent);
    const fitting = Math.min(lent, board.moldsThatFit(line, slot));
    board.change(line, slot, fitting);
    board.change(line, lender, lent - fitting);
  }
}

/**
 * Brings a light heat up to its furnace's minimum with molds of the family's nearest heats, or else gives it up.
 * Without the borrowing, the last molds of a rare family would never be poured.
 */
export function reachMinimumCharge(board: Board, slot: Slot): void {
  if (!slot.family || !isUndercharged(slot)) return;
  const distance = (other: Slot): number => Math.abs(other.day - slot.day);
  for (const lender of slot.family.slots.toSorted((a, b) => distance(a) - distance(b))) {
    if (lender !== slot) borrow(board, slot, lender);
    if (!isUndercharged(slot)) return;
  }
  emptySlot(board, slot);
}
