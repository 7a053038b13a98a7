/** Goal `priority`: the one-day model, day after day. */
import { indexBy, sumBy, type CalendarDate } from "@heatplan/common";
import type { Heat, ScheduleDay } from "../plan/plan.ts";
import { problemAfter } from "../plan/problem-after.ts";
import { cavitiesOf, moldsFor } from "../problem/molds.ts";
import type { Problem } from "../problem/problem.ts";
import { furnacesOn } from "../problem/shop-day.ts";
import type { SearchOptions } from "../solve-options.ts";
import { solve } from "../solve.ts";
import { Board } from "./board/board.ts";
import { datesOf, gridOf } from "./board/grid.ts";
import { restore } from "./board/load.ts";
import { termsFor } from "./board/terms.ts";
import { readDays } from "./board/read.ts";
import { draft } from "./draft.ts";
import type { ScheduleRequest } from "./request.ts";
import { mayHoldLastMold } from "./search/bids.ts";
import { meetDemands } from "./search/demands.ts";
import { draftDays } from "./search/first-draft.ts";
import { healUnfit } from "./search/heal.ts";
import { startSearch } from "./search/search.ts";
import { placeStranded } from "./search/stranded.ts";

/** Effort is in seconds or in work, which are about the same. This is the least that `solve` needs for a day. */
const SOLVE_EFFORT = 0.02;
const SOLVE_EFFORT_PER_LINE = 3e-5;
const DRAFT_EFFORT_PER_LINE_AND_DAY = 2.5e-6;

const TRIAL_DAYS = 4;
const TRIAL_MARGIN = 1.2;
const SLOWEST_MACHINE = 8;

function hasHeats(problem: Problem, date: CalendarDate): boolean {
  return furnacesOn(problem, date).some((furnace) => furnace.heats > 0);
}

/** The next day's part of the effort that is left; nothing when it is needed to draft the remaining days. */
function dayShare(
  left: number,
  lines: number,
  meltingDays: number,
  draftEffort = DRAFT_EFFORT_PER_LINE_AND_DAY,
): number {
  const least = SOLVE_EFFORT + SOLVE_EFFORT_PER_LINE * lines;
  const forDraft = draftEffort * lines * (meltingDays - 1);
  return left < least + forDraft ? 0 : Math.max(least, left / meltingDays);
}

/** Seconds for each line and day of a draft on this machine. They are measured only where they could fill the limit. */
function draftSeconds({ problem, allowance }: ScheduleRequest, meltingDays: number): number {
  const lines = problem.orders.length;
  const usual = DRAFT_EFFORT_PER_LINE_AND_DAY;
  if (meltingDays < 4 * TRIAL_DAYS || usual * lines * meltingDays * SLOWEST_MACHINE < allowance.secondsLeft())
    return usual;
  const board = new Board(gridOf(problem, 7 + TRIAL_DAYS));
  board.setTerms(termsFor(problem, board.grid, "priority"));
  const times: number[] = [];
  let last = performance.now();
  for (const day of draftDays(board)) {
    if (board.grid.slotsByDay[day]?.length) times.push(performance.now() - last);
    last = performance.now();
    if (times.length === TRIAL_DAYS) break;
  }
  // The first day also settles the prices and warms the code up.
  return Math.max(usual, (TRIAL_MARGIN * sumBy(times.slice(1), Number)) / (1000 * lines * (TRIAL_DAYS - 1)));
}

async function solveDay(request: ScheduleRequest, open: Problem, limits: SearchOptions): Promise<Heat[]> {
  const { method, seed, allowance, emit } = request;
  const plan = await solve(open, {
    ...limits,
    method,
    seed,
    shouldStop: allowance.shouldStop,
    onEvent: (event) => {
      if (event.type === "heatFixed") emit({ ...event, date: open.planDate });
    },
  });
  return plan.heats;
}

/** The days for which no `solve` can be afforded are filled in one pass, by the same priorities. */
async function draftRest(request: ScheduleRequest, open: Problem, days: number): Promise<ScheduleDay[]> {
  const board = await draft({ ...request, problem: open, days }, days, []);
  return readDays(board, open, days);
}

/** Gives a later day's problem without the last molds that should wait. The first day stays the best that it can be. */
function lastMoldHolder({
  problem,
  allowsForScrap,
}: ScheduleRequest): (open: Problem, day: number) => Problem {
  if (!allowsForScrap) return (open) => open;
  const board = new Board(gridOf(problem, 7));
  board.setTerms(termsFor(problem, board.grid, "priority", true));
  const lines = indexBy(board.grid.lines, ({ order }) => order.id);
  return (open, day) => ({
    ...open,
    orders: open.orders.map((order) => {
      const [line, molds] = [lines.get(order.id), moldsFor(order, order.quantity)];
      const holds = day > 0 && molds > 1 && line !== undefined && mayHoldLastMold(line, day);
      return holds ? { ...order, quantity: (molds - 1) * cavitiesOf(order) } : order;
    }),
  });
}

async function solveDays(request: ScheduleRequest): Promise<ScheduleDay[]> {
  const { problem, allowance } = request;
  const dates = datesOf(problem, request.days);
  const meltingDates = dates.filter((date) => hasHeats(problem, date));
  const days: ScheduleDay[] = [];
  let open = problem;
  const draftEffort = draftSeconds(request, meltingDates.length);
  const withLastMoldsHeld = lastMoldHolder(request);
  let workLeft = allowance.work ?? Infinity;
  for (const [day, date] of dates.entries()) {
    let heats: Heat[] = [];
    // The first day is solved in any case: it may have pins.
    if (day === 0 || (meltingDates.includes(date) && open.orders.length > 0)) {
      const meltingDays = Math.max(1, meltingDates.filter((other) => other >= date).length);
      const work = dayShare(workLeft, open.orders.length, meltingDays);
      const seconds = dayShare(allowance.secondsLeft(), open.orders.length, meltingDays, draftEffort);
      if (day > 0 && (work === 0 || seconds === 0 || allowance.shouldStop())) {
        return [...days, ...(await draftRest(request, open, request.days - day))];
      }
      // Beside counted work the clock is only a guard, so a day may take all the time that is left.
      const timeLimitSeconds = allowance.work === undefined ? seconds : allowance.secondsLeft();
      heats = await solveDay(request, withLastMoldsHeld(open, day), { work, timeLimitSeconds });
      if (allowance.work !== undefined) workLeft -= work;
    }
    days.push({ date, heats });
    open = problemAfter(open, heats);
  }
  return days;
}

/** A day alone knows nothing of commitments, and can leave a line's last molds too light for any later heat. */
function needsSecondLook({ orders, furnaces, pinnedPours }: Problem, days: number): boolean {
  if (days > 1 && furnaces?.some((furnace) => furnace.minChargeKg)) return true;
  return (
    Boolean(pinnedPours?.length) ||
    orders.some((line) => line.pourOn ?? line.promisedDate ?? line.rush ?? line.pattern)
  );
}

export async function scheduleByPriority(request: ScheduleRequest): Promise<ScheduleDay[]> {
  const { problem, allowance } = request;
  const days = await solveDays(request);
  if (!needsSecondLook(problem, request.days)) return days;
  const board = new Board(gridOf(problem, request.days));
  const search = startSearch(board, request.seed);
  board.setTerms(termsFor(problem, board.grid, "priority"));
  restore(board, problem, days);
  healUnfit(search);
  await allowance.runThrough(meetDemands(search, board.grid.lines));
  await allowance.runThrough(draftDays(board));
  await allowance.runThrough(placeStranded(search));
  return readDays(board, problem, request.days);
}
