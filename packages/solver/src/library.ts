/** What `heatplan/solver` gives to other programs. All of it is kept for good, so helpers stay in index.ts. */
export { BOOK_KINDS, type BookKind } from "./books/book-kinds.ts";
export { generateBook } from "./books/generate-book.ts";
export { exportModel } from "./export/export-model.ts";
export { bottlenecks } from "./forecast/bottlenecks.ts";
export { outlook } from "./forecast/outlook.ts";
export { ENQUIRY_ID, promiseDate } from "./forecast/promise-date.ts";
export { measurePlan } from "./plan/measure-plan.ts";
export { GOALS, MAX_SCHEDULE_DAYS, METHODS } from "./plan/plan.ts";
export { problemAfter } from "./plan/problem-after.ts";
export { parseProblem } from "./problem/parse-problem.ts";
export { priorities } from "./problem/priorities.ts";
export { CREDIT_GRADES, DEFAULT_WEIGHTS } from "./problem/problem.ts";
export { ProblemError } from "./problem/problem-error.ts";
export { explainUnplanned } from "./reasons/explain-unplanned.ts";
export { checkPlan, checkSchedule } from "./rules/check.ts";
export { schedule } from "./schedule/schedule.ts";
export { solve } from "./solve.ts";

// The declarations keep these files' constants as values, so each of those is exported above.
export type { Bottleneck } from "./forecast/bottlenecks.ts";
export type { LineOutlook } from "./forecast/outlook.ts";
export type * from "./forecast/promise-date.ts";
export type { HeatMeasure, HeatWeights, ItemMeasure, PlanMeasure } from "./plan/measure-plan.ts";
export type * from "./plan/plan.ts";
export type * from "./problem/problem.ts";
export type * from "./solve-options.ts";
export type { Priority } from "./problem/priorities.ts";
export type { Reason } from "./reasons/explain-unplanned.ts";
export type { Violation } from "./rules/violation.ts";
