/** Which stored line each row stands for. */
import { groupBy, indexBy } from "@heatplan/common";
import { codeKey, type LineRow, type OrderRow } from "@heatplan/intake";
import { deliveredPiecesOf, hasHeats } from "../book/line-counts.ts";
import { PLANT_SOURCE } from "../orders/new-lines.ts";
import type { StoredLine } from "./staging.ts";
import { matchGrades } from "./match-grades.ts";
import { Pairs } from "./pairs.ts";
import { isLive } from "./stored-line.ts";

export { PLANT_SOURCE };

export interface Incoming {
  rows: readonly OrderRow[];
  ended: readonly LineRow[];
  source: string;
  isWholeBook: boolean;
  /** Deleted connections, whose lines any source may take over. */
  retired?: ReadonlySet<string>;
  /** The grade by which its source knows a line. */
  gradeOf?: (line: StoredLine) => string | null;
}

export interface Matches {
  lineOf: ReadonlyMap<LineRow, StoredLine>;
  /** The lines of orders that were amended under a new number. */
  replaced: ReadonlySet<StoredLine>;
  /** Rows that are taken as new, although they might be a line that no row stands for. */
  maybeMoved: OrderRow[];
  /** Rows that stand for a line of a source which this one may not take over. */
  repeated: ReadonlyMap<LineRow, StoredLine>;
  /** Rows that are taken as new, although they might stand for such a line. */
  maybeRepeated: OrderRow[];
}

/**
 * A row with a line number finds its line by that. A row without one finds it among its order's lines, by what
 * it holds and not by its position, which changes whenever a line is delivered. So does a row of an amended order
 * among the lines of the order that it replaces, and an ERP among the lines that came from sheets before it was
 * connected, so that the plant does not get them twice.
 */
export function matchLines(incoming: Incoming, stored: readonly StoredLine[]): Matches {
  const { rows, source, retired, gradeOf = ({ grade }) => grade } = incoming;
  const successors = new Map(
    rows.flatMap(({ order, formerOrders = [] }) =>
      formerOrders.map((former) => [codeKey(former), order] as const),
    ),
  );
  const ended = incoming.ended.filter((row) => !successors.has(codeKey(row.order)));
  const all = [...rows, ...ended];

  const own = stored.filter((line) => line.source === source);
  const byKey = indexBy(own, (line) => codeKey(line.lineKey));
  const pairs = new Pairs();
  pairs.pair(all, (row) => (row.line === undefined ? undefined : byKey.get(codeKey(row.key ?? row.id))));

  const candidates = stored.filter((line) => mayTakeOver(incoming, line) && pairs.isFree(line));
  const replaced = new Set(candidates.filter((line) => successors.has(codeKey(line.orderNumber))));
  const matches: Matches = {
    lineOf: pairs.lineOf,
    replaced,
    maybeMoved: [],
    repeated: new Map(),
    maybeRepeated: [],
  };
  if (pairs.lineOf.size === all.length || stored.length === 0) return matches;

  // The same ERP, connected anew under another name, still has the same keys.
  const orphans = candidates.filter((line) => retired?.has(line.source));
  const orphansByKey = indexBy(orphans, (line) => likeness(line.lineKey, line.orderNumber));
  pairs.pair(all, ({ key, order }) =>
    key === undefined ? undefined : orphansByKey.get(likeness(key, order)),
  );

  let byId: Map<string, StoredLine> | undefined;
  const withSameId = (row: LineRow): StoredLine | undefined => {
    byId ??= indexBy(candidates, (line) => likeness(line.id, line.casting));
    return byId.get(likeness(row.id, row.casting));
  };
  pairs.pair(all, (row) =>
    row.line !== undefined && withSameId(row)?.source !== source ? withSameId(row) : undefined,
  );

  const alike = <Row extends LineRow>(some: readonly Row[]): Map<string, Row[]> =>
    groupBy(pairs.unpaired(some), (row) => likeness(row.order, row.casting));
  const [rowsAlike, endedAlike] = [alike(rows), alike(ended)];
  const linesAlike = groupBy(candidates, ({ orderNumber, casting }) =>
    likeness(successors.get(codeKey(orderNumber)) ?? orderNumber, casting),
  );
  for (const [key, lines] of linesAlike) {
    const group = { rows: rowsAlike.get(key) ?? [], ended: endedAlike.get(key) ?? [], lines };
    const doubtful = matchGrades(pairs, gradeOf, {
      ...group,
      mayBe: (row, line) => replaced.has(line) || retired?.has(line.source) || mayBe(row, line),
      isComplete: incoming.isWholeBook || lines.some((line) => replaced.has(line)),
    });
    pairs.pair(group.rows, () => lines.find((line) => pairs.isFree(line) && replaced.has(line)));
    matches.maybeMoved.push(...pairs.unpaired(doubtful));
  }
  if (pairs.lineOf.size === all.length) return matches;

  // A sheet may give a line's id in place of its order.
  pairs.pair(all, (row) => {
    const line = row.line === undefined ? withSameId(row) : undefined;
    return line && codeKey(line.orderNumber) !== codeKey(row.order) ? line : undefined;
  });
  pairs.pair(loneRows(rows), loneLineFinder(own));

  const foreign = groupBy(
    stored.filter((line) => !mayTakeOver(incoming, line)),
    ({ orderNumber, casting }) => likeness(orderNumber, casting),
  );
  const repeats = new Pairs();
  for (const [key, lines] of foreign) {
    const left = pairs.unpaired(rowsAlike.get(key) ?? []);
    const unnumbered = left.filter((row) => row.line === undefined);
    matchGrades(repeats, gradeOf, {
      rows: unnumbered,
      ended: [],
      lines,
      mayBe: () => true,
      isComplete: false,
    });
    if (lines.some(isLive)) matches.maybeRepeated.push(...repeats.unpaired(left));
  }
  return { ...matches, repeated: repeats.lineOf };
}

function mayTakeOver({ source, retired }: Incoming, line: StoredLine): boolean {
  return line.source === source || line.source === PLANT_SOURCE || Boolean(retired?.has(line.source));
}

function likeness(order: string, casting = ""): string {
  return `${codeKey(order)}\n${codeKey(casting)}`;
}

/** Two lines that each have a number of their own are different lines, however alike, unless an ERP takes one over. */
function mayBe(row: LineRow, { id, lineKey, orderNumber, source }: StoredLine): boolean {
  const isUnnumbered = lineKey === id && (id === orderNumber || id.startsWith(`${orderNumber}/`));
  return row.line === undefined || isUnnumbered || (row.key !== undefined && source === PLANT_SOURCE);
}

function loneRows(rows: readonly OrderRow[]): OrderRow[] {
  const orders = [...groupBy(rows, (row) => row.order).values()];
  return orders.flatMap((orderRows) =>
    orderRows.length === 1 && orderRows[0]?.line === undefined ? orderRows : [],
  );
}

/** Where an order is its own only line, its number is the line's id, and a row may correct its casting until work begins. */
function loneLineFinder(own: readonly StoredLine[]): (row: OrderRow) => StoredLine | undefined {
  const byOrder = groupBy(own, (line) => codeKey(line.orderNumber));
  return (row) => {
    const [line, another] = byOrder.get(codeKey(row.order)) ?? [];
    if (!line || another || line.id !== line.orderNumber || codeKey(line.casting) === codeKey(row.casting))
      return undefined;
    return isLive(line) && !hasHeats(line) && deliveredPiecesOf(line) === 0 ? line : undefined;
  };
}
