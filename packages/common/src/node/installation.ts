import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** True under tsx and Vitest; false in the bundle, whose files all lie directly in dist/. */
export const RUNS_FROM_SOURCE: boolean = import.meta.url.endsWith(".ts");

const ROOT = fileURLToPath(new URL(RUNS_FROM_SOURCE ? "../../../../" : "../", import.meta.url));

/** A path inside the checkout or the installed package. */
export function installedPath(...segments: string[]): string {
  return join(ROOT, ...segments);
}

export interface WorkerEntry {
  filename: string;
  execArgv: string[];
}

/** The pool first tries `require` on a thread's file, and Node aborts the whole process if the thread is ended during that. */
const BY_IMPORT = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

/**
 * What Piscina or `new Worker` needs to start a thread on a `*.worker.ts` file:
 * `workerEntry(new URL("./solve.worker.ts", import.meta.url))`.
 * The file must lie beside the caller and have a name that no other worker file has.
 */
export function workerEntry(source: URL): WorkerEntry {
  const filename = fileURLToPath(source);
  if (!RUNS_FROM_SOURCE) return { filename: filename.replace(/\.ts$/, ".js"), execArgv: BY_IMPORT };
  // A test run bundles the workers once, since each of its many threads would take a second to load the source.
  const bundles = process.env.HEATPLAN_TEST_WORKERS;
  const bundle = bundles && join(bundles, `${basename(filename, ".ts")}.js`);
  if (bundle && existsSync(bundle)) return { filename: bundle, execArgv: BY_IMPORT };
  // `--import tsx` registers itself on the main thread only.
  return { filename, execArgv: ["--import", pathToFileURL(installedPath("scripts/register-tsx.js")).href] };
}
