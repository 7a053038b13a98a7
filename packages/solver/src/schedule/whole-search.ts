/** Anneals all days of a drafted board at once, and streams the better schedules. */
import type { ScheduleDay } from "../plan/plan.ts";
import type { Board } from "./board/board.ts";
import { restore } from "./board/load.ts";
import { readDays } from "./board/read.ts";
import type { ScheduleRequest } from "./request.ts";
import { anneal } from "./search/anneal.ts";
import { meetDemands } from "./search/demands.ts";
import { draftDays } from "./search/first-draft.ts";
import { startSearch } from "./search/search.ts";
import { placeStranded } from "./search/stranded.ts";
import { searchSketch } from "./sketch/search.ts";

/** Beyond this effort a small problem gains nothing more. */
const ENOUGH_STEPS_PER_LINE_AND_SLOT = 20_000;
/** Further slots of a long schedule stay idle. */
const SLOTS_PER_LINE = 4;
const HIGHEST_TEMPERATURE = 3;
/** A search with less effort than this starts cooler: it would have no time to mend what the heat undoes. */
const STEPS_PER_LINE_FOR_HIGHEST = 200_000;
/** With less effort than this, a sketch's prices have no time to settle. */
const STEPS_PER_LINE_FOR_SKETCH = 2000;
const LONG_STAND_DAYS = 2;
const SKETCH_SHARE = 0.88;
const POLISHING_TEMPERATURE = 0.3;
/** How often the board is compared with the best so far. */
const CHECKPOINTS = 8;

export async function searchWhole(request: ScheduleRequest, board: Board): Promise<ScheduleDay[]> {
  const { problem, days, allowance, emit } = request;
  const search = startSearch(board, request.seed);
  const focus = { lines: board.grid.lines, slots: board.slots };
  await allowance.runThrough(meetDemands(search, focus.lines));
  let best = { cost: board.cost, days: readDays(board, problem, board.days) };
  function keepIfBest(): void {
    if (board.cost >= best.cost) return;
    best = { cost: board.cost, days: readDays(board, problem, board.days) };
    emit({ type: "scheduleImproved", days: best.days.slice(0, days) });
  }
  function returnToBest(): void {
    if (board.cost > best.cost) restore(board, problem, best.days);
  }

  const enoughSteps =
    ENOUGH_STEPS_PER_LINE_AND_SLOT *
    focus.lines.length *
    Math.min(focus.slots.length, SLOTS_PER_LINE * focus.lines.length);
  const steps = allowance.expectedSteps(enoughSteps);
  const stepsPerLine = steps / focus.lines.length;
  const progress = allowance.meter(board, enoughSteps);
  let temperature = HIGHEST_TEMPERATURE * Math.sqrt(Math.min(1, stepsPerLine / STEPS_PER_LINE_FOR_HIGHEST));
  // Molds that stand for days tie the days together too tightly for the board's own moves, unless the problem is small.
  const { leadDays = 0, waitDays = 0 } = problem.molding ?? {};
  const isTight = request.goal === "on-time" && leadDays + waitDays >= LONG_STAND_DAYS && steps < enoughSteps;
  if (isTight && stepsPerLine >= STEPS_PER_LINE_FOR_SKETCH) {
    const sketching = searchSketch(search, () => progress() / SKETCH_SHARE);
    // A stop ends it by its progress, so that the board gets its molds back.
    while (!sketching.next().done) await allowance.pause();
    await allowance.runThrough(draftDays(board));
    await allowance.runThrough(meetDemands(search, focus.lines));
    keepIfBest();
    returnToBest();
    temperature = POLISHING_TEMPERATURE;
  }

  const start = Math.min(progress(), SKETCH_SHARE);
  let checkpoint = 0;
  for (const spent of anneal(search, focus, temperature, () => (progress() - start) / (1 - start))) {
    await allowance.pause();
    if (spent * CHECKPOINTS < checkpoint + 1) continue;
    checkpoint = Math.floor(spent * CHECKPOINTS);
    keepIfBest();
  }
  returnToBest();
  // The search leaves a furnace idle rather than melt a few light molds that are not yet due, but they need a date.
  await allowance.runThrough(draftDays(board));
  await allowance.runThrough(placeStranded(search));
  return readDays(board, problem, days);
}
