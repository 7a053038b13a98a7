import { schedule, type Goal, type Problem } from "@heatplan/solver";
import { forecastHeats } from "../forecast/projection.ts";
import { threadJob } from "../jobs/thread-job.ts";

export interface EstimateRequest {
  problem: Problem;
  goal: Goal;
  days: number;
  work: number;
}

export default threadJob(async ({ problem, ...options }: EstimateRequest, { shouldStop }) => {
  if (shouldStop()) return [];
  return forecastHeats(
    problem,
    (await schedule(problem, { ...options, allowsForScrap: true, shouldStop })).days,
  );
});
