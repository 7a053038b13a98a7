// Copies the runtime dependencies of the bundled packages into the root package.json, which is the one that is
// published: npm knows neither `catalog:` nor `workspace:`. With --check it only says whether they are in step.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace/steps.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

// The dashboard ships built; what serves it (Next and React) is among the command's dependencies.
const bundled = [
  "apps/api",
  "apps/cli",
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}`),
];
const [catalogSection] = /^catalog:\n(?: .*\n)+/m.exec(read("pnpm-workspace.yaml"));
const catalog = new Map(
  Array.from(catalogSection.matchAll(/^ {2}"?([\w@./-]+)"?: (\S+)/gm), ([, name, range]) => [name, range]),
);
// A built dashboard runs only on the very Next that built it.
catalog.set("next", JSON.parse(read("apps/web/node_modules/next/package.json")).version);

const needed = bundled
  .flatMap((folder) => Object.entries(JSON.parse(read(`${folder}/package.json`)).dependencies))
  .filter(([, range]) => !range.startsWith("workspace:"))
  .map(([name, range]) => [name, range === "catalog:" ? catalog.get(name) : range])
  .sort(([a], [b]) => (a < b ? -1 : 1));

const manifest = { ...JSON.parse(read("package.json")), dependencies: Object.fromEntries(needed) };
const text = `${JSON.stringify(manifest, null, 2)}\n`;

if (!process.argv.includes("--check")) writeFileSync(join(ROOT, "package.json"), text);
else if (text !== read("package.json")) {
  console.error(
    "The root package.json is out of step. Run: node scripts/list-dependencies.js && pnpm install",
  );
  process.exit(1);
}
