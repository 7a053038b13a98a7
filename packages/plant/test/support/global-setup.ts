import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { installedPath } from "@heatplan/common/node";
import { runMigrations } from "graphile-worker";
import { pino } from "pino";
import { build } from "tsdown";
import { shared, workers } from "../../../../tsdown.config.ts";
import { queueConnection } from "../../src/core/queue-connection.ts";

/** Does once what each test's plant would do anew. The run's PostgreSQL must have been started. */
export default async function setup() {
  if (process.env.HEATPLAN_TEST_WORKERS) return undefined;
  const template = new URL("template1", process.env.HEATPLAN_TEST_SERVER).href;
  const queue = queueConnection(template, 1, pino({ level: "silent" }));
  await runMigrations(queue).finally(() => queue.pgPool.end());

  // Inside the checkout, where the bundles find their libraries.
  const cache = installedPath("node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const outDir = mkdtempSync(join(cache, "workers-"));
  await build({ ...shared, config: false, entry: Object.fromEntries(workers), dts: false, outDir });
  process.env.HEATPLAN_TEST_WORKERS = outDir;
  return () => rmSync(outDir, { recursive: true });
}
