/** One forecast is computed at a time, across all processes. The lease runs on the database's clock. */
import { forecastLease } from "@heatplan/db";
import { eq, gt, lte, sql, type SQL } from "drizzle-orm";
import { secondsFromNow } from "../core/database-clock.ts";
import type { Reader } from "../core/settings.ts";

/** How long a killed worker keeps the next one waiting. */
const LEASE_SECONDS = 15;
export const RENEW_SECONDS = 3;
const PAUSE_AFTER_FAILURE_SECONDS = 30;

export async function isLeaseHeld(db: Reader): Promise<boolean> {
  return (await db.$count(forecastLease, gt(forecastLease.heldUntil, sql`now()`))) > 0;
}

/** The attempt's number, or nothing while another worker holds the lease. */
export async function takeLease(db: Reader): Promise<number | undefined> {
  const heldUntil = secondsFromNow(LEASE_SECONDS);
  const [lease] = await db
    .insert(forecastLease)
    .values({ heldUntil })
    .onConflictDoUpdate({
      target: forecastLease.id,
      set: { heldUntil, attempt: sql`${forecastLease.attempt} + 1` },
      setWhere: lte(forecastLease.heldUntil, sql`now()`),
    })
    .returning();
  return lease?.attempt;
}

/** False when a later attempt has taken over. */
export function renewLease(db: Reader, attempt: number): Promise<boolean> {
  return updateLease(db, attempt, { heldUntil: secondsFromNow(LEASE_SECONDS) });
}

/** False when a later attempt has taken over. Otherwise nobody can take over until the transaction ends. */
export function endLease(db: Reader, attempt: number, { failed = false } = {}): Promise<boolean> {
  return updateLease(db, attempt, {
    // Spends the token, so that a renewal still on its way cannot take the lease again.
    attempt: attempt + 1,
    heldUntil: secondsFromNow(failed ? PAUSE_AFTER_FAILURE_SECONDS : -1),
    failed,
  });
}

async function updateLease(
  db: Reader,
  attempt: number,
  values: { heldUntil: SQL; attempt?: number; failed?: boolean },
): Promise<boolean> {
  const rows = await db
    .update(forecastLease)
    .set(values)
    .where(eq(forecastLease.attempt, attempt))
    .returning();
  return rows.length > 0;
}
