/** `npm run bench`. The protocol is in docs/benchmarks.md. */
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { groupBy } from "../packages/common/src/index.ts";
import { casesInFolder, generatedCases, type Case } from "./cases.ts";
import { runJob } from "./job.ts";
import { markdownTable, NEAR, objectiveOf, OPTIMIZE_COLUMNS, RIVAL_COLUMNS, type Result } from "./tables.ts";

/** These run without a limit, and HiGHS runs on them until it has a proof. */
const PROOF_KINDS = ["paper", "tight"];
const SECONDS_BY_KIND = new Map(Object.entries({ heavy: 2, shared: 2, plant: 2, group: 10, tenfold: 10 }));
const SECONDS_OTHERWISE = 5;
/** Listed values are rounded. */
const LISTING_ERROR = 1e-6;

interface Options {
  only?: string[];
  seeds: number;
  timeLimit?: number;
  gap?: number;
  ibba: boolean;
  highsOn: string[];
  highsSeconds: number;
  cold?: boolean;
  each?: boolean;
}

function number(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0))
    throw new InvalidArgumentError("Give a number of at least 0.");
  return Number(text);
}

const list = (text: string): string[] => text.split(",");

async function measure(problem: Case, options: Options): Promise<Result> {
  const wantsProof = PROOF_KINDS.includes(problem.kind);
  const usualSeconds = wantsProof ? undefined : (SECONDS_BY_KIND.get(problem.kind) ?? SECONDS_OTHERWISE);
  const job = {
    problem,
    timeLimitSeconds: options.timeLimit ?? usualSeconds,
    gap: options.gap,
    isCold: !!options.cold,
  };
  const result: Result = { problem, optimize: await runJob({ ...job, solver: "optimize" }) };
  if (options.ibba) result.ibba = await runJob({ ...job, solver: "ibba" });
  if (options.highsSeconds > 0 && options.highsOn.includes(problem.kind)) {
    const target = wantsProof ? undefined : (1 - NEAR) * (problem.listed ?? objectiveOf(result.optimize));
    result.highs = await runJob({ ...job, solver: "highs", timeLimitSeconds: options.highsSeconds, target });
  }
  return result;
}

function isBoundTrue({ problem, optimize, ibba, highs }: Result): boolean {
  const best = Math.max(problem.listed ?? 0, objectiveOf(ibba), objectiveOf(highs));
  return (optimize.bound ?? 0) >= best * (1 - LISTING_ERROR);
}

function report(results: Result[], options: Options): string {
  const groups = groupBy(results, ({ problem }) => (options.each ? problem.name : problem.kind));
  const compared = new Map([...groups].filter(([, group]) => group.some(({ ibba, highs }) => ibba ?? highs)));
  const machine = `${cpus()[0]?.model ?? "Unknown processor"}, ${availableParallelism()} cores, Node ${process.version}`;
  const cap = results.some(({ highs }) => highs) ? ` HiGHS is capped at ${options.highsSeconds} s.` : "";
  return [
    markdownTable(groups, OPTIMIZE_COLUMNS),
    ...(compared.size > 0 ? [markdownTable(compared, RIVAL_COLUMNS)] : []),
    `${machine}; ${options.cold ? "cold" : "warm"} processes.${cap}`,
  ].join("\n\n");
}

const command = new Command("npm run bench --")
  .description("Measures method optimize beside method ibba and HiGHS, and prints Markdown tables.")
  .argument(
    "[folder]",
    "problem files, with their values in best-known.json or values.json; default: generated books",
  )
  .option("--only <kinds>", "kinds of problem, by the letters that their names start with: paper,plant", list)
  .option("--seeds <n>", "generated books of each kind", number, 2)
  .option("--time-limit <seconds>", "for every problem, in place of its kind's limit", number)
  .option("--gap <share>", "end a search when it is proven within this share of the best", number)
  .option("--no-ibba", "leave out method ibba")
  .option("--highs-on <kinds>", "where HiGHS runs", list, [...PROOF_KINDS, "heavy", "shared", "plant"])
  .option("--highs-seconds <seconds>", "cap on each HiGHS run; 0 leaves HiGHS out", number, 120)
  .option("--cold", "do not warm the process up first")
  .option("--each", "a row for each problem, not for each kind")
  .parse();

const options = command.opts<Options>();
const [folder] = command.args;
// npm runs scripts in the project's root, and says here where it was called.
const found = folder
  ? casesInFolder(resolve(process.env.INIT_CWD ?? ".", folder))
  : generatedCases(options.seeds);
const cases = found.filter(({ kind }) => options.only?.includes(kind) ?? true);
if (cases.length === 0) command.error("No problem matches. Check the folder and --only.", { exitCode: 2 });

const results: Result[] = [];
for (const problem of cases) {
  console.error(`${results.length + 1} of ${cases.length}: ${problem.name}`);
  results.push(await measure(problem, options));
}
console.log(report(results, options));
for (const { problem } of results.filter((result) => !isBoundTrue(result))) {
  console.error(`The bound for ${problem.name} is below a known plan.`);
  process.exitCode = 1;
}
