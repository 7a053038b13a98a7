import type { Text } from "@heatplan/common";
import { checkPlanFile, measurePlan, parsePlanFile, type Violation } from "@heatplan/solver";
import type { Command } from "commander";
import { loadProblem } from "../files/load-problem.ts";
import { addProblemFlags, FILE_HELP, type ProblemFlags } from "../files/problem-flags.ts";
import { readJsonFile } from "../files/read-json-file.ts";
import { localised, print } from "../terminal.ts";
import { printable } from "../text-table.ts";

interface Flags extends ProblemFlags {
  json?: boolean;
}

const EXAMPLES = `
Examples:
  heatplan check examples/problem.json plan.json
  heatplan solve examples/problem.json --json | heatplan check examples/problem.json -`;

export function define(command: Command): void {
  command
    .description(
      "Lists every rule that a plan or a schedule breaks, and exits with 1 if there is any. " +
        "For a sheet, pass the flags that the plan was made with.",
    )
    .argument("<file>", FILE_HELP)
    .argument("<plan>", "JSON as solve or schedule prints it; - for standard input")
    .option("--json", "print the result as JSON");
  addProblemFlags(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(path: string, planPath: string, flags: Flags): Promise<void> {
  const problem = await loadProblem(path, flags);
  const plan = await readJsonFile(planPath, flags.encoding, parsePlanFile);
  const violations = checkPlanFile(problem, plan);
  if (violations.length > 0) process.exitCode = 1;

  if (flags.json) {
    const objective = "heats" in plan ? measurePlan(problem, plan.heats).objective : undefined;
    const worded = violations.map(({ text, ...violation }) => ({ ...violation, message: localised(text) }));
    print(JSON.stringify({ valid: violations.length === 0, objective, violations: worded }));
  } else {
    for (const violation of violations) print(describe(violation));
    print(verdict(violations.length));
  }
}

function describe({ date, rule, text }: Violation): string {
  return printable(`${date === undefined ? "" : `${date}  `}${localised(text)} [${rule}]`);
}

function verdict(count: number): Text {
  if (count === 0) return { en: "The plan keeps every rule.", zh: "计划符合所有规则。" };
  return { en: `Broken rules: ${count}.`, zh: `违反规则 ${count} 处。` };
}
