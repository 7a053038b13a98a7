export { describeReading, type Field, FIELDS, KINDS, SHEET_KINDS, type SheetKind } from "@heatplan/intake";
export type { Layout, MissingColumn, Question, RowError, SheetColumn } from "@heatplan/intake";
export * from "./import-files.ts";
export { countsOf, importRows, previewRows } from "./import-rows.ts";
export { importSheet, previewSheet, type SheetPreview } from "./import-sheet.ts";
export { rememberedLayouts } from "./remembered-layouts.ts";
export * from "./report.ts";
export { requireUpload, storeUpload } from "./uploads.ts";
export { sourceOf, upsertRecords } from "./upsert-records.ts";
