import { chunks, sumBy } from "@heatplan/common";
import {
  castings,
  customers,
  families,
  familyGrades,
  flasks,
  furnaces,
  grades,
  moldingAreas,
  orderLines,
} from "@heatplan/db";
import type { PgTable } from "drizzle-orm/pg-core";
import { type AuditEntry, type AuditSubject, isBookkeeping, writeAudit } from "../core/audit.ts";
import type { Change } from "../core/change.ts";
import { isAmong } from "../core/changed-records.ts";
import { ROWS_PER_WRITE, updateRows, writeRows } from "../core/write-rows.ts";
import { keepFamilyColors } from "../master-data/family-colors.ts";
import { recountRegraded } from "../orders/recount.ts";
import { welcomeLines } from "../orders/new-lines.ts";
import { balanceStock, usesStock, type Written } from "../stock/balance-stock.ts";
import { countStock } from "../stock/count-stock.ts";
import { changedFields, type Edit, isChange, needsWriting, shownFields } from "./overlay.ts";
import { writeSourceMemory } from "./source-memory.ts";
import type { Staging, StoredLine } from "./staging.ts";

/** Hears the share of the records that are written so far. */
export type OnProgress = (share: number) => Promise<void>;

type AnyEdit = Edit<{ version: number }>;

export interface Write {
  table: PgTable;
  subject: AuditSubject;
  edits: AnyEdit[];
}

/** What differs, and nothing else: importing the same rows again leaves no trace. */
export function writesOf(staging: Staging): Write[] {
  const all: Write[] = [
    { table: flasks, subject: "flask", edits: staging.flasks.edits() },
    { table: moldingAreas, subject: "moldingArea", edits: staging.moldingAreas.edits() },
    { table: furnaces, subject: "furnace", edits: staging.furnaces.edits() },
    { table: families, subject: "family", edits: staging.families.edits() },
    { table: grades, subject: "grade", edits: staging.grades.edits() },
    { table: customers, subject: "customer", edits: staging.customers.edits() },
    { table: castings, subject: "casting", edits: staging.castings.edits() },
    { table: orderLines, subject: "orderLine", edits: staging.lines.edits() },
  ];
  return all.map((write) => ({ ...write, edits: write.edits.filter(needsWriting) }));
}

export async function writeEdits(
  work: Change,
  writes: readonly Write[],
  onProgress?: OnProgress,
): Promise<void> {
  const total = sumBy(writes, ({ edits }) => edits.length);
  let written = 0;
  for (const write of writes) {
    if (write.table === families && write.edits.length > 0) await keepFamilyColors(work);
    for (const edits of chunks(write.edits, ROWS_PER_WRITE)) {
      await writeChunk(work, { ...write, edits });
      written += edits.length;
      await onProgress?.(written / total);
    }
  }
}

/** What follows from the edits once they are written. The plant must be waiting. */
export async function finishImport(work: Change, staging: Staging): Promise<void> {
  const places = staging.families
    .edits()
    .filter(isChange)
    .flatMap(({ key, after }) => after.grades.map((grade) => ({ grade, family: key })));
  await writeRows(work.tx, familyGrades, places, "grade");

  const added: StoredLine[] = [];
  const regraded: string[] = [];
  for (const { key, before, after } of staging.lines.edits()) {
    if (!before) added.push(after);
    else if (before.grade !== after.grade) regraded.push(key);
  }
  if (regraded.length > 0) await recountRegraded(work.tx, isAmong(orderLines.id, regraded));
  if (await usesStock(work.tx)) await balanceStock(work, writtenForStock(staging));
  if (staging.lines.edits().length > 0) await writeSourceMemory(work.tx, staging.memory);
  await welcomeLines(work, added);
  if (staging.stockFigures.length > 0) await countStock(work, staging.stockFigures);
}

function writtenForStock({ lines, castings }: Staging): Written {
  const written = lines.edits().filter(needsWriting);
  return {
    lines: written.filter(isChange).map(({ after }) => after),
    alsoLines: written.filter((edit) => !isChange(edit)).map(({ after }) => after),
    castings: [
      ...written.flatMap(({ before, after }) =>
        before && before.casting !== after.casting ? before.casting : [],
      ),
      ...castings
        .edits()
        .flatMap(({ key, before, after }) => (before && before.grade !== after.grade ? key : [])),
    ],
  };
}

async function writeChunk({ tx, actor, at, touch }: Change, { table, subject, edits }: Write): Promise<void> {
  // A family's grades are in a table of their own.
  const isColumn = (field: string): boolean => table !== families || field !== "grades";
  const key = table === orderLines ? "id" : "code";
  const [first] = edits;
  const added = edits.flatMap(({ before, after }) => (before ? [] : after));
  await writeRows(tx, table, added, undefined, Object.keys(first?.after ?? {}).filter(isColumn));

  const changed = edits.filter(({ before }) => before);
  const fields = [...new Set(changed.flatMap(changedFields))].filter(isColumn);
  const updated = changed.map((edit) => ({
    ...edit.after,
    version: edit.after.version + Number(isChange(edit)),
  }));
  await updateRows(tx, table, updated, key, [...fields, "version"]);

  const logged = edits.filter((edit) => !edit.before || shownFields(edit).length > 0);
  await writeAudit(
    tx,
    actor,
    at,
    logged.map((edit) => auditEntryOf(subject, edit)),
  );
  touch(table === orderLines ? "ORDERS" : "MASTER_DATA");
}

function auditEntryOf(subject: AuditSubject, { key, before, after }: AnyEdit): AuditEntry {
  return before
    ? { subject, key, action: "update", before, after }
    : { subject, key, action: "create", after: given(after) };
}

/** The log of a new record lists what it was given, not what it lacks. */
function given(record: Record<string, unknown>): object {
  const values: Record<string, unknown> = {};
  for (const field in record) {
    const value = record[field];
    if (value && field !== "lineKey" && !isBookkeeping(field)) values[field] = value;
  }
  return values;
}
