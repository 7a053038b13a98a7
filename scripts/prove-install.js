// Installs Heatplan outside the checkout, from the `npm pack` tarball and from a git URL, and uses each install.
import "./register-tsx.js";
import { Command } from "commander";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./workspace/steps.js";

const { heatplan, HeatplanProcess } = await import("../e2e/support/heatplan-process.ts");
const { startRun, waitForPlan } = await import("../e2e/support/runs.ts");
const { clientOf } = await import("../apps/api/test/support/clients.ts");

const NOBODY = { uid: 65534, gid: 65534 };

const LIBRARY_USER = `
import { checkPlan, generateBook, type Plan, solve } from "heatplan/solver";

const problem = generateBook("paper", 1);
const plan: Plan = await solve(problem, { work: 1 });
// @ts-expect-error The types are real, so a wrong option does not compile.
const wrong: Parameters<typeof solve>[1] = { method: 7 };
console.log(JSON.stringify({ heats: plan.heats.length, broken: checkPlan(problem, plan.heats).length }));
`;

const options = new Command("npm run prove-install --")
  .option("--from <sources...>", "tarball, git or both; git installs the last commit", ["tarball", "git"])
  .option("--node <version>", "also run on this Node, from the npm package `node`; for example 24")
  .option("--backup <file>", "serve this plant; otherwise the demo is made, once")
  .parse()
  .opts();

const scratch = mkdtempSync(join(tmpdir(), "heatplan-install-"));
const backup = join(scratch, "plant.backup");
try {
  chmodSync(scratch, 0o755);
  if (options.backup) copyFileSync(options.backup, backup);
  for (const source of options.from) await prove(source);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function npm(cwd, ...args) {
  return execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

async function prove(source) {
  const project = join(scratch, source);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  const spec =
    source === "git"
      ? `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`
      : join(scratch, npm(ROOT, "pack", "--silent", "--pack-destination", scratch));
  npm(project, "install", "--no-audit", "--no-fund", spec, ...(options.node ? [`node@${options.node}`] : []));

  // A copy, because the ordinary user may not be able to reach this Node.
  const ownNode = join(project, "node");
  copyFileSync(process.execPath, ownNode);
  const nodes = [ownNode, ...(options.node ? [join(project, "node_modules/node/bin/node")] : [])];
  for (const node of nodes) {
    const run = { cwd: project, command: [node, join(project, "node_modules/.bin/heatplan")] };
    await solvesSheet(run);
    importsSolver(project, node);
    await servesDashboard(run);
    if (process.getuid?.() === 0) await servesDashboard({ ...run, ...NOBODY });
    console.log(`ok: ${source} on Node ${execFileSync(node, ["--version"], { encoding: "utf8" }).trim()}`);
  }
}

async function succeed(args, run) {
  const { code, stdout, stderr } = await heatplan(args, run);
  assert.equal(code, 0, stderr);
  return stdout.trim();
}

async function solvesSheet(run) {
  const sheet = join(ROOT, "examples/orders.csv");
  const plan = await succeed(["solve", sheet, "--json", "--time-limit", "3"], run);
  assert.ok(JSON.parse(plan).heats.length > 0, "the sheet gave no heats");
}

function importsSolver(project, node) {
  writeFileSync(join(project, "use.ts"), LIBRARY_USER);
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022"];
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, ...flags, "use.ts"], { cwd: project, stdio: "inherit" });
  const { heats, broken } = JSON.parse(execFileSync(node, ["use.js"], { cwd: project, encoding: "utf8" }));
  assert.ok(heats > 0 && broken === 0, "the imported solver gave no sound plan");
}

async function servesDashboard(run) {
  const home = mkdtempSync(join(scratch, "home-"));
  chmodSync(home, 0o777);
  const data = ["--data-dir", join(home, "data")];
  if (existsSync(backup)) await succeed(["restore", backup, ...data], run);
  const server = new HeatplanProcess(["serve", "--demo", "--port", "0", ...data], run);
  try {
    const { url } = await server.ready();
    const page = await (await fetch(`${url}/sign-in`)).text();
    const assets = new Set(page.match(/\/_next\/static\/[^"\\]+/g));
    assert.ok(assets.size > 0, "the sign-in page names no script");
    for (const path of [...assets, "/orders", "/plan", "/healthz"]) {
      assert.equal((await fetch(url + path)).status, 200, path);
    }
    const key = await succeed(["key", "create", "--role", "planner", ...data], run);
    if (!existsSync(backup)) await succeed(["backup", backup, ...data], run);
    chmodSync(backup, 0o644);
    await plansDay(clientOf(url, { authorization: `Bearer ${key}` }));
  } finally {
    assert.equal(await server.stop("SIGINT"), 0, server.stderr);
  }
}

async function plansDay(api) {
  assert.ok(await waitForPlan(api, await startRun(api, { timeLimitSeconds: 1 })), "the run gave no plan");
}
