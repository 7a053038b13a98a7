import { isDeepStrictEqual } from "node:util";
import { chunks } from "@heatplan/common";
import { auditLog, type Transaction } from "@heatplan/db";
import type { Actor } from "./permissions.ts";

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
const ROWS_PER_INSERT = 2000;

export async function writeAudit(
  tx: Transaction,
  actor: Actor,
  at: Date,
  entries: readonly AuditEntry[],
): Promise<void> {
  const rows = entries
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
  for (const chunk of chunks(rows, ROWS_PER_INSERT)) await tx.insert(auditLog).values(chunk);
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
