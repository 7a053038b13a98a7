/** Searches the open book in memory. Each order of the whole book is sorted once for each of its states. */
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

const sortedOf = oncePer((_book: Book) => new Map<string, Line[]>());
const searchTextsOf = oncePer((book: Book) => book.lines.map(searchTextOf));

/** Up to this share of the book, sorting the matches is quicker than picking them from the sorted book. */
const FEW_MATCHES = 1 / 8;

/**
 * Never a credit grade or a priority: customer service searches this too.
 * Most lines are the same objects from one book to the next.
 */
const searchTextOf = oncePer((line: Line): string => {
  const { id, orderNumber, customer, customerName, casting, castingName, grade, family } = line;
  return [id, orderNumber, line.customerOrder, customer, customerName, casting, castingName, grade, family]
    .join(" ")
    .toLowerCase();
});

/** Lines without a value come last in both directions; ties stay in the order of their ids. */
function sortLines(lines: readonly Line[], book: Book, { by, descending }: LineSort): Line[] {
  const direction = descending ? -1 : 1;
  const values = lines.map((line) => SORT_VALUES[by](line, book));
  return lines
    .map((_line, position) => position)
    .sort((first, second) => {
      const a = values[first] ?? null;
      const b = values[second] ?? null;
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return direction * (typeof a === "string" ? NATURAL_ORDER.compare(a, String(b)) : a - Number(b));
    })
    .map((position) => required(lines[position], "a line"));
}

function bookInOrder(book: Book, sort: LineSort): Line[] {
  const key = `${sort.by} ${Boolean(sort.descending)}`;
  const lines = sortedOf(book).get(key) ?? sortLines(book.lines, book, sort);
  sortedOf(book).set(key, lines);
  return lines;
}

export function findOpenLines(
  book: Book,
  view: OpenView,
  filter: LineFilter,
  sort: LineSort,
): readonly Line[] {
  const { family, customer, casting } = filter;
  const words = searchWords(filter);
  const texts = words.length > 0 ? searchTextsOf(book) : [];
  const isInView = IN_VIEW[view];
  const found = book.lines.filter((line, position) => {
    for (const word of words) if (!texts[position]?.includes(word)) return false;
    if (family && line.family !== family) return false;
    if (customer && line.customer !== customer) return false;
    if (casting && line.casting !== casting) return false;
    return isInView(line, book);
  });
  if (found.length === book.lines.length) return bookInOrder(book, sort);
  if (found.length <= book.lines.length * FEW_MATCHES) return sortLines(found, book, sort);
  const isFound = new Set(found);
  return bookInOrder(book, sort).filter((line) => isFound.has(line));
}
