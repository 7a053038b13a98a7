/** The part of a revision that finds places for what has changed, and looks at nothing else. */
import type { Board } from "./board/board.ts";
import { CLEARANCES, type BoardLine, type Terms } from "./board/parts.ts";
import { withGivenDay } from "./board/terms.ts";
import type { ScheduleRequest } from "./request.ts";
import { anneal, tryMove } from "./search/anneal.ts";
import { bringForward, keepingItsDate, PROMISE_STEPS } from "./search/bring-forward.ts";
import { meetDemands } from "./search/demands.ts";
import { draftDays } from "./search/first-draft.ts";
import { placeRest } from "./search/mend.ts";
import { keepGivenDay, LINE_MOVES, wantsEarlierFinish, type Focus } from "./search/moves.ts";
import type { Search } from "./search/search.ts";
import { placeStranded } from "./search/stranded.ts";

const ENOUGH_STEPS_PER_CHANGE = 200_000;
const ENOUGH_STEPS_PER_CHANGE_AND_LINE = 2500;
const RESCUE_MOVES = 60;
const LAST_MOVES = 200;
/** After each round, the lines whose dates it moved are looked at too. */
const ROUNDS = 4;
/** More new lines than this are planned together, and not one after another as their enquiries would have been. */
export const MOST_PROMISED = 20;

interface Revision {
  readonly request: ScheduleRequest;
  readonly search: Search;
  readonly changes: Focus;
  readonly newLines: BoardLine[];
  /** The goal's terms, with the date that the line was given. */
  readonly termsOf: (line: BoardLine) => Terms;
}

function withMovedLines(changes: Focus, board: Board): Focus {
  const moved = board.grid.lines.filter(
    ({ terms, keptFinish }) => terms.givenDay >= 0 && keptFinish !== terms.givenDay,
  );
  const lines = [...new Set([...changes.lines, ...moved])];
  const theirSlots = lines.flatMap((line) => line.pours.map((pour) => pour.slot));
  return { lines, slots: [...new Set([...changes.slots, ...theirSlots])] };
}

function hasSlipped({ terms: { givenDay }, keptFinish }: BoardLine): boolean {
  return givenDay >= 0 && keptFinish > givenDay;
}

/**
 * A line's own turn. Free room on a frozen day is for it only if it would otherwise miss a date, and other lines' room
 * there only if that is the date that it was given.
 */
function giveTurn(search: Search, line: BoardLine): void {
  for (const clearance of [CLEARANCES.none, CLEARANCES.late]) {
    line.clearance = clearance;
    if (line.unplaced > 0) placeRest(search, line);
    for (let moves = 0; moves < RESCUE_MOVES && wantsEarlierFinish(line); moves++) {
      tryMove(search, { lines: [line], slots: [] }, 0, LINE_MOVES);
    }
    if (!wantsEarlierFinish(line)) break;
  }
  line.clearance = CLEARANCES.demanded;
  for (let moves = 0; moves < LAST_MOVES && hasSlipped(line); moves++) {
    tryMove(search, { lines: [line], slots: [] }, 0, [keepGivenDay]);
  }
  line.clearance = CLEARANCES.none;
}

/** The longest first. Left for later, such a line looks unfinished anyway, and others would take its places. */
function* rescue(search: Search, lines: readonly BoardLine[], progress: () => number): Generator<void> {
  for (const line of lines.toSorted((a, b) => b.pours.length - a.pours.length)) {
    if (progress() >= 1) return;
    giveTurn(search, line);
    yield;
  }
}

/** Each new line gets the date that a promise would have given, and keeps it as any other given date. */
function* promiseNewLines({ search: { board }, newLines, termsOf }: Revision): Generator<void> {
  if (newLines.length === 0 || newLines.length > MOST_PROMISED) return;
  const promised = new Map<BoardLine, number>();
  board.setTerms(keepingItsDate);
  for (const line of newLines.toSorted((a, b) => termsOf(a).dueDay - termsOf(b).dueDay)) {
    bringForward(board, line, PROMISE_STEPS / Math.sqrt(newLines.length));
    board.setTerms(keepingItsDate, [line]);
    if (line.unplaced === 0) promised.set(line, line.keptFinish);
    yield;
  }
  board.setTerms(termsOf);
  for (const [line, day] of promised) {
    const { laterCost } = line.terms;
    board.setTerms(({ terms }) => withGivenDay(terms, day, laterCost, laterCost), [line]);
  }
}

export async function mendChanges(revision: Revision, isQuiet: boolean): Promise<void> {
  const { request, search, changes } = revision;
  const { allowance } = request;
  const { board } = search;
  const stranded = board.grid.lines.filter(({ terms, unplaced }) => terms.givenDay >= 0 && unplaced > 0);
  // A small book leaves most of the changed slots idle.
  const slotCount = Math.min(changes.slots.length, board.grid.lines.length);
  const perChange = Math.min(
    ENOUGH_STEPS_PER_CHANGE,
    ENOUGH_STEPS_PER_CHANGE_AND_LINE * board.grid.lines.length,
  );
  const enoughSteps = perChange * (changes.lines.length + slotCount);
  if (!isQuiet)
    await allowance.runThrough(
      meetDemands(
        search,
        board.grid.lines.filter((line) => line.pins.length > 0),
      ),
    );
  await allowance.runThrough(rescue(search, stranded, allowance.meter(board, Infinity)));
  await allowance.runThrough(promiseNewLines(revision));
  // A demand that could not be met before has a new chance only where the shop has changed.
  const demanding = changes.slots.length > 0 ? board.grid.lines : changes.lines;
  if (!isQuiet) await allowance.runThrough(meetDemands(search, demanding));
  await allowance.runThrough(draftDays(board));

  const progress = allowance.meter(board, enoughSteps);
  await allowance.runThrough(rescue(search, changes.lines.filter(wantsEarlierFinish), () => 2 * progress()));
  for (let round = 0; round < ROUNDS; round++) {
    const focus = withMovedLines(changes, board);
    await allowance.runThrough(anneal(search, focus, 0, () => progress() * ROUNDS - round));
  }
  await allowance.runThrough(draftDays(board));
  await allowance.runThrough(placeStranded(search));
}
