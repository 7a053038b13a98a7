import type { CalendarDate } from "@heatplan/common";

/** Text is always written as text. Wrap a date to make it a date cell. */
export type ExportCell = string | number | { date: CalendarDate } | null | undefined;

export interface ExportTable {
  headers: readonly string[];
  rows: readonly (readonly ExportCell[])[];
}

export const CSV_CONTENT_TYPE = "text/csv; charset=utf-8";
export const XLSX_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
