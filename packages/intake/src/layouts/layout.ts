import { createHash } from "node:crypto";
import { addTo } from "@heatplan/common";
import type { DateOrder } from "../cells/dates.ts";
import type { DecimalMark } from "../cells/numbers.ts";
import { cleanText } from "../cells/text.ts";
import type { WeightUnit } from "../cells/units.ts";
import { columnLetter, isFilled } from "../grids/grid.ts";
import type { DataRows } from "./data-rows.ts";
import { type Field, FIELDS } from "./fields.ts";
import type { Table } from "./find-table.ts";
import { headerKey, unitInCaption, unitInHeader } from "./match-headers.ts";

export interface SheetColumn {
  index: number;
  letter: string;
  header: string;
  /** Null for a column that is not read. */
  field: Field | null;
  samples: string[];
  /** For weights. */
  unit?: WeightUnit;
  /** For numbers. */
  decimalMark?: DecimalMark;
}

/** How a sheet was read, for showing to the user. */
export interface Layout {
  /** The same for all sheets with the same headers. */
  signature: string;
  sheet?: string;
  encoding?: string;
  separator?: string;
  headerRow: number;
  columns: SheetColumn[];
  /** Absent when no date depends on it. */
  dateOrder?: DateOrder;
  /** Rows below the header that are not data: units, totals, notes. */
  ignoredRows: number[];
  /** The values of the status columns, each with its number of rows. */
  statuses: [string, number][];
}

const SAMPLES = { count: 3, length: 60, searchedRows: 200 };

export function layoutSignature(headers: readonly string[]): string {
  return createHash("sha256").update(headers.map(headerKey).join("\n")).digest("hex").slice(0, 32);
}

export function describeLayout(table: Table, fields: readonly (Field | null)[], data: DataRows): Layout {
  const sampledRows = (data.rows.length > 0 ? data.rows : table.body).slice(0, SAMPLES.searchedRows);
  const columns = table.headers.map((header, index): SheetColumn => {
    const field = fields[index] ?? null;
    const texts = sampledRows
      .map(({ cells }) => cells[index])
      .filter(isFilled)
      .map((cell) => [...cleanText(cell).slice(0, 2 * SAMPLES.length)].slice(0, SAMPLES.length).join(""));
    const isWeight = field !== null && FIELDS[field].type === "weight";
    return {
      index,
      letter: columnLetter(index),
      header,
      field,
      samples: [...new Set(texts)].slice(0, SAMPLES.count),
      unit: isWeight
        ? (data.units[index] ?? unitInHeader(header) ?? unitAbove(table, index) ?? "kg")
        : undefined,
    };
  });
  const { name: sheet, encoding, separator } = table.grid;
  const signature = layoutSignature(table.headers);
  return {
    signature,
    sheet,
    encoding,
    separator,
    headerRow: table.headerRow,
    columns,
    ignoredRows: data.ignored,
    statuses: statusesOf(data, fields),
  };
}

function statusesOf({ rows }: DataRows, fields: readonly (Field | null)[]): [string, number][] {
  const counts = new Map<string, number>();
  const cells = fields.flatMap((field, column) =>
    field === "status" ? rows.map((row) => row.cells[column]) : [],
  );
  for (const cell of cells.filter(isFilled)) addTo(counts, cleanText(cell), 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** From the nearest row with a caption. A caption that is merged across columns stands in the first of them. */
function unitAbove({ grid, headerRow }: Table, column: number): WeightUnit | undefined {
  const units = grid.rows
    .filter(({ number }) => number < headerRow)
    .map(({ cells }) => cells.map((cell) => unitInCaption(cleanText(cell))))
    .findLast((row) => row.some(Boolean));
  return units?.slice(0, column + 1).findLast(Boolean) ?? units?.find(Boolean);
}
