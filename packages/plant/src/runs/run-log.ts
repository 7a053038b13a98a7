/** Writing to a run. Every write names its attempt, so a worker that has lost the run changes nothing. */
import { runEvents, runs, type Transaction } from "@heatplan/db";
import { and, eq, inArray, sql, type SQL } from "drizzle-orm";
import { sendSignal } from "../core/signals.ts";
import type { RunEventBody, RunRecord } from "./run-record.ts";

export type Attempt = Pick<RunRecord, "id" | "attempt">;

/** The run has ended, or has passed to another attempt. */
export class LostRun extends Error {}

export function stillHeld({ id, attempt }: Attempt): SQL | undefined {
  return and(eq(runs.id, id), eq(runs.attempt, attempt), inArray(runs.status, ["queued", "running"]));
}

/** Numbers the events under the run's row lock, so they commit in order and without gaps. A last event ends the run. */
export async function appendEvents(
  tx: Transaction,
  run: Attempt,
  events: readonly RunEventBody[],
): Promise<void> {
  const lastType = events.at(-1)?.type;
  const status = lastType === "RunFinished" ? "finished" : lastType === "RunFailed" ? "failed" : undefined;
  const [held] = await tx
    .update(runs)
    .set({
      lastSequence: sql`${runs.lastSequence} + ${events.length}`,
      ...(status && { status, endedAt: sql`now()` }),
    })
    .where(stillHeld(run))
    .returning({ lastSequence: runs.lastSequence });
  if (!held) throw new LostRun();

  const first = held.lastSequence - events.length + 1;
  await tx
    .insert(runEvents)
    .values(events.map((event, index) => ({ runId: run.id, sequence: first + index, event })));
  await sendSignal(tx, { run: run.id, topics: status && ["RUNS", "PLANS"] });
}
