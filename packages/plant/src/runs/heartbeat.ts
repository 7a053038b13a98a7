import { runs } from "@heatplan/db";
import { sql } from "drizzle-orm";
import type { Plant } from "../core/plant.ts";
import { stillHeld, type Attempt } from "./run-log.ts";

export const HEARTBEAT_SECONDS = 3;

export interface HeartbeatListener {
  onStopRequested: () => void;
  onLost: () => void;
}

/** The signal that tells a run's worker to stop. */
export function stopSignalOf(runId: string): string {
  return `stop ${runId}`;
}

/** Shows that the run's worker is alive, until the returned function is called. */
export function startHeartbeat(
  plant: Plant,
  run: Attempt,
  { onStopRequested, onLost }: HeartbeatListener,
): () => void {
  function beat(): void {
    plant.db
      .update(runs)
      .set({ heartbeatAt: sql`now()` })
      .where(stillHeld(run))
      .returning({ stopRequested: runs.stopRequested })
      .then(([held]) => {
        if (!held) onLost();
        else if (held.stopRequested) onStopRequested();
      })
      .catch((err: unknown) => plant.logger.warn({ err, run: run.id }, "heartbeat failed"));
  }

  const timer = setInterval(beat, HEARTBEAT_SECONDS * 1000);
  const unsubscribe = plant.signals.onRun(stopSignalOf(run.id), beat);
  // A stop may have been asked for just before the listening began.
  beat();
  return () => {
    clearInterval(timer);
    unsubscribe();
  };
}
