/** Which stored line each row stands for. */
import { compareText, groupBy, indexBy } from "@heatplan/common";
import { codeKey, type OrderRow } from "@heatplan/intake";
import type { StoredLine } from "./drafts.ts";

/** The source of lines that come from sheets or are typed in. */
export const PLANT_SOURCE = "plant";

export function hasHeats(line: StoredLine): boolean {
  return line.goodPieces + line.releasedPieces > 0;
}

/** Pieces are still to be poured, or to be reported. */
export function isLive({ status, orderedPieces, elsewherePieces, goodPieces }: StoredLine): boolean {
  return (status === "active" || status === "held") && orderedPieces > elsewherePieces + goodPieces;
}

class Pairs {
  readonly lineOf = new Map<OrderRow, StoredLine>();
  private readonly taken = new Set<StoredLine>();

  isFree(line: StoredLine): boolean {
    return !this.taken.has(line);
  }

  /** Gives each row that has no line yet the one that `find` finds for it, if that is free. */
  pair(rows: readonly OrderRow[], find: (row: OrderRow) => StoredLine | undefined): void {
    for (const row of rows) {
      const line = this.lineOf.has(row) ? undefined : find(row);
      if (!line || !this.isFree(line)) continue;
      this.lineOf.set(row, line);
      this.taken.add(line);
    }
  }
}

/**
 * A row with a line number finds its line by that. A row without one finds it among its order's lines, by what
 * it holds and not by its position, which changes whenever a line is delivered. An ERP also finds the lines
 * that came from sheets before it was connected, so that the plant does not get them twice.
 */
export function matchLines(
  rows: readonly OrderRow[],
  stored: readonly StoredLine[],
  source: string,
): Map<OrderRow, StoredLine> {
  const own = stored.filter((line) => line.source === source);
  const byKey = indexBy(own, (line) => codeKey(line.lineKey));
  const pairs = new Pairs();
  pairs.pair(rows, (row) => (row.line === undefined ? undefined : byKey.get(codeKey(row.key ?? row.id))));
  if (pairs.lineOf.size === rows.length) return pairs.lineOf;

  const candidates = stored
    .filter((line) => (line.source === source || line.source === PLANT_SOURCE) && pairs.isFree(line))
    .sort((a, b) => Number(isLive(b)) - Number(isLive(a)) || compareText(a.id, b.id));
  const byId = indexBy(candidates, (line) => likeness(line.id, line.casting));
  const byCasting = groupBy(candidates, (line) => likeness(line.orderNumber, line.casting));
  const alike = (row: OrderRow): StoredLine[] =>
    (byCasting.get(likeness(row.order, row.casting)) ?? []).filter(
      (line) => pairs.isFree(line) && mayBe(row, line),
    );
  const sameDay = (row: OrderRow): StoredLine[] => alike(row).filter((line) => line.dueDate === row.dueDate);

  const withSameId = (row: OrderRow): StoredLine | undefined => byId.get(likeness(row.id, row.casting));
  pairs.pair(rows, (row) =>
    row.line !== undefined && withSameId(row)?.source !== source ? withSameId(row) : undefined,
  );
  pairs.pair(rows, (row) => sameDay(row).find((line) => line.orderedPieces === row.quantity));
  pairs.pair(rows, (row) => sameDay(row)[0]);
  pairs.pair(rows, (row) => alike(row)[0] ?? (row.line === undefined ? withSameId(row) : undefined));
  pairs.pair(loneRows(rows), loneLineFinder(own));
  return pairs.lineOf;
}

function likeness(order: string, casting: string): string {
  return `${codeKey(order)}\n${codeKey(casting)}`;
}

/** Two lines that each have a number of their own are different lines, however alike, unless an ERP takes one over. */
function mayBe(row: OrderRow, { id, lineKey, orderNumber, source }: StoredLine): boolean {
  const isUnnumbered = lineKey === id && (id === orderNumber || id.startsWith(`${orderNumber}/`));
  return row.line === undefined || isUnnumbered || (row.key !== undefined && source === PLANT_SOURCE);
}

function loneRows(rows: readonly OrderRow[]): OrderRow[] {
  const orders = [...groupBy(rows, (row) => row.order).values()];
  return orders.flatMap((orderRows) =>
    orderRows.length === 1 && orderRows[0]?.line === undefined ? orderRows : [],
  );
}

/** Where an order is its own only line, its number is the line's id, and a row may correct its casting. */
function loneLineFinder(own: readonly StoredLine[]): (row: OrderRow) => StoredLine | undefined {
  const byOrder = groupBy(own, (line) => codeKey(line.orderNumber));
  return (row) => {
    const [line, another] = byOrder.get(codeKey(row.order)) ?? [];
    return line && !another && line.id === line.orderNumber && !hasHeats(line) ? line : undefined;
  };
}
