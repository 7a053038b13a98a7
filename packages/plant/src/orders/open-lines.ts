/** Searches the open book in memory. Each order is sorted once for each state of the book, so a page costs one pass. */
import { oncePer, required } from "@heatplan/common";
import { hasCastingData, type Line } from "../book/lines.ts";
import type { Book } from "../book/open-book.ts";
import {
  searchWords,
  type LineFilter,
  type LineSort,
  type LineSortKey,
  type OpenView,
} from "./line-query.ts";

interface Entry {
  line: Line;
  /** Never a credit grade or a priority: customer service searches this too. */
  searchText: string;
}

export const IN_VIEW: Record<OpenView, (line: Line, book: Book) => boolean> = {
  open: () => true,
  overdue: (line, { settings }) => line.dueDate < settings.today,
  "needs-data": (line) => !hasCastingData(line),
  "no-family": (line) => line.grade !== null && line.family === null,
  held: (line) => line.status === "held",
};

const SORT_VALUES: Record<LineSortKey, (line: Line, book: Book) => string | number | null> = {
  priority: (line, book) => book.priorityOf.get(line.id)?.value ?? null,
  dueDate: (line) => Date.parse(line.dueDate),
  id: (line) => line.id,
  customer: (line) => line.customerName || line.customer,
  casting: (line) => line.casting,
  family: (line) => line.family,
  openPieces: (line) => line.openPieces,
  pouredKg: (line) => line.pouredKg,
  openKg: (line) => line.pouredKg && line.pouredKg * line.openPieces,
};

/** SO-9 comes before SO-10. */
const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

const indexes = new WeakMap<Book, { entries: Entry[]; sorted: Map<string, Entry[]> }>();

/** Most lines are the same objects from one book to the next. */
const entryOf = oncePer((line: Line): Entry => {
  const { id, orderNumber, customer, customerName, casting, castingName, grade, family } = line;
  const searchText = [
    id,
    orderNumber,
    line.customerOrder,
    customer,
    customerName,
    casting,
    castingName,
    grade,
    family,
  ]
    .join(" ")
    .toLowerCase();
  return { line, searchText };
});

/** Lines without a value come last in both directions; ties stay in the order of their ids. */
function sortEntries(entries: Entry[], book: Book, { by, descending }: LineSort): Entry[] {
  const direction = descending ? -1 : 1;
  const values = entries.map(({ line }) => SORT_VALUES[by](line, book));
  return entries
    .map((_entry, position) => position)
    .sort((first, second) => {
      const a = values[first] ?? null;
      const b = values[second] ?? null;
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return direction * (typeof a === "string" ? NATURAL_ORDER.compare(a, String(b)) : a - Number(b));
    })
    .map((position) => required(entries[position], "an entry"));
}

function entriesInOrder(book: Book, sort: LineSort): Entry[] {
  const index = indexes.get(book) ?? { entries: book.lines.map(entryOf), sorted: new Map<string, Entry[]>() };
  indexes.set(book, index);
  const key = `${sort.by} ${Boolean(sort.descending)}`;
  const entries = index.sorted.get(key) ?? sortEntries(index.entries, book, sort);
  index.sorted.set(key, entries);
  return entries;
}

export function findOpenLines(book: Book, view: OpenView, filter: LineFilter, sort: LineSort): Line[] {
  const words = searchWords(filter);
  const { family, customer, casting } = filter;
  const isInView = IN_VIEW[view];
  const found: Line[] = [];
  for (const { line, searchText } of entriesInOrder(book, sort)) {
    if (family && line.family !== family) continue;
    if (customer && line.customer !== customer) continue;
    if (casting && line.casting !== casting) continue;
    if (isInView(line, book) && words.every((word) => searchText.includes(word))) found.push(line);
  }
  return found;
}
