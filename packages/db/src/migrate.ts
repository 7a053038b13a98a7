import { Failure, installedPath } from "@heatplan/common/node";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import type { TransactionSql } from "postgres";
import { withSql } from "./client.ts";

const OLDEST_POSTGRES = 15;

/** Brings the database up to this program's tables, wholly or not at all. Any number may call it at once. */
export async function migrate(url: string, migrations: MigrationMeta[] = knownMigrations()): Promise<void> {
  await withSql(url, (sql) =>
    sql.begin(async (tx) => {
      await lockMigrations(tx);
      await applyMigrations(tx, migrations);
    }),
  );
}

export function knownMigrations(): MigrationMeta[] {
  return readMigrationFiles({ migrationsFolder: installedPath("drizzle") });
}

/** Holds off every other migration until the transaction ends. */
export async function lockMigrations(tx: TransactionSql): Promise<void> {
  await refuseUnfitServer(tx);
  await tx`select pg_advisory_xact_lock(hashtext('heatplan migrations'))`;
  await tx`create schema if not exists drizzle`;
  await tx`create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`;
}

/** The hashes of the migrations that the database has had, oldest first. */
export async function appliedMigrations(tx: TransactionSql): Promise<string[]> {
  const ledger = await tx`select where to_regclass('drizzle.__drizzle_migrations') is not null`;
  if (ledger.count === 0) return [];
  const rows = await tx<{ hash: string }[]>`select hash from drizzle.__drizzle_migrations order by id`;
  return rows.map((row) => row.hash);
}

/** Whether a history of migrations is this program's own, or the start of it. */
export function isKnownHistory(hashes: readonly string[], migrations: readonly MigrationMeta[]): boolean {
  return hashes.every((hash, index) => migrations[index]?.hash === hash);
}

export function requireKnownHistory(hashes: readonly string[], migrations: readonly MigrationMeta[]): void {
  if (isKnownHistory(hashes, migrations)) return;
  throw new Failure({
    en: "This database was made by a newer or different version of Heatplan. Run that version, or use another data folder or database.",
    zh: "此数据库由更新或不同版本的 Heatplan 创建。请运行该版本，或改用其他数据文件夹或数据库。",
  });
}

export async function applyMigrations(tx: TransactionSql, migrations: MigrationMeta[]): Promise<void> {
  const applied = await appliedMigrations(tx);
  requireKnownHistory(applied, migrations);
  for (const migration of migrations.slice(applied.length)) {
    for (const statement of migration.sql) await tx.unsafe(statement);
    await tx`insert into drizzle.__drizzle_migrations (hash, created_at)
      values (${migration.hash}, ${migration.folderMillis})`;
  }
}

async function refuseUnfitServer(tx: TransactionSql): Promise<void> {
  const [{ major, encoding }] = await tx<[{ major: number; encoding: string }]>`
    select current_setting('server_version_num')::int / 10000 as major,
           current_setting('server_encoding') as encoding`;
  if (major < OLDEST_POSTGRES) {
    throw new Failure({
      en: `The database runs PostgreSQL ${major}. Heatplan needs ${OLDEST_POSTGRES} or later.`,
      zh: `数据库版本为 PostgreSQL ${major}。Heatplan 需要 ${OLDEST_POSTGRES} 或更高版本。`,
    });
  }
  if (encoding !== "UTF8") {
    throw new Failure({
      en: `The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`,
      zh: `数据库编码为 ${encoding}。请使用 ENCODING 'UTF8' 创建数据库。`,
    });
  }
}
