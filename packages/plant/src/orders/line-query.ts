import { z } from "zod";
import { fields } from "../core/fields.ts";
import type { SortRequest } from "../master-data/listing.ts";

/** Parts of the open book. */
export const OPEN_VIEWS = ["open", "overdue", "needs-data", "no-family", "held"] as const;
export type OpenView = (typeof OPEN_VIEWS)[number];

/** Lines that have left it: all in released heats, all made or closed by their source, or cancelled. */
export const PAST_VIEWS = ["released", "finished", "cancelled"] as const;
export type PastView = (typeof PAST_VIEWS)[number];

export const LINE_VIEWS = [...OPEN_VIEWS, ...PAST_VIEWS] as const;

export const LINE_SORTS = [
  "priority",
  "dueDate",
  "id",
  "customer",
  "casting",
  "family",
  "openPieces",
  "pouredKg",
  "openKg",
] as const;
export type LineSortKey = (typeof LINE_SORTS)[number];
export type LineSort = SortRequest<LineSortKey>;

export const lineFilter = z.object({
  view: z.enum(LINE_VIEWS).nullish(),
  search: fields.text.nullish(),
  family: fields.code.nullish(),
  customer: fields.code.nullish(),
  casting: fields.code.nullish(),
});
export type LineFilter = z.output<typeof lineFilter>;

/** A line matches when it holds every word, each in any of its codes or names. */
export function searchWords({ search }: LineFilter): string[] {
  return search?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
}
