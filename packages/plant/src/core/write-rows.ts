import type { Transaction } from "@heatplan/db";
import { sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgTable } from "drizzle-orm/pg-core";

/** Enough to make the round trip cheap, and few enough that the process keeps answering. */
export const ROWS_PER_WRITE = 2000;

/**
 * Inserts rows that all have the same fields; with `key`, it overwrites those that exist. The rows travel as
 * one JSON parameter, because building a statement with a parameter for each value takes ten times as long.
 */
export async function writeRows<Table extends PgTable>(
  tx: Transaction,
  table: Table,
  rows: readonly Table["$inferInsert"][],
  key?: string,
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const names = Object.keys(first).map((field) => [field, toSnakeCase(field)] as const);
  const records = rows.map((row) =>
    Object.fromEntries(names.map(([field, name]) => [name, Reflect.get(row, field)])),
  );
  const columns = names.map(([, name]) => sql.identifier(name));
  const list = sql.join(columns, sql`, `);
  const overwrites = sql.join(
    columns.map((column) => sql`${column} = excluded.${column}`),
    sql`, `,
  );
  await tx.execute(sql`
    insert into ${table} (${list})
    select ${list} from json_populate_recordset(null::${table}, ${JSON.stringify(records)}::json)
    ${key ? sql`on conflict (${sql.identifier(toSnakeCase(key))}) do update set ${overwrites}` : sql``}`);
}
