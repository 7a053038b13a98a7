import { quote, type Text } from "@heatplan/common";
import { BadCell } from "../cells/bad-cell.ts";
import { cleanText, isSpreadsheetError, plainText } from "../cells/text.ts";
import { type Cell, isFilled } from "../grids/grid.ts";
import { type ColumnFormat, type Field, FIELDS } from "../layouts/fields.ts";
import { KINDS, type SheetKind } from "../layouts/kinds.ts";
import type { RowError } from "./row-error.ts";
import type { CheckedRows, ReadRow } from "./rows.ts";

/** Reads one field's cell from each record. */
export interface FieldSource<Source> {
  field: Field;
  format: ColumnFormat;
  cellOf: (record: Source) => Cell | undefined;
}

export function readCells<Source extends { number: number }>(
  records: readonly Source[],
  sources: readonly FieldSource<Source>[],
  kind: SheetKind,
): CheckedRows<ReadRow> {
  const readers = sources.map((source) => ({ ...source, read: cachedReader(source) }));
  const result: CheckedRows<ReadRow> = { rows: [], errors: [] };
  for (const record of records) {
    const row: ReadRow = { row: record.number };
    const faults: RowError[] = [];
    for (const { field, cellOf, read } of readers) {
      const cell = cellOf(record);
      if (!isFilled(cell)) continue;
      const value = read(cell);
      if (value instanceof BadCell) faults.push(badValue(row.row, field, cleanText(cell), value.text));
      else if (value !== undefined) (row as Partial<Record<Field, unknown>>)[field] = value;
    }
    faults.push(...emptyRequiredCells(row, faults, kind));
    if (faults.length === 0) result.rows.push(row);
    else result.errors.push(...faults.map((fault) => ({ ...fault, order: row.order })));
  }
  return result;
}

/** `complaint` completes a sentence that begins with the value. */
export function badValue(row: number, field: Field, value: string | number, complaint: Text): RowError {
  const shown = quote(String(value));
  const text = { en: `${shown} ${complaint.en}`, zh: `${shown} ${complaint.zh}` };
  return { row, field, value: String(value).slice(0, 200), text };
}

export function emptyCell(row: number, field: Field): RowError {
  const { en, zh } = FIELDS[field].label;
  return { row, field, value: "", text: { en: `${en} is empty. Fill it in.`, zh: `${zh}为空。请填写。` } };
}

function emptyRequiredCells(row: ReadRow, faults: RowError[], kind: SheetKind): RowError[] {
  const isAccountedFor = (field: Field): boolean =>
    row[field] !== undefined || faults.some((fault) => fault.field === field);
  return KINDS[kind].required
    .filter((group) => !group.some(isAccountedFor))
    .map(([field]) => emptyCell(row.row, field));
}

const BROKEN_FORMULA = new BadCell({
  en: "is a formula without a result. Mend the formula or type the value, and save the file again.",
  zh: "是没有结果的公式。请修正公式或直接填写数值，然后重新保存。",
});

/** A column with more values than this, such as the orders, repeats few of them. */
const MOST_CACHED = 4096;

/** Columns repeat few values many times. */
export function cachedReader({
  field,
  format,
}: {
  field: Field;
  format: ColumnFormat;
}): (cell: Cell) => unknown {
  const { type, read, isRemark } = FIELDS[field];
  const mayBeDashed = type !== "text" || field === "grade" || field === "credit";
  const readOnce = (cell: Cell): unknown => {
    const text = plainText(cell);
    if (isSpreadsheetError(text)) return isRemark ? undefined : BROKEN_FORMULA;
    const standsForNothing = text === "" || (mayBeDashed && /^(-+|—+)$/.test(text));
    return standsForNothing ? undefined : read(cell, format);
  };
  const known = new Map<Cell, unknown>();
  return (cell) => {
    const value = known.get(cell) ?? readOnce(cell);
    if (known.size < MOST_CACHED) known.set(cell, value);
    return value;
  };
}
