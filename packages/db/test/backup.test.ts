import { createWriteStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { withSql } from "../src/client.ts";
import { holdsPlant, openBackup, restoreBackup, writeBackup } from "../src/index.ts";
import { knownMigrations } from "../src/migrate.ts";
import { createTestDatabase } from "../src/testing/index.ts";

const AWKWARD_TEXTS = ["", "NULL", "\\N", "铸钢\t\"'\\", "two\nlines\r\u2028", "𠀀".repeat(50_000)];

async function database(options) {
  const { url, drop } = await createTestDatabase(options);
  onTestFinished(drop);
  return url;
}

async function backUp(url) {
  const folder = mkdtempSync(join(tmpdir(), "heatplan-backup-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "plant.backup");
  await writeBackup(url, createWriteStream(file));
  return file;
}

const restore = async (url, file, options) => restoreBackup(url, await openBackup(file), options);

const addSnapshot = (url, id, json = "") =>
  withSql(url, (sql) => sql`insert into snapshots (id, json) values (${id}, ${json})`);

const snapshotsOf = async (url) => [
  ...(await withSql(url, (sql) => sql`select id, json, used_at::text from snapshots order by id`)),
];

test("awkward text and exact times come back as they were", async () => {
  const [source, target] = [await database(), await database({ blank: true })];
  for (const [index, text] of AWKWARD_TEXTS.entries()) await addSnapshot(source, `${index}`, text);
  await restore(target, await backUp(source));
  expect(await snapshotsOf(target)).toEqual(await snapshotsOf(source));
});

test("a backup shows one instant, though rows are written while it is made", async () => {
  const [source, target] = [await database(), await database({ blank: true })];
  let backup;
  await withSql(source, (sql) =>
    sql.begin(async (tx) => {
      await tx`lock table snapshots`;
      backup = backUp(source);
      const waiting = () => tx`select from pg_locks where not granted and relation = 'snapshots'::regclass`;
      await expect.poll(async () => (await waiting()).count).toBe(1);
      await tx`insert into snapshots (id, json) values ('later', '')`;
    }),
  );
  await restore(target, await backup);
  expect(await snapshotsOf(target)).toEqual([]);
});

test("a plant is replaced only when asked, and others' tables are left alone", async () => {
  const url = await database();
  await addSnapshot(url, "kept");
  await withSql(url, (sql) => sql`create table own_notes as select 'mine' as note`);
  const file = await backUp(url);
  await addSnapshot(url, "later");

  await expect(restore(url, file)).rejects.toThrow("--replace");
  await restore(url, file, { replace: true });
  expect((await snapshotsOf(url)).map(({ id }) => id)).toEqual(["kept"]);
  expect([...(await withSql(url, (sql) => sql`table own_notes`))]).toEqual([{ note: "mine" }]);
});

test.each([
  ["cut short", (bytes) => bytes.subarray(0, -6)],
  [
    "without its end",
    (bytes) =>
      gzipSync(
        gunzipSync(bytes)
          .toString()
          .replace(/[^\n]+\n$/, ""),
      ),
  ],
  ["with a wrong checksum", (bytes) => Buffer.concat([bytes.subarray(0, -8), Buffer.alloc(8)])],
  ["of another kind", () => "order,part\n"],
  ["that is empty", () => ""],
])("a file %s changes nothing", async (_name, damage) => {
  const url = await database();
  const file = await backUp(url);
  await addSnapshot(url, "kept");
  writeFileSync(file, damage(readFileSync(file)));

  await expect(restore(url, file, { replace: true })).rejects.toThrow("not a whole Heatplan backup");
  expect(await snapshotsOf(url)).toHaveLength(1);
});

test("a newer program migrates an older backup, and an older one refuses a newer", async () => {
  const [source, target] = [await database(), await database({ blank: true })];
  await addSnapshot(source, "old");
  const file = await backUp(source);

  await expect(restore(target, file, { migrations: [] })).rejects.toThrow("newer or different version");
  expect(await holdsPlant(target)).toBe(false);

  const later = { sql: ["update snapshots set json = 'migrated'"], hash: "later", folderMillis: 1 };
  await restore(target, file, { migrations: [...knownMigrations(), later] });
  expect(await snapshotsOf(target)).toMatchObject([{ id: "old", json: "migrated" }]);
});
