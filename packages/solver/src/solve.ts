import { seededRandom } from "@heatplan/common";
import { buildModel } from "./day/model.ts";
import { assertPinnedPiecesHold } from "./day/pins.ts";
import { ibba } from "./ibba/ibba.ts";
import { optimize } from "./optimize/optimize.ts";
import { measurePlan } from "./plan/measure-plan.ts";
import type { Plan } from "./plan/plan.ts";
import type { Problem } from "./problem/problem.ts";
import { needsBoard } from "./problem/melt-shop.ts";
import { assertSound } from "./rules/check.ts";
import { Budget } from "./search/budget.ts";
import { OPTIMAL_GAP, Progress, type Standing } from "./search/progress.ts";
import { realDay } from "./solve-on-board.ts";
import type { SearchOptions, SolveOptions } from "./solve-options.ts";

const GUARD_SECONDS = 120;
/** Enough for all its generations on a book of about 10,000 lines. */
const IBBA_WORK = 30;

/** A run without limits ends by work, so that it gives the same plan each time. */
function limitsOf(problem: Problem, options: SearchOptions): SearchOptions {
  if (options.work !== undefined || options.timeLimitSeconds !== undefined) return options;
  const work = options.method === "ibba" ? IBBA_WORK : Math.min(8, Math.max(2, problem.orders.length / 1250));
  return { ...options, work, timeLimitSeconds: GUARD_SECONDS };
}

function tightened(problem: Problem, loose: Standing, { seed = 1 }: SearchOptions): Standing {
  const { heats, extraBound } = realDay(problem, loose.heats, seed);
  const { objective } = measurePlan(problem, heats);
  return { heats, objective, bound: Math.max(objective, loose.bound + extraBound) };
}

/**
 * Plans the heats of the problem's plan date. The problem must be sound, as `parseProblem` leaves it.
 * Throws a `ProblemError` when its pins cannot hold.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  const budget = new Budget(limitsOf(problem, options), performance.now());
  const isLoose = needsBoard(problem);
  const progress = new Progress(buildModel(problem), isLoose ? { ...options, onEvent: undefined } : options);
  const method = options.method === "ibba" ? ibba : optimize;
  await method(progress, budget, seededRandom(options.seed ?? 1));

  const { heats, objective, bound } = isLoose
    ? tightened(problem, progress.standing(), options)
    : progress.standing();
  assertPinnedPiecesHold(
    problem,
    heats,
    !isLoose && (progress.isProven || progress.holdsPins || !progress.pinsCanHold),
  );
  assertSound(problem, [{ date: problem.planDate, heats }]);
  progress.tell();
  if (isLoose) {
    for (const [index, heat] of heats.entries()) options.onEvent?.({ type: "heatFixed", index, heat });
    options.onEvent?.({ type: "planImproved", heats, objective, bound });
  }
  const isBest = bound - objective <= OPTIMAL_GAP * objective;
  return {
    status: isBest ? "optimal" : "feasible",
    objective,
    bound,
    heats,
    stoppedBy: progress.isProven && (isBest || !isLoose) ? "proof" : budget.cause,
  };
}
