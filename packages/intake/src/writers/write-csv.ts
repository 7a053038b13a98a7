import { stringify } from "csv-stringify/sync";
import type { ExportCell, ExportTable } from "./table.ts";

const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** UTF-8 with a mark, without which Excel reads the file in the machine's own code page. */
export function writeCsv({ headers, rows }: ExportTable): Buffer {
  const records = [headers, ...rows].map((row) => row.map(csvField));
  const text = stringify(records, {
    bom: true,
    record_delimiter: "windows",
    // Where Excel splits on semicolons or tabs, the rest of a bare field would start a cell of its own.
    quoted_match: /[;\t\r\n]/,
  });
  return Buffer.from(text);
}

function csvField(cell: ExportCell): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "number") return String(cell);
  if (typeof cell === "object") return cell.date;
  return FORMULA_START.test(cell) ? `'${cell}` : cell;
}
