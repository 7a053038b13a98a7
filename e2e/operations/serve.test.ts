import { once } from "node:events";
import { existsSync, readdirSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { clientOf } from "../../apps/api/test/support/clients.ts";
import { demoBackup } from "../support/demo-backup.ts";
import { heatplan, start, temporaryFolder } from "../support/index.ts";
import { descendantsOf, stillRunning } from "../support/processes.ts";

const ROLES = ["service", "planner", "manager", "admin"];

async function roleOfKey(url, { stdout }) {
  const api = clientOf(url, { authorization: `Bearer ${stdout.trim()}` });
  return (await api.query("{ viewer { role } }")).viewer.role;
}

test("a data folder's life: a start, a second one refused, commands, Ctrl-C, and the next start", async () => {
  // The temporary folder is private, like root's home, which the database's own account cannot enter.
  const dataDir = join(temporaryFolder(), "熔炼 data");
  const serve = ["serve", "--demo", "--port", "0", "--data-dir", dataDir];
  const createKey = (role) => heatplan(["key", "create", "--role", role, "--data-dir", dataDir]);

  await heatplan(["restore", await demoBackup(), "--data-dir", dataDir]);
  const first = await start(serve);
  const passwords = ROLES.map((role) => first.passwordOf(role));
  expect(new Set(passwords.filter(Boolean)).size).toBe(4);
  expect((await fetch(`${first.url}/healthz`)).status).toBe(200);
  for (const file of ["secret", "postgres.json", "demo-sign-ins.json"]) {
    expect(statSync(join(dataDir, file)).mode & 0o077, file).toBe(0);
  }

  const second = await heatplan(serve);
  expect(second).toMatchObject({ code: 1, stdout: "" });
  expect(second.stderr).toContain(`already running on the data folder ${dataDir} (process ${first.pid})`);
  expect(await roleOfKey(first.url, await createKey("planner"))).toBe("PLANNER");

  const family = descendantsOf(first.pid);
  expect(family.length).toBeGreaterThan(1);
  expect(await first.stop("SIGINT")).toBe(0);
  expect(stillRunning(family)).toEqual([]);

  const keys = await Promise.all([createKey("service"), createKey("manager")]);
  expect(existsSync(join(dataDir, "postgres/postmaster.pid"))).toBe(false);

  const next = await start(serve);
  expect(ROLES.map((role) => next.passwordOf(role))).toEqual(passwords);
  expect(await Promise.all(keys.map((key) => roleOfKey(next.url, key)))).toEqual(["SERVICE", "MANAGER"]);
});

test("a plant without users leads to the first admin, and --demo adds nothing to a real plant", async () => {
  const serve = ["serve", "--port", "0", "--data-dir", temporaryFolder()];
  const fresh = await start(serve);
  const [, token] = /\/welcome#(\w+)/.exec(fresh.stdout);
  const { firstAdminCreate } = await clientOf(fresh.url).query(
    "mutation ($input: FirstAdminCreateInput!) { firstAdminCreate(input: $input) { errors { message } } }",
    { input: { token, username: "admin", password: "green sand and iron" } },
  );
  expect(firstAdminCreate.errors).toEqual([]);
  await fresh.stop();

  const again = await start([...serve, "--demo"]);
  expect(again.stdout).not.toMatch(/welcome|Demo foundry/);
});

test("a taken port is named, and nothing is started", async () => {
  const squatter = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  const { port } = squatter.address();
  const dataDir = temporaryFolder();

  const { code, stderr } = await heatplan(["serve", "--port", `${port}`, "--data-dir", dataDir]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is already in use`)]);
  expect(readdirSync(dataDir)).toEqual(["lock"]);
});

test("a mistyped data folder does not become a new plant", async () => {
  const dataDir = join(temporaryFolder(), "dtaa");
  const { code, stderr } = await heatplan(["key", "create", "--role", "admin", "--data-dir", dataDir]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`There is no plant in ${dataDir}`)]);
  expect(existsSync(dataDir)).toBe(false);
});

test("a database that turns us away is named without the password", async () => {
  const url = new URL(process.env.HEATPLAN_TEST_SERVER);
  url.password = "not-the-password";
  const { code, stderr } = await heatplan(["worker"], { env: { DATABASE_URL: url.href } });
  expect([code, stderr]).toEqual([1, expect.stringContaining("password authentication failed")]);
  expect(stderr).not.toContain(url.password);
});
