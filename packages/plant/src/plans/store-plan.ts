import { required } from "@heatplan/common";
import { plans } from "@heatplan/db";
import type { Reader } from "../core/settings.ts";
import type { PlanRecord } from "./plan-record.ts";
import { describeDays, totalsOf, type RankedProblem } from "./planned-heat.ts";

type NewPlan = Pick<
  PlanRecord,
  "runId" | "snapshotId" | "request" | "search" | "content" | "createdBy" | "createdAt"
>;

/** Stores a search's result as a new draft, and returns its id. */
export async function storePlan(db: Reader, ranked: RankedProblem, plan: NewPlan): Promise<string> {
  const totals = totalsOf(describeDays(ranked, plan.content.days));
  const [row] = await db
    .insert(plans)
    .values({ ...plan, date: plan.request.date, totals, updatedAt: plan.createdAt })
    .returning({ id: plans.id });
  return required(row, "the new plan").id;
}
