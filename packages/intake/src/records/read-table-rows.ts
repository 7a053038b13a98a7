import { type CalendarDate, groupBy, quote } from "@heatplan/common";
import { isNotOpen } from "../cells/status.ts";
import { cleanText } from "../cells/text.ts";
import { type Cell, type GridRow, isFilled } from "../grids/grid.ts";
import type { SheetKind } from "../layouts/kinds.ts";
import type { Layout, SheetColumn } from "../layouts/layout.ts";
import { checkRows } from "./check-rows.ts";
import { readEndedRows } from "./ended-rows.ts";
import { type FieldSource, readCells } from "./read-cells.ts";
import type { RowError } from "./row-error.ts";
import type { CheckedRows, RowOfKind } from "./rows.ts";

/** Reads a table's data rows once its layout is settled. `dueDate` stands in where a row has none. */
export function readTableRows<Kind extends SheetKind>(
  kind: Kind,
  data: readonly GridRow[],
  layout: Layout,
  dueDate: CalendarDate | undefined,
): CheckedRows<RowOfKind[Kind]> {
  const shifted = data.flatMap((row) => spillsOver(row, layout) ?? []);
  const shiftedRows = new Set(shifted.map((error) => error.row));
  const aligned = data.filter((row) => !shiftedRows.has(row.number));
  const sources = fieldSources(layout, dueDate);
  const statuses = sources.filter(({ field }) => field === "status");
  const byEnded = groupBy(aligned, (row) => statuses.some(({ cellOf }) => isNotOpen(cellOf(row) ?? "")));
  const read = readCells(byEnded.get(false) ?? [], sources, kind);
  const { rows, errors } = checkRows(kind, { rows: read.rows, errors: [...shifted, ...read.errors] });
  return {
    rows,
    errors: errors.map((error) => locateError(error, layout)),
    ended: readEndedRows(byEnded.get(true) ?? [], sources),
  };
}

/** Adds the letter and the header of the column that the error's field was read from. */
export function locateError(error: RowError, layout: Layout): RowError {
  const column = layout.columns.find(({ field }) => field === error.field);
  return column ? { ...error, column: column.letter, header: column.header } : error;
}

function fieldSources(
  { columns, dateOrder = "ymd" }: Layout,
  dueDate: CalendarDate | undefined,
): FieldSource<GridRow>[] {
  const fallback: FieldSource<GridRow> = {
    field: "dueDate",
    format: { dateOrder, decimalMark: "point", unit: "kg" },
    cellOf: () => dueDate,
  };
  const sources = columns.flatMap((column) => {
    const { field, decimalMark = "point", unit = "kg" } = column;
    return field === null
      ? []
      : [{ field, format: { dateOrder, decimalMark, unit }, cellOf: cellGetter(column) }];
  });
  // A later source overwrites an earlier one.
  return [fallback, ...sources];
}

function cellGetter({ index, header, field }: SheetColumn): (row: GridRow) => Cell | undefined {
  if (field !== "casting" || !/product/i.test(header)) return ({ cells }) => cells[index];
  // Odoo exports a product as "[VB-101] Valve body".
  return ({ cells }) => /^\s*\[([^\]]+)\]/.exec(String(cells[index]))?.[1] ?? cells[index];
}

/** In a text file, a cell beyond the last header means that a separator inside a value has shifted the row. */
function spillsOver({ number, cells }: GridRow, { columns, separator }: Layout): RowError | undefined {
  const extra = separator === undefined ? undefined : cells.slice(columns.length).find(isFilled);
  if (extra === undefined) return undefined;
  const value = cleanText(extra).slice(0, 200);
  const mark = separator === "\t" ? "Tab" : quote(separator);
  const text = {
    en: `${quote(value)} stands beyond the last header. If a value in this row contains ${mark}, put it in quotation marks; otherwise give the column a header.`,
    zh: `${quote(value)} 位于最后一个表头之后。如果本行某个值含有 ${mark}，请给它加上引号；否则请给该列加上表头。`,
  };
  return { row: number, value, text };
}
