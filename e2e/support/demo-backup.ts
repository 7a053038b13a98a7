import { createHash } from "node:crypto";
import { createWriteStream, existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { installedPath } from "../../packages/common/src/node/index.ts";
import { withSql } from "../../packages/db/src/client.ts";
import { writeBackup } from "../../packages/db/src/index.ts";
import { createTestDatabase } from "../../packages/db/src/testing/index.ts";
import { loadDemo } from "../../packages/plant/src/index.ts";
import { refreshed } from "../../packages/plant/test/forecast/support.ts";
import { moveToNoon, noonZone } from "./clock.ts";
import { openQuietly } from "./plant-handle.ts";

/** Planning the full three months takes long, and is left to the test of a first start. */
const HISTORY_DAYS = 10;

/** Today's demo foundry, about noon and without users. It is kept until the next build, or the next hour. */
export async function demoBackup(): Promise<string> {
  const now = new Date();
  const key = createHash("sha256")
    .update(`${now.toISOString().slice(0, 10)} ${noonZone(now)}`)
    .update(readFileSync(installedPath("dist/built-from")));
  const file = installedPath("node_modules/.cache", `demo-${key.digest("hex").slice(0, 12)}.backup`);
  await withSql(process.env.HEATPLAN_TEST_SERVER, async (sql) => {
    // Tests that ask at once wait for the first.
    await sql`select pg_advisory_lock(hashtext('demo backup'))`;
    if (!existsSync(file)) await writeDemo(file, noonZone(now));
  });
  return file;
}

async function writeDemo(file: string, timeZone: string): Promise<void> {
  const database = await createTestDatabase();
  const plant = await openQuietly(database.url);
  await moveToNoon(plant, timeZone);
  await loadDemo(plant, { historyDays: HISTORY_DAYS });
  // A running plant has a forecast. Without one, each server and each first run would search the schedule anew.
  await refreshed(plant);
  await plant.close();
  mkdirSync(dirname(file), { recursive: true });
  await writeBackup(database.url, createWriteStream(`${file}.${process.pid}`));
  renameSync(`${file}.${process.pid}`, file);
  await database.drop();
}
