import { Column, is, sql, type SQLWrapper } from "drizzle-orm";
import type { Reader } from "./settings.ts";

/** A select whose fields are columns or plain SQL, none of them nested. */
interface FlatSelect<Row> extends SQLWrapper {
  readonly _: { readonly selectedFields: object; readonly result: Row[] };
}

/**
 * The rows that awaiting the query would give, for one that can have thousands. Drizzle builds each row a field at a
 * time, which is slow, and leaves a wide one as a hash table that is slow to copy. These are the driver's own objects.
 */
export async function readRows<Row>(reader: Reader, query: FlatSelect<Row>): Promise<Row[]> {
  const fields = Object.entries(query._.selectedFields) as [string, unknown][];
  const names = sql.join(
    fields.map(([name]) => sql.identifier(name)),
    sql`, `,
  );
  const rows = await reader.execute(sql`select * from (${query.getSQL()}) found (${names})`);
  for (const [name, field] of fields) {
    if (!is(field, Column) || field.mapFromDriverValue === Column.prototype.mapFromDriverValue) continue;
    for (const row of rows) if (row[name] !== null) row[name] = field.mapFromDriverValue(row[name]);
  }
  return [...rows] as Row[];
}
