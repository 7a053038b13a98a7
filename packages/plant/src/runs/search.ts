/** The solver's part of a run: a problem and a request in, a draft's content out. */
import type { Text } from "@heatplan/common";
import { heatsNotIn, measurePlan, ProblemError, schedule, solve } from "@heatplan/solver";
import type { Heat, Plan, Problem, ScheduleDay, SearchOptions } from "@heatplan/solver";
import type { ThreadControls } from "../jobs/thread-job.ts";
import type { PlanContent, PlanSearch, Proof, UnnamedHeat } from "../plans/plan-record.ts";
import type { RunStart } from "../plans/run-schedule.ts";
import { hasPins, type RunRequest, type SearchEvent } from "./run-record.ts";
import { searchFromSchedule } from "./search-from-schedule.ts";

export interface SearchInput {
  problem: Problem;
  request: RunRequest;
  /** Given when the run starts from the schedule. */
  start?: RunStart;
}

export type SearchOutput =
  { content: PlanContent<UnnamedHeat>; search: PlanSearch; schedule?: ScheduleDay[] } | { impossible: Text };

type Found = Omit<PlanSearch, "seconds"> & { days: ScheduleDay[]; schedule?: ScheduleDay[] };

/** The effort spent on learning what the pins cost, when no earlier run on the same data tells. */
const UNPINNED_WORK = 1;
/** And on a bound for a day that comes from the schedule. */
const BOUND_WORK = 1;

export async function search(
  input: SearchInput,
  controls: ThreadControls<SearchEvent>,
): Promise<SearchOutput> {
  const began = performance.now();
  const { pinnedHeats = [], pinnedPieces = [], excluded = [], named = [] } = input.request.carried ?? {};
  const pinned = { ...input.problem, pinnedHeats, pinnedPieces, excluded };
  try {
    const searchAlone = input.request.days === 1 ? searchDay : searchDays;
    const { days, schedule, ...found } = await (input.start
      ? searchScheduled(pinned, input.request, input.start, controls)
      : searchAlone(pinned, input.request, controls));
    const marked = days.map(({ date, heats }, index) => ({
      date,
      heats: (index === 0 ? markPinned(heats, pinnedHeats) : heats).map((heat) => withGrade(heat, named)),
    }));
    return {
      content: { days: marked, pinnedLines: pinnedPieces, excluded },
      search: { ...found, seconds: (performance.now() - began) / 1000 },
      schedule,
    };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const texts = error.issues.map(({ text }) => text);
    return {
      impossible: { en: texts.map(({ en }) => en).join(" "), zh: texts.map(({ zh }) => zh).join("") },
    };
  }
}

function optionsOf(
  { method, seed, timeLimitSeconds }: RunRequest,
  { shouldStop }: ThreadControls<SearchEvent>,
): SearchOptions {
  return { method, seed, timeLimitSeconds, shouldStop };
}

async function searchScheduled(
  problem: Problem,
  request: RunRequest,
  start: RunStart,
  controls: ThreadControls<SearchEvent>,
): Promise<Found> {
  const { shouldStop, emit } = controls;
  const orders = new Set(problem.orders.map(({ id }) => id));
  const { days, schedule, waitingHeats } = await searchFromSchedule(
    start,
    orders,
    request,
    optionsOf(request, controls),
    emit,
  );
  const found: Found = {
    days,
    waitingHeats,
    // A planner's own furnace figures are not the plant's, so the schedule that they give is not one to adopt.
    schedule: request.furnaces.length === 0 ? schedule : undefined,
    stoppedBy: shouldStop() ? "stop" : "work",
  };
  const [day] = days;
  if (!day || days.length > 1) return found;

  const { carried, seed } = request;
  const boundedBy = async (limits: Problem, heats: Heat[]): Promise<Proof> => {
    const { bound } = await solve(limits, { seed, start: heats, work: BOUND_WORK, shouldStop });
    const { objective, pouredKg } = measurePlan(limits, heats);
    return { objective, pouredKg, bound };
  };
  const proof = await boundedBy(problem, day.heats);
  emit({ type: "improved", days, bound: proof.bound });
  if (!carried || !hasPins(carried)) return { ...found, proof };
  if (carried.unpinned) return { ...found, proof, unpinned: carried.unpinned };

  const free = await searchFromSchedule(
    start,
    orders,
    { ...request, carried: undefined },
    { seed, shouldStop },
  );
  const heats = free.days.flatMap((day) => day.heats);
  return { ...found, proof, unpinned: await boundedBy(withoutPins(problem), heats) };
}

function withoutPins(problem: Problem): Problem {
  return { ...problem, pinnedHeats: [], pinnedPieces: [], excluded: [] };
}

async function searchDay(
  problem: Problem,
  request: RunRequest,
  controls: ThreadControls<SearchEvent>,
): Promise<Found> {
  const { date, carried } = request;
  const plan = await solve(problem, {
    ...optionsOf(request, controls),
    start: carried?.start,
    onEvent: (event) =>
      controls.emit(
        event.type === "heatFixed"
          ? { type: "heatFixed", date, heat: event.heat }
          : { type: "improved", days: [{ date, heats: event.heats }], bound: event.bound },
      ),
  });
  const found = {
    days: [{ date, heats: plan.heats }],
    stoppedBy: plan.stoppedBy,
    proof: proofOf(problem, plan),
  };
  if (!carried || !hasPins(carried)) return found;
  if (carried.unpinned) return { ...found, unpinned: carried.unpinned };

  const free = withoutPins(problem);
  const best = await solve(free, {
    seed: request.seed,
    start: plan.heats,
    work: UNPINNED_WORK,
    shouldStop: controls.shouldStop,
  });
  return { ...found, unpinned: proofOf(free, best) };
}

async function searchDays(
  problem: Problem,
  request: RunRequest,
  controls: ThreadControls<SearchEvent>,
): Promise<Found> {
  const { days } = await schedule(problem, {
    ...optionsOf(request, controls),
    days: request.days,
    goal: request.goal,
    onEvent: (event) =>
      controls.emit(
        event.type === "heatFixed"
          ? { type: "heatFixed", date: event.date, heat: event.heat }
          : { type: "improved", days: event.days, bound: null },
      ),
  });
  return { days, stoppedBy: controls.shouldStop() ? "stop" : undefined };
}

export function proofOf(problem: Problem, { objective, bound, heats }: Plan): Proof {
  return { objective, bound, pouredKg: measurePlan(problem, heats).pouredKg };
}

/** The solver returns pinned heats among the others; each pin marks one heat with its contents. */
function markPinned(heats: Heat[], pinnedHeats: Heat[]): UnnamedHeat[] {
  const free = new Set(heatsNotIn(heats, pinnedHeats));
  return heats.map((heat) => (free.has(heat) ? heat : { ...heat, pinned: true }));
}

function withGrade(heat: UnnamedHeat, named: readonly UnnamedHeat[]): UnnamedHeat {
  const same = named.find((other) => heatsNotIn([heat], [other]).length === 0);
  return same ? { ...heat, meltGrade: same.meltGrade } : heat;
}
