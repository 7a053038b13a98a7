import { runs } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { sendSignal } from "../core/signals.ts";
import { stopSignalOf } from "./heartbeat.ts";
import { requireRun } from "./read-runs.ts";
import { appendEvents, stillHeld } from "./run-log.ts";

const NEVER_BEGAN = { en: "The run was stopped before it began.", zh: "运算在开始前已被停止。" };

/** A running search ends with its best plan so far. A run that has ended stays as it is. Resolves to the run's id. */
export async function stopRun(plant: Plant, actor: Actor, runId: string): Promise<string> {
  permit(actor, "PLAN");
  const { id } = await requireRun(plant, runId);
  await plant.db.transaction(async (tx) => {
    const [run] = await tx.select().from(runs).where(eq(runs.id, id)).for("update");
    if (!run) return;
    await tx.update(runs).set({ stopRequested: true }).where(stillHeld(run));
    if (run.status === "queued") await appendEvents(tx, run, [{ type: "RunFailed", text: NEVER_BEGAN }]);
    if (run.status === "running") await sendSignal(tx, { run: stopSignalOf(id) });
  });
  return id;
}
