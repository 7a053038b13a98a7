/** Reads only the lines that an import can concern, so that its cost follows its rows and not the plant's history. */
import { lookupKey, orderLines } from "@heatplan/db";
import type { LineRow, OrderRow } from "@heatplan/intake";
import { and, eq, getTableColumns, or, sql, type SQL } from "drizzle-orm";
import { isAmong } from "../core/changed-records.ts";
import { hasFewRecords, keysFound } from "../core/named-records.ts";
import { readRows } from "../core/read-rows.ts";
import type { Reader } from "../core/settings.ts";
import type { StoredLine } from "../orders/line-fields.ts";

const { openPieces, createdAt, ...STORED_COLUMNS } = getTableColumns(orderLines);

export function readStoredLines(reader: Reader, where: SQL | undefined): Promise<StoredLine[]> {
  return readRows(reader, reader.select(STORED_COLUMNS).from(orderLines).where(where));
}

/** Written out, because the planner uses a partial index only for values that it can see. */
const IS_IN_BOOK = sql`${orderLines.leftBookAt} is null and ${orderLines.status} <> 'closed'`;

interface Naming {
  rows: readonly (LineRow & Pick<OrderRow, "formerOrders">)[];
  source: string;
  isWholeBook: boolean;
}

/** The lines of the rows' orders, those whose id a row may want, and for a whole book all that were in the last one. */
export async function readNamedLines(
  reader: Reader,
  { rows, source, isWholeBook }: Naming,
): Promise<StoredLine[]> {
  if (await hasFewRecords(reader, orderLines, rows.length)) return readStoredLines(reader, undefined);
  const orders = rows.flatMap(({ order, formerOrders = [] }) => [order, ...formerOrders]);
  const keys = rows.flatMap(({ key, id, line }) => (line === undefined ? [] : (key ?? id)));
  const id = lookupKey(orderLines.id);
  const isOwn = eq(orderLines.source, source);
  const ids = sql.join(
    [
      keysFound(orderLines.id, orders, sql`${lookupKey(orderLines.orderNumber)} = wanted.key`),
      // An order's ids are its number, and that followed by "-" or "/", both of which sort before "0".
      keysFound(orderLines.id, orders, sql`${id} >= wanted.key and ${id} < wanted.key || '0'`),
      sql`select id from ${orderLines} where ${and(isOwn, or(isAmong(orderLines.lineKey, keys), isWholeBook ? IS_IN_BOOK : undefined))}`,
    ],
    sql` union `,
  );
  return readStoredLines(reader, sql`${orderLines.id} = any(array(${ids}))`);
}
