import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pino } from "pino";
import { onTestFailed, onTestFinished } from "vitest";
import { clientOf } from "../../apps/api/test/support/clients.ts";
import { createTestDatabase } from "../../packages/db/src/testing/index.ts";
import { addDemoUsers, createApiKey, openPlant, SYSTEM } from "../../packages/plant/src/index.ts";
import { HeatplanProcess, type ProcessOptions } from "./heatplan-process.ts";

/** A folder that is gone when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "heatplan-e2e-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Starts `serve` or `worker`, and stops it when the test ends. A failed test shows its warnings and errors. */
export function start(args: string[], options?: ProcessOptions): Promise<HeatplanProcess> {
  const running = new HeatplanProcess(args, options);
  onTestFinished(async () => void (await running.stop()));
  onTestFailed(() => console.error(running.stderr.replace(/^\{"level":30,.*\n/gm, "").slice(-6000)));
  return running.ready();
}

/**
 * A plant on a database of the test's own, with no process running yet.
 * `plant` is a handle for putting records in place and looking at them.
 */
export async function createSite() {
  const database = await createTestDatabase();
  const secret = randomBytes(32).toString("hex");
  const plant = await openPlant({ databaseUrl: database.url, secret, logger: pino({ level: "silent" }) });
  onTestFinished(async () => {
    await plant.close();
    await database.drop();
  });
  const env = { DATABASE_URL: database.url, HEATPLAN_SECRET: secret, HEATPLAN_DATA_DIR: temporaryFolder() };

  return {
    plant,
    env,
    serve: (...args: string[]) => start(["serve", "--port", "0", ...args], { env }),
    work: () => start(["worker"], { env }),
    /** Headers with a new API key. */
    async keyFor(role: string) {
      const key = await createApiKey(plant, SYSTEM, { name: `Test ${role}`, role });
      return { authorization: `Bearer ${key.secret}` };
    },
  };
}

/**
 * The built product, running until the test ends, on one of:
 * `demo`, the demo foundry; `empty`, a user for each role and nothing else; `new`, not even a user.
 */
export async function startFoundry(kind: "demo" | "empty" | "new") {
  const site = await createSite();
  const server = await (kind === "demo" ? site.serve("--demo") : site.serve());
  const signIns = kind === "new" ? [] : await addDemoUsers(site.plant);
  return {
    ...site,
    server,
    url: server.url,
    signIns,
    /** An API client with a key of that role. */
    apiAs: async (role: string) => clientOf(server.url, await site.keyFor(role)),
  };
}
