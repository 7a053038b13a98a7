export * from "./compare-plans.ts";
export * from "./consequences.ts";
export { undoEdit, type DraftEdit, type DraftTarget } from "./edit-plan.ts";
export * from "./edits.ts";
export * from "./export-plan.ts";
export * from "./left-out.ts";
export { followsPolicy } from "./plan-policy.ts";
export { PLAN_STARTS, type FurnaceSetting, type PlanRequest, type PlanTotals } from "./plan-record.ts";
export {
  daysOf,
  gapOf,
  noticesOf,
  pinCostOf,
  qualityOf,
  warningsOf,
  type PinCost,
  type PlanQuality,
} from "./plan-view.ts";
export type { PlannedDay, PlannedHeat } from "./planned-heat.ts";
export {
  listPlans,
  PLAN_SORTS,
  PLAN_STATUSES,
  readPlans,
  releasedAs,
  type Plan,
  type Release,
} from "./read-plans.ts";
export * from "./plan-standing.ts";
export { releasePlan } from "./release-plan.ts";
