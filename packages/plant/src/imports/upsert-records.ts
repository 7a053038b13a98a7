import { figure } from "@heatplan/common";
import {
  FIELDS,
  LIMITS,
  type PlainRecord,
  readRecords,
  type RowError,
  type SheetKind,
} from "@heatplan/intake";
import { z } from "zod";
import { fields } from "../core/fields.ts";
import type { Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { type Objection, refuse } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import { importRows, permitImport, refusalOfRows } from "./import-rows.ts";
import type { ImportReport } from "./report.ts";

export interface UpsertRequest {
  rows: readonly PlainRecord[];
  source?: string | null;
  wholeBook?: boolean | null;
  skipErrors?: boolean | null;
}

/** Sources are told apart exactly, so one spelling is enforced. */
export const sourceName = fields.code.max(50).toLowerCase();

export function sourceOf(typed: string | null | undefined): string | undefined {
  return validate(z.object({ source: sourceName.optional() }), { source: typed ?? undefined }).source;
}

/** Adds or changes records that a program hands in, by the same rules as a sheet's rows. */
export async function upsertRecords(
  plant: Plant,
  actor: Actor,
  kind: SheetKind,
  request: UpsertRequest,
): Promise<ImportReport> {
  permitImport(actor, kind);
  const source = sourceOf(request.source);
  if (request.rows.length > LIMITS.rows) {
    const limit = figure(LIMITS.rows);
    refuse("LIMIT", { en: `Send at most ${limit} rows at once.`, zh: `一次最多发送 ${limit} 行。` }, "rows");
  }
  const batch = { kind, ...readRecords(kind, request.rows), source, isWholeBook: request.wholeBook ?? false };
  return importRows(plant, actor, batch, {
    label: source ?? "API",
    skipsErrors: request.skipErrors ?? false,
    rejection: (errors) => refusalOfRows(errors, objectionTo),
  });
}

function objectionTo({ row, field, text }: RowError): Objection {
  const label = field && FIELDS[field].label;
  return {
    code: "INVALID",
    field: ["rows", row - 1, field ?? []].flat().join("."),
    text: label
      ? { en: `Row ${row}, ${label.en}: ${text.en}`, zh: `第 ${row} 行，${label.zh}：${text.zh}` }
      : text,
  };
}
