/** Keeps an earlier schedule and plans anew only around what has changed since. */
import { addDays, daysBetween, sumBy } from "@heatplan/common";
import type { Schedule, ScheduleDay } from "../plan/plan.ts";
import { pourDatesOf } from "../plan/pour-dates.ts";
import { spansDays } from "../problem/melt-shop.ts";
import type { OrderLine } from "../problem/problem.ts";
import { checkSchedule } from "../rules/check.ts";
import { dayMark, policyMark } from "./basis.ts";
import { Board } from "./board/board.ts";
import { datesOf, gridOf } from "./board/grid.ts";
import { load } from "./board/load.ts";
import { LOCKS } from "./board/parts.ts";
import { readDays } from "./board/read.ts";
import { termsFor } from "./board/terms.ts";
import { givenDays, withGivenDates } from "./given-dates.ts";
import { improveFirstDays } from "./improve.ts";
import { freeze, lock } from "./locks.ts";
import { mendChanges, MOST_PROMISED } from "./mend-changes.ts";
import { announceDay, type Planned, type ScheduleRequest } from "./request.ts";
import { meetDemands } from "./search/demands.ts";
import { draftDays } from "./search/first-draft.ts";
import { healUnfit } from "./search/heal.ts";
import { wantsEarlierFinish } from "./search/moves.ts";
import { startSearch } from "./search/search.ts";
import { placeStranded } from "./search/stranded.ts";
import { searchWhole } from "./whole-search.ts";

/** Where changed lines weigh this many times what was kept, all days are searched. */
const MOSTLY_NEW = 1.5;

/** Gives nothing when the earlier schedule is no guide: it had another policy, or nothing of it is left. */
export async function revise(
  request: ScheduleRequest,
  previous: Schedule,
  pinnedDay: readonly ScheduleDay[],
): Promise<Planned | undefined> {
  const { problem, allowance, settled, improveDays } = request;
  if (previous.basis.policy !== policyMark(problem, request.goal)) return undefined;
  const end = addDays(problem.planDate, request.days);
  const kept = previous.days.filter(({ date }) => problem.planDate <= date && date < end);
  const marks = new Set(previous.basis.marks);
  const lineMarks = request.marker.marks(kept);
  const changed = new Set(problem.orders.filter((_, index) => !marks.has(lineMarks[index] ?? NaN)));
  const dates = datesOf(problem, request.days);
  const isNewDay = dates.map((date) => !marks.has(dayMark(problem, date)));
  const isSame = changed.size === 0 && kept.length === request.days && !isNewDay.includes(true);
  if (isSame && settled.length + improveDays === 0 && checkSchedule(problem, kept).length === 0)
    return { days: kept };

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
  const isQuiet = lost.length + thinned.length + settled.length === 0 && !isShopChanged;
  // Where lateness has no price, small last pours would count for more than using the room that the shop has gained.
  const allowsForScrap = request.allowsForScrap && !(isShopChanged && request.goal === "priority");
  const goalTerms = termsFor(problem, board.grid, request.goal, allowsForScrap);
  const isMostlyNew =
    lost.length > MOST_PROMISED &&
    sumBy(lost, (line) => line.unplaced * line.moldGrams) > MOSTLY_NEW * keptGrams;
  const termsOf = withGivenDates(
    request,
    { givenDay, changed, isQuiet, isMostlyNew, isShopChanged },
    goalTerms,
  );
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
    // Room that the shop has gained is for the lines that wait.
    const waiting = isShopChanged && thinned.length === 0 ? lines.filter(wantsEarlierFinish) : [];
    const changes = {
      lines: [...new Set([...lost, ...waiting])],
      slots: [...thinned, ...board.slots.filter((slot) => isNewDay[slot.day])],
    };
    await mendChanges(
      { request, search, changes, newLines: lines.filter(({ order }) => isNew(order)), termsOf },
      isQuiet,
    );
  }
  if (improveDays > 0) {
    for (const day of readDays(board, problem, improveDays)) announceDay(request, day);
    await improveFirstDays(request, search, goalTerms);
  }
  return { days: readDays(board, problem, request.days), board };
}
