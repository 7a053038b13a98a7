import { required } from "@heatplan/common";
import { randomBytes } from "node:crypto";
import { withSql } from "../client.ts";

export interface TestDatabase {
  url: string;
  drop: () => Promise<void>;
}

/** A database of the test's own on the run's server: migrated and without rows, or wholly blank. */
export async function createTestDatabase({ blank = false }: { blank?: boolean } = {}): Promise<TestDatabase> {
  const server = required(process.env.HEATPLAN_TEST_SERVER, "the test server (see vitest.config.ts)");
  const name = `test_${randomBytes(8).toString("hex")}`;
  // The run's global setup has migrated template1.
  const template = blank ? "template0" : "template1";
  await withSql(
    server,
    (sql) => sql`create database ${sql(name)} template ${sql(template)} strategy file_copy`,
  );
  return {
    url: new URL(name, server).href,
    async drop() {
      await withSql(server, (sql) => sql`drop database if exists ${sql(name)} with (force)`);
    },
  };
}

/** Keeps a database away from everyone until `work` ends. Other databases on its server are not touched. */
export function duringOutage(url: string, work: () => Promise<unknown>): Promise<void> {
  const name = new URL(url).pathname.slice(1);
  // On the run's server nobody may be connected to template1, which other tests copy.
  const other = name === "postgres" ? "template1" : "postgres";
  return withSql(new URL(other, url).href, async (sql) => {
    const cutOff = (): Promise<unknown> =>
      sql`select pg_terminate_backend(pid) from pg_stat_activity where datname = ${name}`.execute();
    await sql`alter database ${sql(name)} allow_connections false`;
    await cutOff();
    // A connection that was being made may have slipped past.
    const again = setInterval(() => void cutOff(), 100);
    try {
      await work();
    } finally {
      clearInterval(again);
      await sql`alter database ${sql(name)} allow_connections true`;
    }
  });
}
