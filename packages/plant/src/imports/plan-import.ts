/** Works out, in memory, all that an import would do. The preview shows this plan, and the commit writes it. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import { chunks, type Text } from "@heatplan/common";
import {
  applyRules,
  type CheckedRows,
  codeKey,
  type OrderRow,
  type RowError,
  type RowOfKind,
  sameThroughout,
  type SheetKind,
} from "@heatplan/intake";
import type { Actor } from "../core/permissions.ts";
import type { Reader } from "../core/settings.ts";
import { ROWS_PER_WRITE } from "../core/write-rows.ts";
import { draftCasting, draftCustomer, draftFamily, draftFlask, draftFurnace } from "./draft-master-data.ts";
import { draftOrderLine } from "./draft-order-line.ts";
import { type Drafts, readDrafts, remark, type StoredLine } from "./drafts.ts";
import { matchLines, PLANT_SOURCE } from "./match-lines.ts";
import { REMARKS, wordRemark } from "./remarks.ts";
import { isLive } from "./stored-line.ts";

export interface Batch<Kind extends SheetKind = SheetKind> extends CheckedRows<RowOfKind[Kind]> {
  kind: Kind;
  /** Where order lines come from; `PLANT_SOURCE` when left out. */
  source?: string;
  /** The rows are all of the source's open lines, so its other lines are closed. */
  isWholeBook?: boolean;
}

export interface ImportPlan {
  kind: SheetKind;
  drafts: Drafts;
  /** The reader's errors, and those that only the plant's data shows. Their rows are not in the drafts. */
  errors: RowError[];
  notices: Text[];
}

type Drafter<Kind extends SheetKind> = (drafts: Drafts, batch: Batch<Kind>) => Promise<RowError[]>;

const DRAFTERS: { [Kind in SheetKind]: Drafter<Kind> } = {
  orderLines: draftOrderLines,
  castings: (drafts, { rows }) => draftEach(rows, (row) => draftCasting(drafts, row)),
  customers: (drafts, { rows }) => draftEach(rows, (row) => draftCustomer(drafts, row)),
  families: (drafts, { rows }) => draftEach(rows, (row) => draftFamily(drafts, row)),
  flasks: (drafts, { rows }) => draftEach(rows, (row) => draftFlask(drafts, row)),
  furnaces: (drafts, { rows }) => draftEach(rows, (row) => draftFurnace(drafts, row)),
};

export async function planImport<Kind extends SheetKind>(
  reader: Reader,
  actor: Actor,
  batch: Batch<Kind>,
): Promise<ImportPlan> {
  const drafts = await readDrafts(reader, actor, batch.kind === "orderLines");
  const found = await DRAFTERS[batch.kind](drafts, batch);
  return {
    kind: batch.kind,
    drafts,
    errors: [...batch.errors, ...found].sort((a, b) => a.row - b.row),
    notices: [...drafts.remarks].map(([about, codes]) => wordRemark(about, codes)),
  };
}

async function draftEach<Row>(
  rows: readonly Row[],
  draft: (row: Row) => RowError | undefined,
): Promise<RowError[]> {
  const errors: RowError[] = [];
  for (const chunk of chunks(rows, ROWS_PER_WRITE)) {
    await letOthersRun();
    errors.push(...chunk.flatMap((row) => draft(row) ?? []));
  }
  return errors;
}

async function draftOrderLines(drafts: Drafts, batch: Batch<"orderLines">): Promise<RowError[]> {
  const { source = PLANT_SOURCE, ended = [], isWholeBook = false } = batch;
  // The plant keeps these once for a customer or a casting, where a problem file keeps them for each line.
  const { rows, errors: conflicts } = applyRules<OrderRow>(batch.rows, [
    sameThroughout("customer", "credit"),
    sameThroughout("casting", "flasks"),
    sameThroughout("casting", "finishingDays"),
  ]);
  await letOthersRun();
  const { lineOf, replaced, maybeMoved } = matchLines(
    { rows, ended, source, isWholeBook },
    drafts.storedLines,
  );
  const refused = await draftEach(rows, (row) => {
    const error = draftOrderLine(drafts, row, source, lineOf.get(row));
    return error && { ...error, order: row.order };
  });

  const errors = [...conflicts, ...refused];
  remarkOnIncompleteCastings(drafts);
  for (const { order } of maybeMoved) remark(drafts, REMARKS.takenAsNewCallOff, order);
  for (const line of ended.flatMap((row) => lineOf.get(row) ?? []).filter(isLive)) close(drafts, line);
  const expected = drafts.storedLines.filter(
    (line) => line.source === source && (isWholeBook || replaced.has(line)),
  );
  closeMissingLines(drafts, expected, [...batch.errors, ...errors], rows.length + ended.length);
  return errors;
}

function remarkOnIncompleteCastings(drafts: Drafts): void {
  for (const { after: casting } of drafts.castings.edits()) {
    const isComplete = casting.grade !== null && casting.pouredKg !== null && casting.moldsPerDay !== null;
    if (!isComplete) remark(drafts, REMARKS.needsCastingData, casting.code);
  }
}

function closeMissingLines(
  drafts: Drafts,
  expected: StoredLine[],
  errors: RowError[],
  rowCount: number,
): void {
  const doubtful = new Set(errors.map(({ order }) => order && codeKey(order)));
  const missing = expected.filter((line) => isLive(line) && !drafts.lines.wasTouched(line));
  for (const line of missing) {
    const mayBeInError = [undefined, codeKey(line.orderNumber), codeKey(line.id)].some((order) =>
      doubtful.has(order),
    );
    if (mayBeInError) remark(drafts, REMARKS.notClosedForErrors, line.id);
    else if (rowCount === 0) remark(drafts, REMARKS.notClosedForNoRows, line.id);
    else close(drafts, line);
  }
}

function close(drafts: Drafts, line: StoredLine): void {
  drafts.lines.put({ ...line, status: "closed" });
  if (line.releasedPieces > 0) remark(drafts, REMARKS.closedWithReleased, line.id);
}
