export { planDefaults, type FurnaceDay, type PlanDefaults } from "./plan-defaults.ts";
export { listRuns, readRun, type Run } from "./read-runs.ts";
export { RUN_STATUSES, type RunEvent } from "./run-record.ts";
export { MOST_OPEN_RUNS, replan, startRun } from "./start-run.ts";
export * from "./stop-run.ts";
export * from "./watch-run.ts";
