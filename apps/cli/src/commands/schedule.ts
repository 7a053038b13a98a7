import { type Goal, GOALS, MAX_SCHEDULE_DAYS, schedule, type ScheduleEvent } from "@heatplan/solver";
import { type Command, Option } from "commander";
import { loadProblem } from "../files/load-problem.ts";
import { addProblemFlags, FILE_HELP, type ProblemFlags } from "../files/problem-flags.ts";
import { scheduleReport } from "../planning/schedule-report.ts";
import { addSearchFlags, elapsed, runSearch, type SearchFlags } from "../planning/search.ts";
import { inform, localised, print } from "../terminal.ts";
import { wholeNumberFrom } from "../values.ts";

interface Flags extends ProblemFlags, SearchFlags {
  days: number;
  goal: Goal;
}

const EXAMPLES = `
Examples:
  heatplan schedule examples/problem.json --days 5
  heatplan schedule examples/orders.csv --plant examples/plant.json --days 14 --goal on-time`;

export function define(command: Command): void {
  const goal = new Option(
    "--goal <goal>",
    "priority: the best plan for each day in turn; on-time: fewest late lines",
  );
  command
    .description(
      "Plans consecutive calendar days from the plan date. The limits are for the whole schedule. " +
        "Ctrl-C prints the best schedule so far.",
    )
    .argument("<file>", FILE_HELP)
    .requiredOption(
      "--days <n>",
      `calendar days, 1 to ${MAX_SCHEDULE_DAYS}`,
      wholeNumberFrom(1, MAX_SCHEDULE_DAYS),
    )
    .addOption(goal.choices(GOALS).default("priority"));
  addProblemFlags(addSearchFlags(command)).addHelpText("after", EXAMPLES).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const problem = await loadProblem(path, flags);
  const onEvent = flags.json ? undefined : printProgress;
  const { days } = await runSearch(path, flags, (options) =>
    schedule(problem, { ...options, days: flags.days, goal: flags.goal, onEvent }),
  );
  if (flags.json) print(JSON.stringify({ goal: flags.goal, days }));
  else scheduleReport(problem, days).forEach((line) => print(line));
}

function printProgress(event: ScheduleEvent): void {
  if (event.type === "scheduleImproved") {
    inform(`${elapsed()}  ${localised({ en: "a better schedule", zh: "找到更好的排程" })}`);
  } else if (event.index === 0) inform(`${elapsed()}  ${event.date}`);
}
