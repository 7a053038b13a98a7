import { runs } from "@heatplan/db";
import { and, eq, inArray, lt, sql, type SQL } from "drizzle-orm";
import { secondsFromNow } from "../core/database-clock.ts";
import type { Plant } from "../core/plant.ts";
import { sendSignal } from "../core/signals.ts";
import { enqueue, type Chore } from "../jobs/queue.ts";
import { HEARTBEAT_SECONDS } from "./heartbeat.ts";
import { appendEvents } from "./run-log.ts";
import { SOLVE_TASK } from "./run-record.ts";

const MOST_ATTEMPTS = 3;
const SILENT_SECONDS = 5 * HEARTBEAT_SECONDS;

const INTERRUPTED = {
  en: "The run was interrupted and was not started again. Nothing was changed. Plan again.",
  zh: "运算被中断，且未重新开始。数据未作任何更改。请重新排产。",
};

/** Queues these runs again; one that was asked to stop, or that has used up its attempts, fails instead. */
export function restartRuns(plant: Plant, where: SQL | undefined): Promise<void> {
  return plant.db.transaction(async (tx) => {
    for (const run of await tx.select().from(runs).where(where).for("update", { skipLocked: true })) {
      if (run.stopRequested || run.attempt >= MOST_ATTEMPTS) {
        await appendEvents(tx, run, [{ type: "RunFailed", text: INTERRUPTED }]);
        continue;
      }
      await tx
        .update(runs)
        .set({ status: "queued", heartbeatAt: sql`now()` })
        .where(eq(runs.id, run.id));
      await enqueue(tx, SOLVE_TASK, run.id);
      await sendSignal(tx, { topics: ["RUNS"] });
    }
  });
}

/** Finds runs whose worker has gone silent, and queued ones whose job may have died with a worker. */
export const restartChore: Chore = {
  name: "restart runs",
  everySeconds: HEARTBEAT_SECONDS,
  run: (plant) =>
    restartRuns(
      plant,
      and(inArray(runs.status, ["queued", "running"]), lt(runs.heartbeatAt, secondsFromNow(-SILENT_SECONDS))),
    ),
};
