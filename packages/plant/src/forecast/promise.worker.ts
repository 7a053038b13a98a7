import {
  promiseDate,
  type DatePromise,
  type Enquiry,
  type Problem,
  type ScheduleDay,
} from "@heatplan/solver";
import { threadJob } from "../jobs/thread-job.ts";

export interface PromiseRequest {
  problem: Problem;
  days: ScheduleDay[];
  enquiry: Enquiry;
}

export type PromiseResult = Omit<DatePromise, "days">;

export default threadJob(({ problem, days, enquiry }: PromiseRequest): PromiseResult => {
  const { pours, lastPourDate, readyDate, limit } = promiseDate(problem, days, enquiry);
  return { pours, lastPourDate, readyDate, limit };
});
