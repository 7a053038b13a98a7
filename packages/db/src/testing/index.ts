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
