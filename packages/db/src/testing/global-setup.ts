import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedServer } from "../embedded/server.ts";
import { migrate } from "../migrate.ts";

/** Starts the one PostgreSQL of a Vitest run, unless another project of the run has. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.HEATPLAN_TEST_SERVER) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "heatplan-test-"));
  const server = await startEmbeddedServer(folder, { durable: false });
  await migrate(new URL("template1", server.url).href);
  process.env.HEATPLAN_TEST_SERVER = server.url;
  return async () => {
    await server.stop();
    rmSync(folder, { recursive: true });
  };
}
