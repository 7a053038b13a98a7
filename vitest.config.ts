import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

// Vite would load graphql's ES build beside the CommonJS one that Node gives to libraries.
const graphql = createRequire(new URL("apps/api/", import.meta.url)).resolve("graphql");

const PLANT = ["packages/db/src/testing/global-setup.ts", "packages/plant/test/support/global-setup.ts"];

export default defineConfig({
  resolve: { alias: [{ find: /^graphql$/, replacement: graphql }] },
  test: {
    // Many tests wait for other processes and for timers, so it takes one more than there are cores to keep all busy.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    // Loading the source anew for each file would take an eighth of the run. All state belongs to a test's own plant.
    isolate: false,
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: "pure",
          include: ["packages/{common,solver,intake}/test/**/*.test.ts", "apps/web/test/**/*.test.ts"],
        },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: ["packages/{db,plant}/test/**/*.test.ts", "apps/{api,cli}/test/**/*.test.ts"],
          globalSetup: PLANT,
        },
      },
      {
        extends: true,
        test: {
          name: "end-to-end",
          include: ["e2e/**/*.test.ts"],
          globalSetup: ["e2e/support/global-setup.ts", ...PLANT],
          testTimeout: 360_000,
        },
      },
    ],
  },
});
