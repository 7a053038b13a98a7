/** The child process of a job. Reading the problem, and writing and reading the LP file, are off the clock. */
import loadHighs from "highs";
import { exportModel, generateBook, solve, type Method, type Problem } from "../packages/solver/src/index.ts";
import { loadProblem } from "./cases.ts";
import type { Job, Outcome } from "./job.ts";

/** No benchmark uses this seed. */
const WARM_UP_SEED = 1_000_000;

function stopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

async function runMethod(job: Job, method: Method, problem: Problem, outcome: Outcome): Promise<void> {
  for (const kind of job.isCold ? [] : (["tight", "heavy", "plant"] as const)) {
    await solve(generateBook(kind, WARM_UP_SEED), { method, work: 0.1 });
  }
  const elapsed = stopwatch();
  const plan = await solve(problem, {
    method,
    timeLimitSeconds: job.timeLimitSeconds,
    gap: job.gap,
    onEvent(event) {
      if (event.type === "heatFixed") outcome.firstHeatSeconds ??= elapsed();
      else outcome.plans.push({ seconds: elapsed(), objective: event.objective });
    },
  });
  outcome.seconds = elapsed();
  outcome.bound = plan.bound;
  outcome.isProven = plan.stoppedBy === "proof";
}

async function runHighs(job: Job, problem: Problem, outcome: Outcome): Promise<void> {
  const highs = await loadHighs();
  const { callbackType, modelStatus } = highs.constants;
  const { timeLimitSeconds = Infinity, gap = 1e-4, target = Infinity } = job;
  highs.withModel({ format: "lp", data: exportModel(problem) }, (model) => {
    model.options.set({ output_flag: false, time_limit: timeLimitSeconds, mip_rel_gap: gap });
    // In case the process has to be ended.
    outcome.seconds = timeLimitSeconds;
    process.send?.(outcome);
    const elapsed = stopwatch();
    model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        outcome.plans.push({ seconds: elapsed(), objective: data.objective_function_value ?? 0 });
        process.send?.(outcome);
      },
      [callbackType.mipInterrupt](event) {
        if (outcome.plans.some(({ objective }) => objective >= target)) event.interrupt();
      },
    });
    outcome.seconds = elapsed();
    outcome.isProven = model.getModelStatus() === modelStatus.optimal;
    if (outcome.isProven)
      outcome.plans.push({ seconds: outcome.seconds, objective: model.getObjectiveValue() });
  });
}

const job = JSON.parse(process.argv[2] ?? "") as Job;
const problem = loadProblem(job.problem);
const outcome: Outcome = { lines: problem.orders.length, plans: [], seconds: 0, isProven: false };
await (job.solver === "highs"
  ? runHighs(job, problem, outcome)
  : runMethod(job, job.solver, problem, outcome));
outcome.peakMegabytes = process.resourceUsage().maxRSS / 1024;
// Node 20 can hang when it simply runs out of work right after heavy computing.
process.send?.(outcome, () => process.exit(0));
