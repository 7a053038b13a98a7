import { addTo } from "@heatplan/common";
import { CsvError, type Options, parse } from "csv-parse/sync";
import { tooManyRows, UnreadableFile } from "../files/unreadable-file.ts";
import { LIMITS } from "../limits.ts";
import { type Grid, type GridRow, isFilled, MAX_GRID_ROWS, TOP_ROWS } from "./grid.ts";

const SEPARATORS = [",", ";", "\t", "|", "，"];
const SAMPLE_LENGTH = 64 * 1024;
const MAX_ROW_LENGTH = 1024 * 1024;
/** Excel saves formatted but empty rows too, down to its last one. */
const MAX_ROWS_WITH_EMPTY = 1_048_576;

const FORGIVING: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

export function readCsv(file: string): Grid {
  // Excel obeys a first line such as "sep=;" and does not show it.
  const [sepLine = "", declared] = /^"?sep=(.)"?[^\w\r\n]*(?:\r\n|\r|\n)/i.exec(file) ?? [];
  const text = withoutEmptyEnd(file.slice(sepLine.length));
  const separator = declared ?? detectSeparator(text.slice(0, SAMPLE_LENGTH));
  return { separator, rows: parseRows(text, separator) };
}

function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ",;\t\r\n \x1a".includes(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end);
}

/** The separator that cuts the top rows into the most cells, counting only rows of one width. */
function detectSeparator(sample: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const records = parse(sample, {
      ...FORGIVING,
      delimiter,
      to: 2 * TOP_ROWS,
      skip_records_with_error: true,
    });
    const cutsByWidth = new Map<number, number>();
    for (const { length } of records) addTo(cutsByWidth, length, length - 1);
    return Math.max(0, ...cutsByWidth.values());
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ",";
}

function parseRows(text: string, delimiter: string): GridRow[] {
  const rows: GridRow[] = [];
  let number = 0;
  const collect = (cells: string[]): null => {
    number += 1;
    if (cells.some(isFilled)) rows.push({ number, cells: cells.slice(0, LIMITS.columns) });
    if (rows.length > MAX_GRID_ROWS || number > MAX_ROWS_WITH_EMPTY) throw tooManyRows();
    return null;
  };
  try {
    parse(text, { ...FORGIVING, delimiter, max_record_size: MAX_ROW_LENGTH, on_record: collect });
  } catch (error) {
    throw error instanceof CsvError ? endlessRow(number + 1) : error;
  }
  return rows;
}

function endlessRow(row: number): UnreadableFile {
  return new UnreadableFile({
    en: `Row ${row} does not end. Look for a quotation mark (") that opens a cell and is never closed.`,
    zh: `第 ${row} 行没有结束。请检查是否有单元格以引号（"）开头却没有闭合。`,
  });
}
