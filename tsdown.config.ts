import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { defineConfig } from "tsdown";

const SOURCE_FOLDERS = ["apps/api", "apps/cli", ...readdirSync("packages").map((name) => `packages/${name}`)];

/** Each `*.worker.ts` becomes a file of the same name in dist/, where `workerEntry` looks for it. */
export const workers = SOURCE_FOLDERS.flatMap((folder) =>
  readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".worker.ts"))
    .map((file) => [basename(file, ".ts"), join(folder, "src", file)]),
);

// The workspace's packages are inlined. What the root package.json lists as dependencies stays outside.
export const shared = {
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  logLevel: "warn",
  checks: { pluginTimings: false },
} as const;
const solver = "packages/solver/src/library.ts";

export default defineConfig([
  {
    ...shared,
    entry: { main: "apps/cli/src/main.ts", solver, ...Object.fromEntries(workers) },
    dts: false,
  },
  { ...shared, entry: { solver }, tsconfig: "tsconfig.types.json", dts: { emitDtsOnly: true, eager: true } },
]);
