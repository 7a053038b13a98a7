/** Each folder here was written by `npm run record-release` when that version was released, and never changes. */
import { buildSchema, findBreakingChanges } from "graphql";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { clientOf } from "../../apps/api/test/support/clients.ts";
import { createTestDatabase } from "../../packages/db/src/testing/index.ts";
import { heatplan, start, temporaryFolder } from "../support/index.ts";
import { mutate, startRun, waitForPlan } from "../support/runs.ts";
import { breakingChanges, currentInterface } from "./interface.ts";
import { SUMMARY } from "./summary.ts";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const read = (file) => readFileSync(pathOf(file), "utf8");
const RELEASES = readdirSync(pathOf(".")).filter((name) => /^\d/.test(name));

test("the first release is on record", () => {
  expect(RELEASES, "run `npm run record-release`").toContain("1.0.0");
});

test("a removal or a new demand counts as breaking, and an addition does not", () => {
  const older = {
    exports: ["function a"],
    commands: { solve: { takes: ["--json"], needs: [] }, check: { takes: [], needs: [] } },
  };
  const newer = { exports: ["function b"], commands: { solve: { takes: ["--day"], needs: ["--day"] } } };
  expect(breakingChanges({ exports: [], commands: {} }, newer)).toEqual([]);
  expect(breakingChanges(older, newer)).toEqual([
    "the export function a is gone",
    "solve no longer takes --json",
    "solve now needs --day",
    "the command check is gone",
  ]);
});

describe.each(RELEASES)("release %s", (release) => {
  test("programs written against its GraphQL schema still work", () => {
    const [released, current] = [`${release}/schema.graphql`, "../../schema.graphql"].map((file) =>
      buildSchema(read(file)),
    );
    expect(findBreakingChanges(released, current).map(({ description }) => description)).toEqual([]);
  });

  test("programs that use its exports, commands and flags still work", async () => {
    expect(breakingChanges(JSON.parse(read(`${release}/interface.json`)), await currentInterface())).toEqual(
      [],
    );
  });

  test("its backup opens, gives the same answers, and can be planned on", async () => {
    const database = await createTestDatabase({ blank: true });
    onTestFinished(database.drop);
    const env = { DATABASE_URL: database.url, HEATPLAN_DATA_DIR: temporaryFolder() };
    const restore = await heatplan(["restore", pathOf(`${release}/plant.backup`)], { env });
    expect(restore.code, restore.stderr).toBe(0);

    const server = await start(["serve", "--port", "0"], { env });
    const key = await heatplan(["key", "create", "--role", "admin"], { env });
    const api = clientOf(server.url, { authorization: `Bearer ${key.stdout.trim()}` });
    expect(await api.query(SUMMARY)).toEqual(JSON.parse(read(`${release}/summary.json`)));
    await mutate(api, "planRelease", {
      planId: await waitForPlan(api, await startRun(api, { timeLimitSeconds: 0.2 })),
    });
  });
});
