import {
  explainUnplanned,
  measurePlan,
  type Plan,
  type Problem,
  solve,
  type SolveEvent,
} from "@heatplan/solver";
import type { Command } from "commander";
import { loadProblem } from "../files/load-problem.ts";
import { addProblemFlags, FILE_HELP, type ProblemFlags } from "../files/problem-flags.ts";
import { distanceToBest } from "../planning/figures.ts";
import { planReport } from "../planning/plan-report.ts";
import { addSearchFlags, elapsed, runSearch, type SearchFlags } from "../planning/search.ts";
import { inform, localised, print } from "../terminal.ts";
import { printable } from "../text-table.ts";
import { numberFrom } from "../values.ts";

interface Flags extends ProblemFlags, SearchFlags {
  gap?: number;
  reasons?: boolean;
}

const EXAMPLES = `
Examples:
  heatplan solve examples/problem.json
  heatplan solve examples/orders.csv --date 2026-03-02 --heats 3 --capacity-kg 2000
  heatplan solve examples/orders.csv --plant examples/plant.json --json > plan.json`;

export function define(command: Command): void {
  command
    .description(
      "Plans one day's heats. With no limit given, it ends by proof or after a fixed amount of work, so the " +
        "same input gives the same plan. Ctrl-C prints the best plan so far.",
    )
    .argument("<file>", FILE_HELP);
  addSearchFlags(command)
    .option(
      "--gap <share>",
      "end once the plan is proven within this share of the best (default: 0.0001)",
      numberFrom(0, 1),
    )
    .option("--reasons", "say for every line with pieces left why they were left");
  addProblemFlags(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const problem = await loadProblem(path, flags);
  const onEvent = flags.json ? undefined : progressPrinter();
  const plan = await runSearch(path, flags, (options) =>
    solve(problem, { ...options, gap: flags.gap, onEvent }),
  );
  if (flags.json) print(JSON.stringify(planJson(problem, plan, flags)));
  else planReport(problem, plan, flags.reasons ?? false).forEach((line) => print(line));
}

function progressPrinter(): (event: SolveEvent) => void {
  let lastClaim = "";
  return (event) => {
    if (event.type === "heatFixed") {
      const heat = localised({ en: `heat ${event.index + 1}`, zh: `第 ${event.index + 1} 炉` });
      inform(`${elapsed()}  ${heat}: ${printable(event.heat.family)}`);
      return;
    }
    const claim = localised(distanceToBest(event));
    if (claim !== lastClaim) inform(`${elapsed()}  ${claim}`);
    lastClaim = claim;
  };
}

function planJson(problem: Problem, plan: Plan, { method, seed, reasons }: Flags): object {
  const { status, objective, bound, stoppedBy, heats } = plan;
  const { pouredKg, capacityKg } = measurePlan(problem, heats);
  const unplanned = reasons
    ? explainUnplanned(problem, heats).map(({ text, ...reason }) => ({ ...reason, message: localised(text) }))
    : undefined;
  return {
    status,
    objective,
    bound,
    stoppedBy,
    method,
    seed,
    planDate: problem.planDate,
    pouredKg,
    capacityKg,
    heats,
    unplanned,
  };
}
