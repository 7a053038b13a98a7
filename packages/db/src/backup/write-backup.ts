import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { TransactionSql } from "postgres";
import { withSql } from "../client.ts";
import { appliedMigrations, knownMigrations, requireKnownHistory } from "../migrate.ts";
import { objectsAfter, quoteName, storedColumns } from "./catalog.ts";
import { type BackupEnd, type BackupHeader, type BackupSize, FORMAT, type TableStart } from "./format.ts";

const ROWS_PER_FETCH = 200;

/** Whether Heatplan has ever run on the database. */
export async function holdsPlant(url: string): Promise<boolean> {
  const applied = await withSql(url, (sql) => sql.begin(appliedMigrations));
  return applied.length > 0;
}

/** Writes the plant as it stood at one instant, while others go on working. It does not migrate. */
export function writeBackup(url: string, output: Writable, secret?: string): Promise<BackupSize> {
  return withSql(url, (sql) =>
    sql.begin("isolation level repeatable read read only", async (tx) => {
      await tx`set local idle_in_transaction_session_timeout = 0`;
      const size = { tables: 0, rows: 0 };
      await pipeline(linesOf(tx, secret, size), createGzip(), output);
      return size;
    }),
  );
}

async function* linesOf(
  tx: TransactionSql,
  secret: string | undefined,
  size: BackupSize,
): AsyncGenerator<string> {
  const migrations = await appliedMigrations(tx);
  requireKnownHistory(migrations, knownMigrations());
  yield line({ format: FORMAT, createdAt: new Date().toISOString(), migrations, secret });

  for (const table of objectsAfter(migrations.length).tables) {
    const columns = (await storedColumns(tx, table)).map(({ name }) => name);
    yield line({ table, columns });
    size.tables += 1;

    const values = columns.map((name) => `${quoteName(name)}::text`).join(", ");
    const query = `select array_to_json(array[${values}])::text as row from ${quoteName(table)}`;
    for await (const rows of tx.unsafe<{ row: string }[]>(query).cursor(ROWS_PER_FETCH)) {
      size.rows += rows.length;
      yield rows.map(({ row }) => `${row}\n`).join("");
    }
  }

  const sequences = await tx<BackupEnd["sequences"]>`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = current_schema() and last_value is not null order by 1`;
  yield line({ sequences });
}

function line(entry: BackupHeader | TableStart | BackupEnd): string {
  return `${JSON.stringify(entry)}\n`;
}
