/** Lists of master data that can be long, and so are searched, sorted and paged by the database. */
import type { castings, customers } from "@heatplan/db";
import { sql, type Column, type SQL } from "drizzle-orm";
import { z } from "zod";
import { fields } from "../core/fields.ts";
import { rangeOf, type Page, type PageRequest } from "../core/paging.ts";
import type { Reader } from "../core/settings.ts";

export interface SortRequest<Key> {
  by: Key;
  descending?: boolean | null;
}

export const searchFilter = z.object({ search: fields.text.nullish() });

/** Empty values come last in both directions. */
export function sortedBy(column: Column | SQL, descending: boolean | null | undefined): SQL {
  return descending ? sql`${column} desc nulls last` : sql`${column} asc nulls last`;
}

export async function readPage<Table extends typeof castings | typeof customers>(
  reader: Reader,
  from: Table,
  { where, order, ...request }: PageRequest & { where: SQL | undefined; order: SQL },
): Promise<Page<Table["$inferSelect"]>> {
  const table: typeof castings | typeof customers = from;
  const { offset, limit } = rangeOf(request);
  const [totalCount, nodes] = await Promise.all([
    reader.$count(table, where),
    reader.select().from(table).where(where).orderBy(order, table.code).offset(offset).limit(limit),
  ]);
  return { totalCount, nodes };
}
