/** A run's events for a subscriber. They are read from the table, so each comes once and in order on any replica. */
import { groupBy, required } from "@heatplan/common";
import { runEvents, runs } from "@heatplan/db";
import { Repeater } from "@repeaterjs/repeater";
import DataLoader from "dataloader";
import { and, eq, gt } from "drizzle-orm";
import { permit, type Actor } from "../core/permissions.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import { requireRun } from "./read-runs.ts";
import type { RunEvent, RunEventBody } from "./run-record.ts";

interface Position {
  runId: string;
  after: number;
}

interface News {
  events: RunEvent[];
  ended: boolean;
}

const RETRY_MS = 1000;

/** The events after sequence `after`, stored and to come. Ends after the run's last. */
export async function watchRun(
  plant: Plant,
  actor: Actor,
  runId: string,
  after: number,
): Promise<AsyncIterable<RunEvent>> {
  permit(actor, "PLAN");
  const { id } = await requireRun(plant, runId);

  return new Repeater<RunEvent>(async (push, stop) => {
    let position = after;
    let wake = (): void => undefined;
    let stopped = false;
    const unsubscribe = plant.signals.onRun(id, () => wake());
    void stop.then(() => {
      stopped = true;
      wake();
    });

    while (!stopped) {
      // Made before the read, so that an event which commits during the read is not slept through.
      const woken = new Promise<void>((resolve) => (wake = resolve));
      const news = await readerOf(plant)
        .load({ runId: id, after: position })
        .catch((err: unknown) => {
          plant.logger.warn({ err, run: id }, "could not read events");
          setTimeout(wake, RETRY_MS);
        });
      for (const event of news?.events ?? []) {
        await push(event);
        position = event.sequence;
      }
      if (news?.ended) break;
      await woken;
    }
    unsubscribe();
    stop();
  });
}

/** One signal wakes all of a run's subscribers at once; they share one query. */
const readerOf = perPlant(
  (plant) =>
    new DataLoader<Position, News>(
      async (positions) => {
        const newsOf = new Map<string, News>();
        for (const [runId, ofRun] of groupBy(positions, (position) => position.runId)) {
          newsOf.set(
            runId,
            await readNews(plant, {
              runId,
              after: ofRun.reduce((least, { after }) => Math.min(least, after), Infinity),
            }),
          );
        }
        return positions.map(({ runId, after }) => {
          const { events, ended } = required(newsOf.get(runId), "a run's news");
          return { events: events.filter((event) => event.sequence > after), ended };
        });
      },
      { cache: false },
    ),
);

async function readNews({ db }: Plant, { runId, after }: Position): Promise<News> {
  const rows = await db
    .select({ endedAt: runs.endedAt, stored: runEvents })
    .from(runs)
    .leftJoin(runEvents, and(eq(runEvents.runId, runs.id), gt(runEvents.sequence, after)))
    .where(eq(runs.id, runId))
    .orderBy(runEvents.sequence);
  return {
    events: rows.flatMap(({ stored }) =>
      stored ? [{ ...(stored.event as RunEventBody), sequence: stored.sequence, at: stored.at }] : [],
    ),
    ended: rows[0]?.endedAt !== null,
  };
}
