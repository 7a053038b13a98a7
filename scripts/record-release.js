// Records what later versions must stay compatible with: this version's interfaces, its files and a backup.
import "./register-tsx.js";
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build, ROOT } from "./workspace/steps.js";

build();
const { clientOf } = await import("../apps/api/test/support/clients.ts");
const { currentInterface } = await import("../e2e/releases/interface.ts");
const { recordFiles } = await import("../e2e/releases/files.ts");
const { SUMMARY } = await import("../e2e/releases/summary.ts");
const { heatplan, HeatplanProcess } = await import("../e2e/support/heatplan-process.ts");
const { startRun, waitForPlan } = await import("../e2e/support/runs.ts");

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const folder = join(ROOT, "e2e/releases", version);
mkdirSync(folder, { recursive: true });
const record = (file, value) => writeFileSync(join(folder, file), `${JSON.stringify(value, null, 2)}\n`);

// A secret from the environment stays out of the backup, and so out of the repository.
const env = {
  HEATPLAN_DATA_DIR: mkdtempSync(join(tmpdir(), "heatplan-release-")),
  HEATPLAN_SECRET: randomBytes(32).toString("hex"),
};
const server = new HeatplanProcess(["serve", "--demo", "--port", "0"], { env });
try {
  await server.ready();
  const key = await heatplan(["key", "create", "--role", "admin"], { env });
  const api = clientOf(server.url, { authorization: `Bearer ${key.stdout.trim()}` });
  await waitForPlan(api, await startRun(api));
  while ((await api.query("{ forecast { state } }")).forecast.state === "UPDATING") await sleep(500);

  const backup = await heatplan(["backup", join(folder, "plant.backup"), "--replace"], { env });
  assert.equal(backup.code, 0, backup.stderr);
  record("summary.json", await api.query(SUMMARY));
  record("interface.json", await currentInterface());
  copyFileSync(join(ROOT, "schema.graphql"), join(folder, "schema.graphql"));
  copyFileSync(join(ROOT, "dist/solver.d.ts"), join(folder, "solver.d.ts"));
  await recordFiles(folder, await import("../dist/solver.js"), heatplan);
  console.log(`Recorded ${folder}`);
} finally {
  await server.stop();
  rmSync(env.HEATPLAN_DATA_DIR, { recursive: true });
}
