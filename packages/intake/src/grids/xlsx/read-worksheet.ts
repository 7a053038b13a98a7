import { indexBy } from "@heatplan/common";
import { tooManyRows } from "../../files/unreadable-file.ts";
import { LIMITS } from "../../limits.ts";
import { type Cell, columnIndex, type GridRow, isFilled, MAX_GRID_ROWS } from "../grid.ts";
import type { NumberFormat } from "./number-formats.ts";
import { type Attributes, walkXml } from "./walk-xml.ts";

export interface WorkbookParts {
  sharedStrings: string[];
  formats: NumberFormat[];
}

/** Stands for a formula that was saved without its result, as programs that cannot calculate save it. */
export const NO_RESULT = "#NO-RESULT!";

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let current = "";
  let isInPronunciation = false;
  walkXml(xml, {
    open(tag) {
      if (tag === "si") current = "";
      if (tag === "rPh") isInPronunciation = true;
    },
    close(tag, text) {
      if (tag === "t" && !isInPronunciation) current += text;
      if (tag === "rPh") isInPronunciation = false;
      if (tag === "si") strings.push(unescaped(current));
    },
  });
  return strings;
}

export function readWorksheet(xml: string, parts: WorkbookParts): GridRow[] {
  const rows: GridRow[] = [];
  const mergedRanges: string[] = [];
  let row: GridRow = { number: 0, cells: [] };
  let column = -1;
  let cell: Attributes = {};
  let stored = "";
  let isFormula = false;

  walkXml(xml, {
    open(tag, attributes) {
      if (tag === "c") {
        [cell, stored, isFormula] = [attributes, "", false];
        column = attributes.r ? addressOf(attributes.r).column : column + 1;
      } else if (tag === "row") {
        row = { number: Number(attributes.r ?? row.number + 1), cells: [] };
        column = -1;
      } else if (tag === "mergeCell") mergedRanges.push(attributes.ref ?? "");
    },
    close(tag, text) {
      if (tag === "v" || tag === "t") stored += text;
      else if (tag === "f") isFormula = true;
      else if (tag === "c") put(row, column, cellValue(cell, stored, isFormula, parts));
      else if (tag === "row" && row.cells.length > 0) rows.push(row);
      if (rows.length > MAX_GRID_ROWS) throw tooManyRows();
    },
  });
  fillMergedCells(rows, mergedRanges);
  return rows;
}

function cellValue(
  { t: type = "n", s: style }: Attributes,
  stored: string,
  isFormula: boolean,
  parts: WorkbookParts,
): Cell {
  if (stored === "") return isFormula && type !== "str" ? NO_RESULT : "";
  if (type === "s") return parts.sharedStrings[Number(stored)] ?? "";
  if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
  if (type !== "n" || !Number.isFinite(Number(stored))) return unescaped(stored);
  // A spreadsheet shows 15 digits; the rest is noise from binary arithmetic.
  const value = Number(Number(stored).toPrecision(15));
  return parts.formats[Number(style ?? 0)]?.(value) ?? value;
}

function put({ cells }: GridRow, column: number, value: Cell | undefined): void {
  if (column < 0 || column >= LIMITS.columns || !isFilled(value)) return;
  while (cells.length < column) cells.push("");
  cells[column] = value;
}

/** A cell merged down over several rows, such as an order's number beside its lines, counts for each of them. */
function fillMergedCells(rows: GridRow[], ranges: string[]): void {
  const positions = indexBy(rows.keys(), (position) => rows[position]?.number);
  for (const range of ranges) {
    const [first, last] = range.split(":").map(addressOf);
    const top = positions.get(first?.row);
    if (!first || !last || top === undefined) continue;
    for (let position = top + 1; ; position += 1) {
      const row = rows[position];
      if (!row || row.number > last.row) break;
      put(row, first.column, rows[top]?.cells[first.column]);
    }
  }
}

function addressOf(reference: string): { row: number; column: number } {
  const digitsAt = reference.search(/\d/);
  return { row: Number(reference.slice(digitsAt)), column: columnIndex(reference.slice(0, digitsAt)) };
}

/** XML cannot hold control characters, so workbooks spell them as _x000D_. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
