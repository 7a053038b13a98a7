import type { Locale, Text } from "@heatplan/common";
import {
  CSV_CONTENT_TYPE,
  writeCsv,
  writeXlsx,
  XLSX_CONTENT_TYPE,
  type ExportCell,
  type ExportSheet,
} from "@heatplan/intake";

export const EXPORT_FORMATS = ["xlsx", "csv"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportFile {
  name: string;
  contentType: string;
  bytes: Uint8Array;
}

export type ExportColumn<Row> = readonly [header: Text, cell: (row: Row) => ExportCell];

export function sheetOf<Row>(
  locale: Locale,
  name: Text,
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
): ExportSheet {
  return {
    name: name[locale],
    headers: columns.map(([header]) => header[locale]),
    rows: rows.map((row) => columns.map(([, cell]) => cell(row))),
  };
}

/** A CSV file holds the first sheet alone. */
export async function exportFile(
  baseName: string,
  format: ExportFormat,
  sheets: readonly [ExportSheet, ...ExportSheet[]],
): Promise<ExportFile> {
  const name = `${baseName}.${format}`;
  if (format === "csv") return { name, contentType: CSV_CONTENT_TYPE, bytes: writeCsv(sheets[0]) };
  return { name, contentType: XLSX_CONTENT_TYPE, bytes: await writeXlsx(sheets) };
}
