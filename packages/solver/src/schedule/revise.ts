/** Keeps an earlier schedule and plans anew only around what has changed since. */
import { addDays, daysBetween, sumBy } from "@heatplan/common";
import type { Schedule, ScheduleDay } from "../plan/plan.ts";
import { pourDatesOf, type PourDates } from "../plan/pour-dates.ts";
import { spansDays } from "../problem/melt-shop.ts";
import type { OrderLine } from "../problem/problem.ts";
import { checkSchedule } from "../rules/check.ts";
import { dayMark, lineMarker, policyMark } from "./basis.ts";
import { Board } from "./board/board.ts";
import { datesOf, gridOf } from "./board/grid.ts";
import { load } from "./board/load.ts";
import { FORBIDDEN } from "./board/objective.ts";
import { CLEARANCES, LOCKS, type BoardLine, type Terms } from "./board/parts.ts";
import { readDays } from "./board/read.ts";
import { termsFor } from "./board/terms.ts";
import { improveFirstDays } from "./improve.ts";
import { freeze, lock } from "./locks.ts";
import { announceDay, type ScheduleRequest } from "./request.ts";
import { anneal, tryMove } from "./search/anneal.ts";
import { bringForward, keepingItsDate, PROMISE_STEPS } from "./search/bring-forward.ts";
import { meetDemands } from "./search/demands.ts";
import { draftDays } from "./search/first-draft.ts";
import { healUnfit } from "./search/heal.ts";
import { mend } from "./search/mend.ts";
import { LINE_MOVES, wantsEarlierFinish, type Focus } from "./search/moves.ts";
import { startSearch, type Search } from "./search/search.ts";
import { placeStranded } from "./search/stranded.ts";
import { searchWhole } from "./whole-search.ts";

const EARLIER_DATE_COST = 2;
/** Goal `priority` gains only a little by each earlier mold. At the usual price, room that the shop gains would stay empty. */
const EARLIER_DATE_COST_IN_A_CHANGED_SHOP = 0.02;
/** More than a late line costs, so a date that was given moves only for a much greater gain. */
const LATER_DATE_COST = 40;
/** Many new lines together could outbid any date. Only a commitment may. */
const LATER_DATE_COST_IN_A_FLOOD = 1000;
const ENOUGH_STEPS_PER_CHANGE = 200_000;
const RESCUE_MOVES = 60;
/** After each round, the lines whose dates it moved are looked at too. */
const ROUNDS = 4;
/** More new lines than this are planned together, and not one after another as their enquiries would have been. */
const MOST_PROMISED = 20;
/** Where changed lines weigh this many times what was kept, all days are searched. */
const MOSTLY_NEW = 1.5;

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

