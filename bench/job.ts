/** One solver on one problem, in a process of its own: its memory is its own, and it can be ended. */
import { fork } from "node:child_process";
import { once } from "node:events";
import type { Method } from "../packages/solver/src/index.ts";
import type { Case } from "./cases.ts";

export type Solver = Method | "highs";

/** HiGHS looks at its clock only now and then. */
const GRACE_SECONDS = 5;

export interface Job {
  problem: Case;
  solver: Solver;
  timeLimitSeconds?: number;
  gap?: number;
  isCold: boolean;
  /** HiGHS stops on reaching this objective. */
  target?: number;
}

export interface Outcome {
  lines: number;
  /** Each better plan, with the seconds since the start. */
  plans: { seconds: number; objective: number }[];
  firstHeatSeconds?: number;
  seconds: number;
  bound?: number;
  isProven: boolean;
  peakMegabytes?: number;
}

/** The runner sends the outcome so far when its clock starts, and again whenever that changes. */
export async function runJob(job: Job): Promise<Outcome> {
  const child = fork(new URL("runner.js", import.meta.url), [JSON.stringify(job)]);
  let outcome: Outcome | undefined;
  let timer: NodeJS.Timeout | undefined;
  child.on("message", (message: Outcome) => {
    outcome = message;
    if (job.solver !== "highs" || job.timeLimitSeconds === undefined) return;
    timer ??= setTimeout(() => child.kill("SIGKILL"), (job.timeLimitSeconds + GRACE_SECONDS) * 1000);
  });
  const [exitCode] = (await once(child, "close")) as [number | null];
  clearTimeout(timer);
  if (outcome && (exitCode === 0 || job.solver === "highs")) return outcome;
  throw new Error(`${job.solver} failed on ${job.problem.name}.`);
}
