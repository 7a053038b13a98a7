/** What a batch of order rows does to the plant's lines: to those that it lists, and to those that it lacks. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import {
  applyRules,
  codeKey,
  type LineRow,
  type OrderRow,
  type RowError,
  sameThroughout,
} from "@heatplan/intake";
import { deliveredPiecesOf } from "../book/line-counts.ts";
import { PLANT_SOURCE } from "../orders/new-lines.ts";
import type { Batch } from "./batch.ts";
import { identifyCustomers } from "./identify-customers.ts";
import { matchLines } from "./match-lines.ts";
import { REMARKS } from "./remarks.ts";
import { respellCodes } from "./respell-codes.ts";
import { stageOrderLine } from "./stage-order-line.ts";
import { remark, stageEach, type Staging, type StoredLine } from "./staging.ts";
import { hasLeftBook, isLive } from "./stored-line.ts";

export async function stageOrderLines(staging: Staging, batch: Batch<"orderLines">): Promise<RowError[]> {
  const { source = PLANT_SOURCE, isWholeBook = false } = batch;
  // The plant keeps these once for a customer or a casting, where a problem file keeps them for each line.
  const { rows, errors: conflicts } = applyRules<OrderRow>(respellCodes(staging, batch.rows), [
    sameThroughout("customer", "credit"),
    sameThroughout("casting", "flasks"),
    sameThroughout("casting", "finishingDays"),
  ]);
  const ended = batch.ended?.length ? respellCodes(staging, batch.ended) : [];
  await letOthersRun();
  const gradeOf = (line: StoredLine): string | null =>
    line.statedGrade ?? line.grade ?? staging.castings.find(line.casting)?.grade ?? null;
  const { lineOf, repeated, replaced, maybeMoved, maybeRepeated } = matchLines(
    { rows, ended, source, isWholeBook, gradeOf, retired: staging.memory.retired },
    staging.storedLines,
  );
  await letOthersRun();
  noteIncompleteBooks(staging, rows, lineOf);
  const identified = identifyCustomers(staging, rows, lineOf);

  const refused = await stageEach(rows, (row) => {
    const original = repeated.get(row);
    if (original) return stageRepeat(staging, row, original);
    const stage = (line?: StoredLine): RowError | undefined => {
      const error = stageOrderLine(staging, identified(row), source, line);
      return error && { ...error, order: row.order, key: row.key };
    };
    const line = lineOf.get(row);
    if (line) staging.restagers.set(line.id, stage);
    return stage(line);
  });

  const errors = [...conflicts, ...refused];
  remarkOnIncompleteCastings(staging);
  for (const { order } of maybeMoved) remark(staging, REMARKS.takenAsNewCallOff, order);
  for (const { order } of maybeRepeated) remark(staging, REMARKS.maybeFromOtherSource, order);
  for (const line of ended.flatMap((row) => lineOf.get(row) ?? [])) stageLeaving(staging, line);
  const expected = staging.storedLines.filter(
    (line) => line.source === source && (isWholeBook || replaced.has(line)),
  );
  stageMissingLines(staging, expected, [...batch.errors, ...errors], rows.length + ended.length);
  return errors;
}

function noteIncompleteBooks(
  staging: Staging,
  rows: readonly OrderRow[],
  lineOf: ReadonlyMap<LineRow, StoredLine>,
): void {
  for (const row of rows) {
    const line = lineOf.get(row);
    if (line?.status === "closed" && line.leftBookAt) staging.incompleteBooks.add(line.leftBookAt.getTime());
  }
}

/** A line belongs to its source, so a row from anywhere else changes nothing. */
function stageRepeat(staging: Staging, row: OrderRow, line: StoredLine): undefined {
  staging.lines.put(line, row.row);
  const quantity = line.orderedPieces - (row.isOpenQuantity ? deliveredPiecesOf(line) : 0);
  const isSame = row.quantity === quantity && row.dueDate === line.dueDate && !hasLeftBook(line);
  remark(staging, isSame ? REMARKS.fromOtherSource : REMARKS.differsFromOtherSource, line.id);
}

function remarkOnIncompleteCastings(staging: Staging): void {
  for (const { after: casting } of staging.castings.edits()) {
    const isComplete = casting.grade !== null && casting.pouredKg !== null && casting.moldsPerDay !== null;
    if (!isComplete) remark(staging, REMARKS.needsCastingData, casting.code);
  }
}

function stageMissingLines(
  staging: Staging,
  expected: StoredLine[],
  errors: RowError[],
  rowCount: number,
): void {
  // A pull's error names its very line. A sheet's can be any line of its order.
  const keysInError = new Set(errors.map(({ key }) => key));
  const doubtful = new Set(errors.filter(({ key }) => !key).map(({ order }) => order && withoutZeros(order)));
  for (const line of expected) {
    if (hasLeftBook(line) || staging.lines.wasTouched(line)) continue;
    const mayBeInError =
      keysInError.has(line.lineKey) ||
      [undefined, withoutZeros(line.orderNumber), withoutZeros(line.id)].some((order) => doubtful.has(order));
    if (!mayBeInError && rowCount > 0) stageLeaving(staging, line);
    else if (isLive(line))
      remark(staging, mayBeInError ? REMARKS.notClosedForErrors : REMARKS.notClosedForNoRows, line.id);
  }
}

function withoutZeros(code: string): string {
  return codeKey(code).replace(/^0+/, "");
}

/** A line with work left is closed. A finished one keeps its status, and is only known to have gone. */
function stageLeaving(staging: Staging, stored: StoredLine): void {
  const stage = (line: StoredLine): undefined => {
    const left = { ...line, leftBookAt: line.leftBookAt ?? staging.at };
    if (!isLive(line)) return void staging.lines.put(left);
    staging.lines.put({ ...left, status: "closed", wasHeld: line.status === "held" });
    if (line.releasedPieces > 0) remark(staging, REMARKS.closedWithReleased, line.id);
    if (line.stockPieces > 0) remark(staging, REMARKS.closedWithStock, line.id);
  };
  staging.restagers.set(stored.id, stage);
  stage(stored);
}
