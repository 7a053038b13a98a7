// Measures one `heatplan serve` with its embedded database, on loopback, and prints a Markdown table.
import "./register-tsx.js";
import { Command } from "commander";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "./workspace/steps.js";

const TIME_LIMIT_MS = 20 * 60_000;
const WRITES_TIMED = 30;

const options = new Command("npm run load --")
  .option("--lines <counts...>", "the sizes of the open book, rising", ["2500", "25000"])
  .option("--history <n>", "finished lines, ten to a poured heat; 0 for none", Number, 200_000)
  .option("--seconds <n>", "how long the users browse at each size", Number, 15)
  .option("--runs <n>", "runs over which memory is watched: a multiple of 4, or 0", Number, 200)
  .parse()
  .opts();

build();
const { clientOf } = await import("../apps/api/test/support/clients.ts");
const { addHistory } = await import("../e2e/load/history.ts");
const { percentile } = await import("../e2e/load/measure.ts");
const { timePolicyEstimates } = await import("../e2e/load/policy-outcomes.ts");
const { timePromiseDates } = await import("../e2e/load/promise-dates.ts");
const scenarios = await import("../e2e/load/scenarios.ts");
const { timeFirstAfterWrite, whileWriting } = await import("../e2e/load/writes.ts");
const { HeatplanProcess } = await import("../e2e/support/heatplan-process.ts");
const { keyFor, openQuietly } = await import("../e2e/support/plant-handle.ts");
const { figure } = await import("../packages/common/src/index.ts");
const { embeddedUrl } = await import("../packages/db/src/index.ts");

const dataDir = mkdtempSync(join(tmpdir(), "heatplan-load-"));
const server = new HeatplanProcess(["serve", "--demo", "--port", "0", "--data-dir", dataDir]);
process.on("exit", () => server.signal("SIGTERM"));
setTimeout(() => void server.stop(), TIME_LIMIT_MS).unref();
try {
  const { url } = await server.ready();
  const plant = await openQuietly(embeddedUrl(dataDir));
  const clientAs = async (role) => clientOf(url, await keyFor(plant, role));
  const site = {
    url,
    plant,
    planner: await clientAs("planner"),
    service: await clientAs("service"),
    manager: await clientAs("manager"),
  };

  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
  row("Measure", "Open lines", "Target", "Result");
  row("---", "---", "---", "---");
  await measureDemo(site);
  const sizes = options.lines.map(Number);
  if (options.history > 0) await measureHistory(site, sizes[0]);
  for (const lines of sizes) await measureBook(site, lines);
} catch (error) {
  console.error(error, server.stderr.replace(/^\{"level":30,.*\n/gm, "").slice(-3000));
  process.exitCode = 1;
}
await server.stop();
rmSync(dataDir, { recursive: true });
process.exit();

function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

function ms(times, share) {
  return `${figure(Math.round(percentile(times, share)))} ms`;
}

async function measureDemo(site) {
  row("First forecast after the start", "demo", "", `${Math.round(await scenarios.waitForForecast(site))} s`);
  const times = await scenarios.timeFirstHeats(site, 10);
  row(
    "First heat after `planRunStart`, 10 runs",
    "demo",
    "under 1 s",
    `median ${ms(times, 0.5)}, slowest ${ms(times, 1)}`,
  );
  if (options.runs === 0) return;
  const megabytes = (await scenarios.memoryOverRuns(site, options.runs)).map(Math.round);
  row(
    `Resident memory after each ${options.runs / 4} of ${options.runs} runs`,
    "demo",
    "flat",
    `${megabytes.join(", ")} MB`,
  );
}

/** The same plant and open book, before and after it is given a past. */
async function measureHistory(site, lines) {
  await scenarios.growBook(site, lines);
  // The first round only warms the server up, which would otherwise count against the young plant.
  await timeFirstAfterWrite(site, WRITES_TIMED);
  const young = await timeFirstAfterWrite(site, WRITES_TIMED);
  const { heats } = await addHistory(site, options.history);
  const past = `${figure(options.history)} finished lines and ${figure(heats)} heats`;
  for (const [page, times] of await timeFirstAfterWrite(site, WRITES_TIMED)) {
    const ratio = (percentile(times, 0.5) / percentile(young.get(page), 0.5)).toFixed(1);
    const result = `median ${ms(times, 0.5)} against ${ms(young.get(page), 0.5)}: ${ratio} times`;
    row(`First ${page} after a write, with ${past} and without`, figure(lines), "at most twice", result);
  }
}

async function measureBook(site, lines) {
  await scenarios.growBook(site, lines);
  const forecastSeconds = Math.round(await scenarios.waitForForecast(site));
  row("New forecast after the book has changed", figure(lines), "", `${forecastSeconds} s`);
  const estimates = await timePolicyEstimates(site, 10);
  const estimated = `median ${ms(estimates, 0.5)}, slowest ${ms(estimates, 1)}`;
  row("First outcome of other weights, 10 questions", figure(lines), "under 2 s at 2,500", estimated);
  const { writes, seconds } = await whileWriting(site, () => measureUse(site, lines));
  row("Writes during the four above", figure(lines), "one a second", `${writes} in ${Math.round(seconds)} s`);
}

async function measureUse(site, lines) {
  for (const [page, times] of await scenarios.timePages(site, options.seconds)) {
    const result = `p95 ${ms(times, 0.95)}, median ${ms(times, 0.5)} (${times.length} requests)`;
    row(`${page}, ${scenarios.USERS} users, during a solve`, figure(lines), "p95 under 100 ms", result);
  }
  const promises = await timePromiseDates(site, 10);
  const promised = `median ${ms(promises, 0.5)}, slowest ${ms(promises, 1)}`;
  row("Promise date, 10 castings", figure(lines), "under 2 s at 2,500", promised);
  const { events, whole, delays } = await scenarios.timeSubscribers(site);
  const result = `p95 ${ms(delays, 0.95)}, median ${ms(delays, 0.5)}; ${whole} got all ${events} events in order`;
  row(`Commit to ${scenarios.SUBSCRIBERS} subscribers`, figure(lines), "p95 under 250 ms", result);
}
