/**
 * Wake-up calls between all processes on one database, over LISTEN/NOTIFY. A signal carries no data and may be
 * sent without cause: whoever is woken reads the tables.
 */
import { EventEmitter } from "node:events";
import { sql } from "drizzle-orm";
import type { Connection, Database, Transaction } from "@heatplan/db";

export const TOPICS = [
  "ORDERS",
  "MASTER_DATA",
  "SETTINGS",
  "RUNS",
  "PLANS",
  "HEATS",
  "FORECAST",
  "ACCESS",
  "ERP",
] as const;
export type Topic = (typeof TOPICS)[number];

export interface Signal {
  topics?: readonly Topic[];
  /** The id of a run that has new events or was asked to stop. */
  run?: string;
}

/** Each `on` method returns the function that ends the listening. */
export interface Signals {
  onTopics(listener: (topics: readonly Topic[]) => void): () => void;
  onRun(runId: string, listener: () => void): () => void;
  /** Wakes every listener in this process. */
  wakeAll(): void;
}

const CHANNEL = "heatplan";

/** Inside a transaction, the signal goes out at its commit. */
export async function sendSignal(db: Database | Transaction, signal: Signal): Promise<void> {
  await db.execute(sql`select pg_notify(${CHANNEL}, ${JSON.stringify(signal)})`);
}

export async function listenForSignals(connection: Connection): Promise<Signals> {
  const topics = new EventEmitter().setMaxListeners(0);
  const runs = new EventEmitter().setMaxListeners(0);

  function receive(payload: string): void {
    const signal = JSON.parse(payload) as Signal;
    if (signal.topics) topics.emit("change", signal.topics);
    if (signal.run) runs.emit(signal.run);
  }

  // Whatever was sent while the connection was down is lost, so a reconnect wakes everyone.
  function wakeAll(): void {
    topics.emit("change", TOPICS);
    for (const runId of runs.eventNames()) runs.emit(runId);
  }

  await connection.sql.listen(CHANNEL, receive, wakeAll);
  return {
    onTopics: (listener) => subscribe(topics, "change", listener),
    onRun: (runId, listener) => subscribe(runs, runId, listener),
    wakeAll,
  };
}

function subscribe(
  emitter: EventEmitter,
  name: string,
  listener: (topics: readonly Topic[]) => void,
): () => void {
  emitter.on(name, listener);
  return () => emitter.off(name, listener);
}
