/** The files that the import page offers. */
import type { Locale } from "@heatplan/common";
import { type RowError, SHEET_KINDS, template } from "@heatplan/intake";
import { z } from "zod";
import {
  EXPORT_FORMATS,
  type ExportColumn,
  exportFile,
  type ExportFile,
  sheetOf,
} from "../core/export-file.ts";
import { type Actor, permit } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import { previewSheet } from "./import-sheet.ts";

const templateRequest = z.object({ kind: z.enum(SHEET_KINDS), format: z.enum(EXPORT_FORMATS) });

export async function exportTemplate(actor: Actor, raw: unknown, locale: Locale): Promise<ExportFile> {
  permit(actor, "EDIT_ORDERS");
  const { kind, format } = validate(templateRequest, raw);
  const sheet = template(kind, locale);
  return exportFile(sheet.name, format, [sheet]);
}

/** All of a preview's errors. */
export async function exportImportErrors(
  plant: Plant,
  actor: Actor,
  request: unknown,
  locale: Locale,
): Promise<ExportFile> {
  const { report } = await previewSheet(plant, actor, request);
  const columns: ExportColumn<RowError>[] = [
    [{ en: "Row", zh: "行" }, ({ row }) => row],
    [{ en: "Column", zh: "列" }, ({ column }) => column],
    [{ en: "Header", zh: "表头" }, ({ header }) => header],
    [{ en: "Value", zh: "值" }, ({ value }) => value],
    [{ en: "What to do", zh: "如何处理" }, ({ text }) => text[locale]],
  ];
  const sheet = sheetOf(locale, { en: "Import errors", zh: "导入错误" }, columns, report?.errors ?? []);
  return exportFile(sheet.name, "csv", [sheet]);
}
