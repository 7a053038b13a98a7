import { concatAST, parse, print, separateOperations } from "graphql";
import { readdirSync, readFileSync } from "node:fs";
import { installedPath } from "../../packages/common/src/node/index.ts";

const SOURCE = installedPath("apps/web/src");

const documents = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".graphql"))
  .map((file) => parse(readFileSync(`${SOURCE}/${file}`, "utf8")));

const operations = separateOperations(concatAST(documents));

/** The very text that the dashboard sends, so that the figures are those of its pages. */
export function dashboardOperation(name: string): string {
  if (!operations[name]) throw new Error(`The dashboard has no operation ${name}.`);
  return print(operations[name]);
}
