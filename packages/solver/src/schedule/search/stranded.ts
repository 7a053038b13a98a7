/** Dates for the lines that filling idle slots leaves over: those that need borrowed molds, a wash or pigging. */
import type { BoardLine } from "../board/parts.ts";
import { isUnfit } from "../board/room.ts";
import { makeFit } from "./minimum-charge.ts";
import { placeWhatFits } from "./placing.ts";
import type { Search } from "./search.ts";
import { topUp } from "./top-up.ts";

/** A date is worth a wash and a pigged heat, but not another line's given date. */
const DATE_WORTH = 12;
const SLOTS_TRIED = 12;
/** A schedule this long has seen all the company that a light heat will get. */
const LONG_ENOUGH_DAYS = 60;

function placeInIdle(search: Search, line: BoardLine): void {
  const { board } = search;
  let tries = 0;
  for (const slot of [...(line.isOversize ? board.tandemSlots : board.idleSlots)]) {
    if (line.unplaced === 0 || tries === SLOTS_TRIED) return;
    if (slot.family || board.moldsThatFit(line, slot) === 0) continue;
    const { unplaced } = line;
    placeWhatFits(board, line, slot);
    topUp(search, slot);
    makeFit(board, slot);
    const losesDate = board.journal.some(
      ({ line: other }) => other.unplaced > 0 && other.keptFinish < board.days,
    );
    // Pigging is for saving a date.
    const mayWait =
      slot.grams < slot.pigsUpToGrams && line.terms.dueDay >= board.days && board.days < LONG_ENOUGH_DAYS;
    if (
      line.unplaced < unplaced &&
      !losesDate &&
      !mayWait &&
      board.isSound() &&
      !board.journal.some((entry) => isUnfit(entry.slot)) &&
      board.costChange() < DATE_WORTH
    )
      board.commit();
    else {
      board.rollBack();
      tries += 1;
    }
  }
}

export function* placeStranded(search: Search): Generator<void> {
  const { board } = search;
  if (!board.hasDearSlots && !board.idleSlots.some((slot) => slot.minGrams > 0)) return;
  for (const line of board.grid.lines) {
    if (line.unplaced === 0) continue;
    placeInIdle(search, line);
    yield;
  }
}
