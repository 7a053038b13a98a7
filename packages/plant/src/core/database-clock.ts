/**
 * Leases, heartbeats and the queue run on the database's clock, which all processes share. The foundry's own records
 * run on `plant.now`. A column is only ever compared with the clock that wrote it.
 */
import { sql, type SQL } from "drizzle-orm";

/** Negative for a time in the past. */
export function secondsFromNow(seconds: number): SQL {
  return sql`now() + make_interval(secs => ${seconds})`;
}
