import { addDays } from "@heatplan/common";
import { plans, releases, runs, snapshots } from "@heatplan/db";
import { and, eq, lt, notExists } from "drizzle-orm";
import { change } from "../core/change.ts";
import { secondsFromNow } from "../core/database-clock.ts";
import { SYSTEM } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings } from "../core/settings.ts";
import { removeSpentJobs, type Chore } from "../jobs/queue.ts";

const RUN_DAYS = 7;
const DRAFT_DAYS = 30;
const DAY_SECONDS = 86_400;

/** Removes old runs with their events, old drafts, and snapshots that nothing uses. A plan with a released day stays. */
export async function prunePlans(plant: Plant): Promise<void> {
  const { today } = await readSettings(plant);
  await change(plant, SYSTEM, async ({ tx, at }) => {
    await tx.delete(runs).where(lt(runs.endedAt, secondsFromNow(-RUN_DAYS * DAY_SECONDS)));
    await tx
      .delete(plans)
      .where(
        and(
          lt(plans.updatedAt, new Date(at.getTime() - DRAFT_DAYS * DAY_SECONDS * 1000)),
          lt(plans.date, addDays(today, -DRAFT_DAYS)),
          notExists(tx.select().from(releases).where(eq(releases.planId, plans.id))),
        ),
      );
    await tx
      .delete(snapshots)
      .where(
        and(
          lt(snapshots.usedAt, secondsFromNow(-DAY_SECONDS)),
          notExists(tx.select().from(plans).where(eq(plans.snapshotId, snapshots.id))),
          notExists(tx.select().from(runs).where(eq(runs.snapshotId, snapshots.id))),
        ),
      );
  });
  await removeSpentJobs(plant.db);
}

export const pruneChore: Chore = { name: "prune plans", everySeconds: 3600, run: prunePlans };
