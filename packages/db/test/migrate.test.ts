import { expect, onTestFinished, test } from "vitest";
import { withSql } from "../src/client.ts";
import { knownMigrations, migrate } from "../src/migrate.ts";
import { createTestDatabase } from "../src/testing/index.ts";

const later = (...sql) => [...knownMigrations(), { sql, hash: "later", folderMillis: 1, bps: true }];

async function database(options) {
  const { url, drop } = await createTestDatabase(options);
  onTestFinished(drop);
  return url;
}

test("programs that start at once migrate a blank database once", async () => {
  const url = await database({ blank: true });
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  const applied = await withSql(url, (sql) => sql`select hash from drizzle.__drizzle_migrations order by id`);
  expect(applied.map((row) => row.hash)).toEqual(knownMigrations().map((migration) => migration.hash));
});

test("an older program refuses a newer database", async () => {
  const url = await database();
  await migrate(url, later("create table ladles (id int)"));
  await expect(migrate(url)).rejects.toThrow("newer or different version");
});

test("a migration that fails leaves nothing behind", async () => {
  const url = await database();
  await expect(migrate(url, later("create table ladles (id int)", "select 1 / 0"))).rejects.toThrow("zero");
  const [{ ladles }] = await withSql(url, (sql) => sql`select to_regclass('ladles') as ladles`);
  expect(ladles).toBeNull();
});

test("no table of a new database is known to be empty, so its foreign keys are checked by index", async () => {
  const knownEmpty = await withSql(
    await database(),
    (sql) => sql`select relname from pg_class
      where relnamespace = 'public'::regnamespace and relkind = 'r' and reltuples = 0`,
  );
  expect([...knownEmpty]).toEqual([]);
});

test("a capacity that 1.0.0's set-up copied into a family is dropped, unless that would change a plan", async () => {
  async function upgraded(largestKg) {
    const url = await database({ blank: true });
    await migrate(url, knownMigrations().slice(0, 1));
    await withSql(url, (sql) =>
      sql.unsafe(`
        insert into furnaces (code, capacity_kg, heats_per_day) values ('F1', 1000, 2), ('F2', ${largestKg}, 2);
        insert into families (code, capacity_kg) values ('COPIED', 1000), ('EDITED', 1000), ('TYPED', 1000);
        insert into audit_log (at, actor_id, actor_name, subject, key, action, after)
        select at::timestamptz, 'a', 'A', subject, key, action, after::jsonb from (values
          ('2026-03-01', 'furnace', 'F1', 'create', '{"capacityKg": 1000}'),
          ('2026-03-01', 'family', 'COPIED', 'create', '{"capacityKg": 1000}'),
          ('2026-03-01', 'family', 'EDITED', 'create', '{"capacityKg": 900}'),
          ('2026-03-02', 'family', 'TYPED', 'create', '{"capacityKg": 1000}'),
          ('2026-03-03', 'family', 'EDITED', 'update', '{"capacityKg": 1000}'),
          ('2026-03-04', 'family', 'COPIED', 'update', '{"name": "Steel"}')
        ) entries (at, subject, key, action, after)`),
    );
    await migrate(url);
    const following = await withSql(url, (sql) => sql`select code from families where capacity_kg is null`);
    return following.map(({ code }) => code);
  }
  expect(await upgraded(500)).toEqual(["COPIED"]);
  expect(await upgraded(5000)).toEqual([]);
});
