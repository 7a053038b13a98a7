import {
  countsOf,
  IMPORT_OUTCOMES,
  type ImportEntry,
  type ImportReport,
  pageOf,
  releasedPiecesOf,
  type RowError,
  SHEET_KINDS,
  valuesOf,
} from "@heatplan/plant";
import { FieldChangeType } from "../audit/audit-log.ts";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { pageArgs, pageType } from "../core/page.ts";
import { payload } from "../core/payload.ts";

export const SheetKindEnum = enumOf("SheetKind", "What the rows of a sheet are.", SHEET_KINDS);
const OutcomeEnum = enumOf("ImportOutcome", "What an import does to a record.", IMPORT_OUTCOMES);

const EntryType = builder.objectRef<ImportEntry>("ImportEntry").implement({
  description: "One record that an import touches.",
  fields: (t) => ({
    kind: t.expose("kind", { type: SheetKindEnum }),
    outcome: t.expose("outcome", { type: OutcomeEnum }),
    key: t.exposeString("key", { description: "The order line's id, or the record's code." }),
    row: t.exposeInt("row", {
      nullable: true,
      description: "The first row that names it; null for a closed line.",
    }),
    values: t.field({
      type: [FieldChangeType],
      description: "What differs, for a changed record; for any other, its main values.",
      resolve: (entry, _, { locale }) => valuesOf(entry, locale),
    }),
    releasedPieces: t.int({
      description: "An order line's pieces in released heats.",
      resolve: releasedPiecesOf,
    }),
  }),
});

const ErrorType = builder.objectRef<RowError>("ImportRowError").implement({
  description: "Why a row cannot be imported.",
  fields: (t) => ({
    row: t.exposeInt("row", { description: "As a spreadsheet shows it; in a list, the position from 1." }),
    column: t.exposeString("column", { nullable: true, description: "The column's letter." }),
    header: t.exposeString("header", { nullable: true }),
    value: t.exposeString("value"),
    message: t.string({
      description: "Names the value and the remedy.",
      resolve: ({ text }, _, { locale }) => text[locale],
    }),
  }),
});

const EntryPage = pageType(EntryType);
const ErrorPage = pageType(ErrorType);

export const ImportReportType = builder.objectRef<ImportReport>("ImportReport").implement({
  description: "What an import would do, or did. The counts are of the kind of record that is imported.",
  fields: (t) => ({
    ...Object.fromEntries(
      IMPORT_OUTCOMES.map((outcome) => [outcome, t.int({ resolve: (report) => countsOf(report)[outcome] })]),
    ),
    skipped: t.exposeInt("skipped", { description: "Rows with errors." }),
    entries: t.field({
      type: EntryPage,
      args: { outcome: t.arg({ type: OutcomeEnum, required: true }), ...pageArgs },
      resolve: ({ entries }, { outcome, ...page }) => pageOf(entries[outcome], page),
    }),
    related: t.field({
      type: EntryPage,
      description: "The castings, customers and flasks that are added or changed along the way.",
      args: pageArgs,
      resolve: ({ related }, page) => pageOf(related, page),
    }),
    rowErrors: t.field({
      type: ErrorPage,
      args: pageArgs,
      resolve: ({ errors }, page) => pageOf(errors, page),
    }),
    notices: t.stringList({
      description: "What the counts do not show, such as a credit grade that was kept.",
      resolve: ({ notices }, _, { locale }) => notices.map((notice) => notice[locale]),
    }),
    closingDigest: t.exposeString("closingDigest", {
      description: "Stands for the set of lines that are closed.",
    }),
  }),
});

export const ImportPayload = payload("ImportPayload", "report", ImportReportType);
