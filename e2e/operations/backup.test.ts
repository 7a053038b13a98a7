import { statSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { clientOf } from "../../apps/api/test/support/clients.ts";
import { createTestDatabase } from "../../packages/db/src/testing/index.ts";
import { demoBackup } from "../support/demo-backup.ts";
import { heatplan, start, temporaryFolder } from "../support/index.ts";
import { mutate, startRun, waitForPlan } from "../support/runs.ts";
import { contentsOf } from "../support/backup-contents.ts";

async function succeed(args, env) {
  const { code, stdout, stderr } = await heatplan(args, { env });
  expect(code, stderr).toBe(0);
  return stdout.trim();
}

test("a running plant goes from the embedded database to an outside one and back, and works on", async () => {
  const outsideDatabase = await createTestDatabase({ blank: true });
  onTestFinished(outsideDatabase.drop);
  const first = { HEATPLAN_DATA_DIR: temporaryFolder() };
  const outside = { HEATPLAN_DATA_DIR: temporaryFolder(), DATABASE_URL: outsideDatabase.url };
  const last = { HEATPLAN_DATA_DIR: temporaryFolder() };

  await succeed(["restore", await demoBackup()], first);
  const original = await start(["serve", "--demo", "--port", "0"], { env: first });
  const key = await succeed(["key", "create", "--role", "planner"], first);
  const taken = await succeed(["backup", temporaryFolder()], first);
  expect(statSync(taken).mode & 0o077).toBe(0);
  expect((await heatplan(["restore", taken, "--replace"], { env: first })).stderr).toContain(
    "already running",
  );
  await original.stop();

  await succeed(["restore", taken], outside);
  await succeed(["restore", await succeed(["backup", temporaryFolder()], outside)], last);
  expect(await contentsOf(await succeed(["backup", temporaryFolder()], last))).toEqual(
    await contentsOf(taken),
  );

  const restored = await start(["serve", "--demo", "--port", "0"], { env: outside });
  expect(restored.passwordOf("admin")).toBe(original.passwordOf("admin"));
  const api = clientOf(restored.url, { authorization: `Bearer ${key}` });
  const planId = await waitForPlan(api, await startRun(api, { timeLimitSeconds: 0.2 }));
  await mutate(api, "planRelease", { planId });
  expect((await heatplan(["restore", taken, "--replace"], { env: outside })).stderr).toContain(
    "Stop its servers",
  );
});
