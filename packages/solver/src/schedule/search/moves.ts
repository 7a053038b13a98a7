/** The ways in which the search disturbs the board. Each returns false when it found nothing to try. */
import { emptySlot } from "../board/load.ts";
import { finishCost, moldsShort, suits } from "../board/objective.ts";
import { LOCKS, type BoardLine, type Slot } from "../board/parts.ts";
import { capacityFor } from "../board/room.ts";
import { finishBy, missingDays, takeOver, takeOverSlot } from "./finish-by.ts";
import { pushInto } from "./make-room.ts";
import { targetDay } from "./mend.ts";
import { moldsAfter, moldsAtMost, placeFreely, placeWhatFits, unplaceLast } from "./placing.ts";
import { anyOf, times, type Search } from "./search.ts";
import { topUp } from "./top-up.ts";

/** The lines and slots that moves start from. */
export interface Focus {
  readonly lines: readonly BoardLine[];
  readonly slots: readonly Slot[];
}

export type Move = (search: Search, focus: Focus) => boolean;

const DRAWS = 12;
const USUALLY = 0.7;
const MOST_TAKEOVERS = 2;
const SWAP_REACH_DAYS = 5;

function draw<Item>(search: Search, items: readonly Item[], suit: (item: Item) => boolean): Item | undefined {
  for (let draws = 0; draws < DRAWS; draws++) {
    const item = anyOf(search, items);
    if (item && suit(item)) return item;
  }
  return undefined;
}

function isOpen(slot: Slot | undefined): slot is Slot {
  return slot?.lock === LOCKS.none;
}

export function wantsEarlierFinish(line: BoardLine): boolean {
  const target = targetDay(line);
  return line.keptFinish > target && finishCost(line, line.keptFinish) > finishCost(line, target);
}

/** By one of its dates if it can be; otherwise, and now and then anyway, just some days sooner. */
function earlierDay(search: Search, line: BoardLine): number {
  const { board, random } = search;
  const latest = Math.min(board.days, Math.ceil(line.keptFinish)) - 1;
  const dates = [line.committedDay, line.terms.givenDay, line.terms.dueDay].filter(
    (day) => line.soonestFinish <= day && day < line.keptFinish,
  );
  const date = random() < USUALLY ? anyOf(search, dates) : undefined;
  const target = Math.min(latest, date ?? targetDay(line));
  return date === undefined ? target + Math.floor(random() * (latest - target + 1)) : target;
}

/** Finishes a late line sooner. */
export const hurryLine: Move = (search, focus) => {
  const line = draw(search, focus.lines, wantsEarlierFinish);
  if (!line) return false;
  const lastDay = earlierDay(search, line);
  const takeovers = MOST_TAKEOVERS + line.clearance * Math.ceil(line.molds / line.moldsPerPour);
  if (missingDays(line, lastDay) > takeovers + search.board.idleSlots.length) return false;
  search.favoured = line;
  return finishBy(search, line, lastDay, takeovers);
};

/** Finishes a line by the day that it was given, in the heats that its family has. */
export const keepGivenDay: Move = (search, focus) => {
  const line = anyOf(search, focus.lines);
  search.favoured = line;
  return line !== undefined && finishBy(search, line, line.terms.givenDay, 0);
};

/** Gives a heat to the family of a line that waits. */
const changeFamily: Move = (search, focus) => {
  const { board } = search;
  const late = search.random() < USUALLY ? draw(search, focus.lines, wantsEarlierFinish) : undefined;
  const line = late ?? anyOf(search, focus.lines);
  if (!line) return false;
  const lastDay = late ? earlierDay(search, line) : Math.min(board.days - 1, line.keptFinish - 1);
  const slot = takeOverSlot(search, line, lastDay);
  if (!slot) return false;
  const molds = Math.min(line.moldsPerPour, moldsAfter(line, slot.day));
  unplaceLast(board, line, molds);
  pushInto(search, line, slot, molds);
  search.displaced.push(line);
  topUp(search, slot, line.family);
  return true;
};

/** Brings some molds forward into a heat, at the expense of others. */
const pushMolds: Move = (search, focus) => {
  const line = draw(search, focus.lines, (candidate) => candidate.keptFinish > 0);
  const slot =
    line && draw(search, line.family.slots, (one) => one.day < line.keptFinish && moldsAtMost(line, one) > 0);
  if (!line || !slot) return false;
  const most = Math.min(moldsAtMost(line, slot), moldsAfter(line, slot.day));
  const molds = search.random() < 0.5 ? most : Math.ceil(search.random() * most);
  unplaceLast(search.board, line, molds);
  pushInto(search, line, slot, molds);
  search.displaced.push(line);
  return true;
};