/** A line's own turn. Free room on a frozen day is for it only if it would otherwise miss a date. */
function giveTurn(search: Search, line: BoardLine): void {
  const { board, displaced } = search;
  for (const clearance of [CLEARANCES.none, CLEARANCES.late]) {
    line.clearance = clearance;
    if (line.unplaced > 0) {
      displaced.push(line);
      if (mend(search, 0)) board.commit();
      else board.rollBack();
      displaced.length = 0;
    }
    for (let moves = 0; moves < RESCUE_MOVES && wantsEarlierFinish(line); moves++) {
      tryMove(search, { lines: [line], slots: [] }, 0, LINE_MOVES);
    }
    if (!wantsEarlierFinish(line)) break;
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
  board.setTerms((line) => ({
    ...termsOf(line),
    ...(promised.has(line) && { givenDay: promised.get(line) }),
  }));
}

async function mendChanges(revision: Revision, isQuiet: boolean): Promise<void> {
  const { request, search, changes } = revision;
  const { allowance } = request;
  const { board } = search;
  const stranded = board.grid.lines.filter(({ terms, unplaced }) => terms.givenDay >= 0 && unplaced > 0);
  // A small book leaves most of the changed slots idle.
  const slotCount = Math.min(changes.slots.length, board.grid.lines.length);
  const enoughSteps = ENOUGH_STEPS_PER_CHANGE * (changes.lines.length + slotCount);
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

/** The finishing day of each line that the earlier schedule finished. */
function givenDays(
  { problem }: ScheduleRequest,
  { basis }: Schedule,
  begun: Map<string, PourDates>,
): Map<string, number> {
  const lastDates = new Set(Array.from(begun.values(), ({ last }) => last));
  const dayOf = new Map(Array.from(lastDates, (date) => [date, daysBetween(problem.planDate, date)]));
  const given = new Map(Array.from(begun, ([id, { last }]) => [id, dayOf.get(last) ?? -1]));
  for (const id of basis.unfinished) given.delete(id);
  return given;
}

/** Gives nothing when the earlier schedule is no guide: it had another policy, or nothing of it is left. */
export async function revise(
  request: ScheduleRequest,
  previous: Schedule,
  pinnedDay: readonly ScheduleDay[],
): Promise<ScheduleDay[] | undefined> {
  const { problem, allowance, settled, improveDays } = request;
  if (previous.basis.policy !== policyMark(problem, request.goal)) return undefined;
  const end = addDays(problem.planDate, request.days);
  const kept = previous.days.filter(({ date }) => problem.planDate <= date && date < end);
  const marks = new Set(previous.basis.marks);
  const lineMark = lineMarker(problem, kept);
  const changed = new Set(problem.orders.filter((line) => !marks.has(lineMark(line))));
  const dates = datesOf(problem, request.days);
  const isNewDay = dates.map((date) => !marks.has(dayMark(problem, date)));
  const isSame = changed.size === 0 && kept.length === request.days && !isNewDay.includes(true);
  if (isSame && settled.length + improveDays === 0 && checkSchedule(problem, kept).length === 0) return kept;

  const begun = pourDatesOf(previous.days);
  const isNew = (order: OrderLine): boolean => changed.has(order) && !begun.has(order.id);
  const board = new Board(gridOf(problem, request.days, isNew));
  const search = startSearch(board, request.seed);
  const given = [...settled, ...pinnedDay.filter((day) => !settled.some(({ date }) => date === day.date))];
  load(board, problem, given, true);
  const thinned = load(
    board,
    problem,
    kept.filter(({ date }) => !given.some((day) => day.date === date)),
  );
  const keptGrams = sumBy(board.slots, (slot) => slot.grams);
  if (keptGrams === 0 && settled.length + improveDays === 0 && changed.size > MOST_PROMISED) return undefined;

  const { lines } = board.grid;
  const givenDay = givenDays(request, previous, begun);
  const lost = lines.filter(
    ({ order, unplaced }) => changed.has(order) || (unplaced > 0 && givenDay.has(order.id)),
  );
  const lastKept = daysBetween(problem.planDate, kept.at(-1)?.date ?? problem.planDate);
  const isShopChanged = isNewDay.slice(0, lastKept + 1).includes(true);
  // While only time passes, no date moves later.
  const isQuiet = lost.length + thinned.length + settled.length === 0 && !isShopChanged;
  const earlierCost =
    isShopChanged && request.goal === "priority" ? EARLIER_DATE_COST_IN_A_CHANGED_SHOP : EARLIER_DATE_COST;
  const goalTerms = termsFor(problem, board.grid, request.goal);
  const isMostlyNew =
    lost.length > MOST_PROMISED &&
    sumBy(lost, (line) => line.unplaced * line.moldGrams) > MOSTLY_NEW * keptGrams;
  const laterCost = isQuiet ? FORBIDDEN : isMostlyNew ? LATER_DATE_COST_IN_A_FLOOD : LATER_DATE_COST;
  const termsOf = (line: BoardLine): Terms => ({
    ...goalTerms(line),
    givenDay: Math.max(-1, givenDay.get(line.order.id) ?? -1),
    earlierCost,
    laterCost,
  });
  board.setTerms(termsOf);
  const settledSlots = settled.flatMap(({ date }) => board.grid.slotsByDay[dates.indexOf(date)] ?? []);
  lock(settledSlots, LOCKS.settled);
  healUnfit(search);

  if (isMostlyNew) {
    await allowance.runThrough(draftDays(board));
    if (request.goal === "on-time" || spansDays(problem))
      await searchWhole({ ...request, emit: () => undefined }, board);
    else await allowance.runThrough(meetDemands(search, lines));
    await allowance.runThrough(placeStranded(search));
  } else if (!isSame || !isQuiet) {
    freeze(board, problem, request.frozenDays);
    const changes = { lines: lost, slots: [...thinned, ...board.slots.filter((slot) => isNewDay[slot.day])] };
    await mendChanges(
      { request, search, changes, newLines: lines.filter(({ order }) => isNew(order)), termsOf },
      isQuiet,
    );
  }
  if (improveDays > 0) {
    for (const day of readDays(board, problem, improveDays)) announceDay(request, day);
    await improveFirstDays(request, search, goalTerms);
  }
  return readDays(board, problem, request.days);
}
