import { writeFile } from "node:fs/promises";
import { quote } from "@heatplan/common";
import { BadInput, errorCode } from "@heatplan/common/node";
import { exportModel } from "@heatplan/solver";
import type { Command } from "commander";
import { loadProblem } from "../files/load-problem.ts";
import { addProblemFlags, FILE_HELP, type ProblemFlags } from "../files/problem-flags.ts";
import { parsedAs } from "../files/read-json-file.ts";
import { print } from "../terminal.ts";

interface Flags extends ProblemFlags {
  output?: string;
}

export function define(command: Command): void {
  command
    .description("Writes one day's whole integer programme in LP format, for any other solver to check.")
    .argument("<file>", FILE_HELP)
    .option("-o, --output <file>", "write to this file (default: standard output)");
  addProblemFlags(command)
    .addHelpText("after", "\nExample:\n  heatplan export-model examples/problem.json > model.lp")
    .action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const model = parsedAs(path, await loadProblem(path, flags), exportModel);
  if (flags.output === undefined) print(model.trimEnd());
  else await save(flags.output, model);
}

async function save(path: string, model: string): Promise<void> {
  try {
    await writeFile(path, model);
  } catch (error) {
    throw new BadInput({
      en: `Cannot write ${quote(path)} (${errorCode(error)}). Name a file in a folder that exists and that you may write to.`,
      zh: `无法写入 ${quote(path)}（${errorCode(error)}）。请指定一个位于已有且可写文件夹中的文件。`,
    });
  }
}
