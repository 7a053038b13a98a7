import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { clientOf } from "../../apps/api/test/support/clients.ts";
import { openSql, withSql } from "../../packages/db/src/client.ts";
import { embeddedUrl, freePort } from "../../packages/db/src/index.ts";
import { addDemoUsers } from "../../packages/plant/src/index.ts";
import { demoBackup } from "../support/demo-backup.ts";
import { heatplan, start, temporaryFolder } from "../support/index.ts";
import { keyFor, openQuietly } from "../support/plant-handle.ts";
import { descendantsOf, killAll, postgresPid } from "../support/processes.ts";

/** The demo on its own embedded PostgreSQL, with the ways in which it can be killed. */
export async function startMortalFoundry() {
  const dataDir = temporaryFolder();
  expect(await heatplan(["restore", await demoBackup(), "--data-dir", dataDir])).toMatchObject({ code: 0 });
  const serve = ["serve", "--port", `${await freePort()}`, "--data-dir", dataDir];
  let server = await start(serve);
  const { url } = server;

  const plant = await openQuietly(embeddedUrl(dataDir), readFileSync(join(dataDir, "secret"), "utf8").trim());
  const [api, signIns] = [clientOf(url, await keyFor(plant, "manager")), await addDemoUsers(plant)];
  await plant.close();

  const isHealthy = () => fetch(`${url}/healthz`).then((reply) => reply.ok);
  const startAgain = async () => void (server = await start(serve));

  /** `kill` does the harm. `recover` is all that anyone has to do afterwards. */
  const faults = {
    "the server": { kill: () => server.stop("SIGKILL"), recover: startAgain },
    PostgreSQL: {
      async kill() {
        const postgres = postgresPid(dataDir);
        killAll([postgres, ...descendantsOf(postgres)]);
        await expect.poll(() => postgresPid(dataDir)).not.toBe(postgres);
      },
      recover: () => expect.poll(isHealthy).toBe(true),
    },
    "every process at once": {
      async kill() {
        killAll([server.pid, ...descendantsOf(server.pid)]);
        await server.ended;
      },
      recover: startAgain,
    },
  };
  return { url, api, signIns, faults, dataDir, databaseUrl: () => embeddedUrl(dataDir) };
}

export function rowsOf(databaseUrl: string, query: string): Promise<object[]> {
  return withSql(databaseUrl, async (sql) => [...(await sql.unsafe(query))]);
}

/** Holds up every write to a table, so that a fault can strike at a known point inside a transaction. */
export async function holdWrites(databaseUrl: string, table: string) {
  const sql = openSql(databaseUrl, 1);
  const release = () => sql.end({ timeout: 0 });
  onTestFinished(release);
  await sql`begin`;
  await sql`lock table ${sql(table)} in share mode`;
  const waiting = () => sql`select from pg_locks where not granted and relation = ${table}::regclass
    and database = (select oid from pg_database where datname = current_database())`;
  return { release, reached: () => expect.poll(async () => (await waiting()).count).toBeGreaterThan(0) };
}

/** The subscriber got every stored event once and in order, and the run ended once, with one plan. */
export async function expectWholeRun(databaseUrl: string, runId: string, events: object[]): Promise<void> {
  const stored = await rowsOf(
    databaseUrl,
    `select event->>'type' as "__typename", sequence from run_events where run_id = '${runId}' order by sequence`,
  );
  expect(events).toEqual(stored);
  expect(events.map(({ sequence }) => sequence)).toEqual(events.map((_event, index) => index + 1));
  expect(events.filter(({ __typename }) => /^Run(Finished|Failed)$/.test(__typename))).toEqual([
    { __typename: "RunFinished", sequence: events.length },
  ]);
  expect(await rowsOf(databaseUrl, `select id from plans where run_id = '${runId}'`)).toHaveLength(1);
}
