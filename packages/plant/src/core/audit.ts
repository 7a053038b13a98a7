import { chunks } from "@heatplan/common";
import { auditLog, type Transaction } from "@heatplan/db";
import type { Actor } from "./permissions.ts";
import { isSame } from "./same.ts";
import { ROWS_PER_WRITE, writeRows } from "./write-rows.ts";

export const AUDIT_SUBJECTS = [
  "weights",
  "settings",
  "calendar",
  "family",
  "flask",
  "furnace",
  "moldingArea",
  "customer",
  "casting",
  "orderLine",
  "promise",
  "import",
  "plan",
  "heat",
  "user",
  "apiKey",
  "erp",
  "grade",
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
  "move",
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

const BOOKKEEPING = new Set([
  ...["version", "revision", "createdAt", "moldReporting"],
  ...["statedGrade", "statedPouredKg", "formerDueDate", "leftBookAt", "wasHeld", "replacedValues"],
  ...["settledDeliveredPieces", "settledElsewherePieces", "earlierCounts"],
]);

/** A field that the plant keeps for itself. Neither the log nor a preview shows it. */
export function isBookkeeping(field: string): boolean {
  return BOOKKEEPING.has(field);
}

export async function writeAudit(
  tx: Transaction,
  actor: Actor,
  at: Date,
  entries: readonly AuditEntry[],
): Promise<void> {
  for (const chunk of chunks(entries, ROWS_PER_WRITE)) {
    const rows = chunk
      .map(({ subject, key, action, before, after }) => ({
        subject,
        key,
        action,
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
  const differing: Record<string, unknown> = {};
  for (const field in record) {
    const value = (record as Record<string, unknown>)[field];
    if (!BOOKKEEPING.has(field) && !isSame(value, Reflect.get(other, field))) differing[field] = value;
  }
  return differing;
}
