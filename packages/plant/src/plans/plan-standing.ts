/** How much of a plan is with the shop. */
import type { Plan } from "./read-plans.ts";

export const PLAN_STANDINGS = ["draft", "superseded", "partly-released", "released", "withdrawn"] as const;

export interface PlanProgress {
  standing: (typeof PLAN_STANDINGS)[number];
  /** The days that have heats. */
  days: number;
  /** Neither counts what was withdrawn since. */
  releasedDays: number;
  releasedHeats: number;
}

export function progressOf(plan: Plan): PlanProgress {
  const standingHeats = plan.releases.map(({ heats }) =>
    heats.filter(({ status }) => status !== "withdrawn"),
  );
  const releasedHeats = standingHeats.flat().length;
  return {
    standing: standingOf(plan, releasedHeats),
    days: plan.content.days.filter(({ heats }) => heats.length > 0).length,
    releasedDays: standingHeats.filter((heats) => heats.length > 0).length,
    releasedHeats,
  };
}

function standingOf(
  { releases, isSuperseded, totals }: Plan,
  releasedHeats: number,
): PlanProgress["standing"] {
  if (releases.length === 0) return isSuperseded ? "superseded" : "draft";
  if (releasedHeats === 0) return "withdrawn";
  return releasedHeats < totals.heatCount ? "partly-released" : "released";
}
