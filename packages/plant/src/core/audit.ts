import { isDeepStrictEqual } from "node:util";
import { chunks } from "@heatplan/common";
import { auditLog, type Transaction } from "@heatplan/db";
import type { Actor } from "./permissions.ts";
import { ROWS_PER_WRITE, writeRows } from "./write-rows.ts";

export const AUDIT_SUBJECTS = [
  "weights",
  "settings",
  "calendar",
  "family",
  "flask",
  "furnace",
  "customer",
  "casting",
  "orderLine",
  "import",
  "plan",
  "heat",
  "user",
  "apiKey",
  "erp",
] as const;
export type AuditSubject = (typeof AUDIT_SUBJECTS)[number];

export const AUDIT_ACTIONS = [
  "create",
  "update",
  "delete",
  "import",
  "release",
  "withdraw",
  "report",
  "correct",
] as const;
export type AuditAction = (typeof AUDIT_ACTIONS)[number];

/** Pass whole records: where both are given, only the fields that differ are kept. Never pass a secret. */
export interface AuditEntry {
  subject: AuditSubject;
  /** The record's code, id or number. */
  key: string;
  action: AuditAction;
  before?: object;
  after?: object;
}

const BOOKKEEPING = new Set(["version", "revision", "createdAt"]);

export async function writeAudit(
  tx: Transaction,
  actor: Actor,
  at: Date,
  entries: readonly AuditEntry[],
): Promise<void> {
  for (const chunk of chunks(entries, ROWS_PER_WRITE)) {
    const rows = chunk
      .map(({ before, after, ...entry }) => ({
        ...entry,
        at,
        actorId: actor.id,
        actorName: actor.name,
        before: fieldsThatDiffer(before, after),
        after: fieldsThatDiffer(after, before),
      }))
      .filter(
        ({ action, before, after }) => action !== "update" || Object.keys({ ...before, ...after }).length > 0,
      );
    await writeRows(tx, auditLog, rows);
  }
}

function fieldsThatDiffer(record: object | undefined, other: object = {}): Record<string, unknown> | null {
  if (!record) return null;
  const others = new Map<string, unknown>(Object.entries(other));
  return Object.fromEntries(
    Object.entries(record).filter(
      ([field, value]) => !BOOKKEEPING.has(field) && !isDeepStrictEqual(value, others.get(field)),
    ),
  );
}