/** Lets two heats of nearby days trade places. Where their order counts, the day may be the same. */
const swapHeats: Move = (search, focus) => {
  const { board, random } = search;
  const one = anyOf(search, focus.slots);
  if (!isOpen(one)) return false;
  const nearest = board.grid.isSequenced ? 0 : 1;
  const distance = (nearest + Math.floor(random() ** 2 * SWAP_REACH_DAYS)) * (random() < 0.5 ? -1 : 1);
  const other = anyOf(search, board.grid.slotsByDay[one.day + distance] ?? []);
  if (!isOpen(other) || one.family === other.family || !one.partner !== !other.partner) return false;
  if (one.family && capacityFor(other, one.family) === 0) return false;
  if (other.family && capacityFor(one, other.family) === 0) return false;
  const pours = [
    ...one.pours.map(({ line, molds }) => ({ line, molds, slot: other })),
    ...other.pours.map(({ line, molds }) => ({ line, molds, slot: one })),
  ];
  search.displaced.push(...emptySlot(board, one), ...emptySlot(board, other));
  for (const { line, molds, slot } of pours) {
    // A line that the later day would make late looks for another place first.
    const staysOnTime = slot.day <= Math.max(targetDay(line), line.keptFinish);
    if (!staysOnTime) placeFreely(board, line, slot.day - 1);
    board.change(line, slot, Math.min(molds, line.unplaced, board.moldsThatFit(line, slot)));
  }
  return true;
};

/** Takes a line or two out of a heat and fills it anew. */
const refillHeat: Move = (search, focus) => {
  const slot = anyOf(search, focus.slots);
  const family = slot && (slot.family ?? anyOf(search, search.board.grid.lines)?.family);
  if (!isOpen(slot) || !family) return false;
  for (let count = Math.floor(search.random() * 3); count > 0; count--) {
    const pour = anyOf(search, slot.pours);
    if (!pour) break;
    search.displaced.push(pour.line);
    search.board.change(pour.line, slot, -pour.molds);
  }
  topUp(search, slot, family);
  return true;
};

/** Spreads a heat over the others of its family, which may gather molds, or save a wash or pigging. */
const dissolveHeat: Move = (search, focus) => {
  const slot = draw(search, focus.slots, (one) => one.family !== undefined && isOpen(one));
  if (!slot) return false;
  for (const line of emptySlot(search.board, slot)) {
    for (const other of line.family.slots) if (line.unplaced > 0) placeWhatFits(search.board, line, other);
    search.displaced.push(line);
  }
  return true;
};

/** Brings molds to where a planner has pinned them, from pours that no pin needs. */
export const meetPin: Move = (search, focus) => {
  const { board } = search;
  const line = anyOf(search, focus.lines);
  const pin = line?.pins.find((one) => moldsShort(line, one) > 0);
  if (!line || !pin) return false;
  const isSameDay = ({ slot }: { slot: Slot }): number => Number(slot.day === pin.day);
  for (const { slot, molds } of line.pours.toSorted(
    (a, b) => isSameDay(b) - isSameDay(a) || b.slot.day - a.slot.day,
  )) {
    const spare = line.pins.filter((one) => suits(one, slot)).map((one) => -moldsShort(line, one));
    const taken = Math.min(molds, moldsShort(line, pin) - line.unplaced, ...spare);
    if (taken > 0 && slot.lock <= line.clearance) board.change(line, slot, -taken);
  }
  const slots = (board.grid.slotsByDay[pin.day] ?? []).filter((slot) => suits(pin, slot));
  const own = slots.filter((slot) => slot.family === line.family && moldsAtMost(line, slot) > 0);
  const slot =
    (search.random() < USUALLY ? anyOf(search, own) : undefined) ??
    takeOver(search, line, () => anyOf(search, slots));
  if (!slot) return false;
  search.favoured = line;
  pushInto(search, line, slot, moldsShort(line, pin));
  search.displaced.push(line);
  return true;
};

/** Each move as often as it should be drawn. */
export const MOVES: readonly Move[] = [
  ...times(3, hurryLine),
  ...times(1, changeFamily),
  ...times(3, pushMolds),
  ...times(3, swapHeats),
  ...times(4, refillHeat),
];

export const MOVES_WITH_DISSOLVING: readonly Move[] = [
  ...MOVES,
  ...times(2, dissolveHeat),
  ...times(2, swapHeats),
];

/** For a search on behalf of one line. */
export const LINE_MOVES: readonly Move[] = [...times(3, hurryLine), changeFamily, ...times(2, pushMolds)];
