import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { startWorker } from "@heatplan/plant";
import { expect, it, onTestFinished } from "vitest";
import { LIMITS } from "../src/transport/limits.ts";
import { seedSmallFoundry, testApi } from "./support/test-api.ts";

const PAGE = readFileSync(new URL("../../../docs/api.md", import.meta.url), "utf8");

function examplesIn(language) {
  return [...PAGE.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);
}

it("runs the examples of docs/api.md, in their order", async () => {
  const { plant, planner, url } = await testApi();
  await seedSmallFoundry(plant);
  const worker = await startWorker(plant);
  onTestFinished(() => worker.stop());
  const [list, start, watch, read, release, ...untested] = examplesIn("graphql");
  expect(untested).toEqual([]);

  expect((await planner.query(list)).orderLines.nodes).toMatchObject([{ id: "SO-1" }]);
  const runId = (await planner.query(start)).planRunStart.run.id;
  const kinds = [];
  for await (const { planRunEvents } of planner.subscribe(watch, { runId }))
    kinds.push(planRunEvents.__typename);
  expect(kinds).toContain("HeatFixed");
  const planId = (await planner.query(read, { runId })).planRun.plan.id;
  expect((await planner.query(release, { planId })).planRelease.plan.releases[0].heatNumbers).toHaveLength(2);

  const env = { HEATPLAN_URL: url, HEATPLAN_KEY: planner.headers.authorization.split(" ")[1] };
  const program = ["--input-type=module", "--eval", ...examplesIn("js")];
  const { stdout } = await promisify(execFile)(process.execPath, program, {
    env,
    cwd: new URL("..", import.meta.url),
  });
  expect(stdout).toMatch(/^1 RunStarted\n.* RunFinished\n$/s);
});

it("states each limit as it is", () => {
  const table = PAGE.slice(PAGE.indexOf("## Limits"));
  for (const [name, limit] of Object.entries(LIMITS)) {
    const size = limit >= 2 ** 20 ? `${limit / 2 ** 20} MB` : `${limit / 2 ** 10} kB`;
    expect(table, name).toMatch(
      new RegExp(`[|;] ${name.endsWith("Bytes") ? size : limit.toLocaleString("en")}[ ;.,]`),
    );
  }
});
