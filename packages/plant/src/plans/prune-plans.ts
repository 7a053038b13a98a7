import { plans, releases, runs, snapshots } from "@heatplan/db";
import { and, eq, lt, notExists, sql, type SQL } from "drizzle-orm";
import { change } from "../core/change.ts";
import { SYSTEM } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { removeSpentJobs, type Chore } from "../jobs/queue.ts";

const RUN_DAYS = 7;
const DRAFT_DAYS = 30;

function daysAgo(days: number): SQL {
  return sql`now() - make_interval(days => ${days})`;
}

/** Removes old runs with their events, old drafts, and snapshots that nothing uses. A plan with a released day stays. */
export async function prunePlans(plant: Plant): Promise<void> {
  await change(plant, SYSTEM, async ({ tx }) => {
    await tx.delete(runs).where(lt(runs.endedAt, daysAgo(RUN_DAYS)));
    await tx
      .delete(plans)
      .where(
        and(
          lt(plans.updatedAt, daysAgo(DRAFT_DAYS)),
          lt(plans.date, daysAgo(DRAFT_DAYS)),
          notExists(tx.select().from(releases).where(eq(releases.planId, plans.id))),
        ),
      );
    await tx
      .delete(snapshots)
      .where(
        and(
          lt(snapshots.usedAt, daysAgo(1)),
          notExists(tx.select().from(plans).where(eq(plans.snapshotId, snapshots.id))),
          notExists(tx.select().from(runs).where(eq(runs.snapshotId, snapshots.id))),
        ),
      );
  });
  await removeSpentJobs(plant.db);
}

export const pruneChore: Chore = { name: "prune plans", everySeconds: 3600, run: prunePlans };
