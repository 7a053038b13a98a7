import { orderLines } from "@heatplan/db";
import type { Priority } from "@heatplan/solver";
import { eq } from "drizzle-orm";
import { readLines, type Line } from "../book/lines.ts";
import { openBook, type Book } from "../book/open-book.ts";
import { pageOf, rangeOf, type Page, type PageRequest } from "../core/paging.ts";
import { may, permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import { backlogOf, type Backlog } from "../master-data/backlog.ts";
import type { Unchecked } from "../master-data/records.ts";
import { lineFilter, type LineSort, type OpenView } from "./line-query.ts";
import { findOpenLines, IN_VIEW } from "./open-lines.ts";
import { findPastLines } from "./past-lines.ts";

export interface LinesRequest extends PageRequest {
  filter?: Unchecked<typeof lineFilter> | null;
  sort?: LineSort | null;
}

/** The open lines as a whole, and those that need someone's attention. */
export type BookSummary = Record<"open" | "overdue" | "needsData" | "noFamily" | "held", Backlog>;

/** The order of a list would give priorities away, so who may not read them gets the due date. */
function sortFor(actor: Actor, asked: LineSort | null | undefined): LineSort {
  if (asked?.by === "priority") permit(actor, "READ_PRIORITY");
  return asked ?? (may(actor, "READ_PRIORITY") ? { by: "priority", descending: true } : { by: "dueDate" });
}

export async function listOrderLines(plant: Plant, actor: Actor, request: LinesRequest): Promise<Page<Line>> {
  permit(actor, "READ_ORDERS");
  const filter = validate(lineFilter, request.filter ?? {});
  const sort = sortFor(actor, request.sort);
  const view = filter.view ?? "open";
  if (view === "released" || view === "finished" || view === "cancelled") {
    return findPastLines(plant.db, view, filter, { sort, ...rangeOf(request) });
  }
  return pageOf(findOpenLines(await openBook(plant), view, filter, sort), request);
}

export async function findOrderLine(plant: Plant, actor: Actor, id: string): Promise<Line | null> {
  permit(actor, "READ_ORDERS");
  if (/\p{Cc}/u.test(id)) return null;
  const [line] = await readLines(plant.db, eq(orderLines.id, id));
  return line ?? null;
}

/** Null for a line that no plan can hold as it stands: held, incomplete, or with nothing open. */
export async function prioritiesOfLines(
  plant: Plant,
  actor: Actor,
  ids: readonly string[],
): Promise<(Priority | null)[]> {
  permit(actor, "READ_PRIORITY");
  const { priorityOf } = await openBook(plant);
  return ids.map((id) => priorityOf.get(id) ?? null);
}

const summaries = new WeakMap<Book, BookSummary>();

export async function summarizeBook(plant: Plant, actor: Actor): Promise<BookSummary> {
  permit(actor, "READ_ORDERS");
  const book = await openBook(plant);
  const of = (view: OpenView): Backlog => backlogOf(book.lines.filter((line) => IN_VIEW[view](line, book)));
  const summary = summaries.get(book) ?? {
    open: of("open"),
    overdue: of("overdue"),
    needsData: of("needs-data"),
    noFamily: of("no-family"),
    held: of("held"),
  };
  summaries.set(book, summary);
  return summary;
}
