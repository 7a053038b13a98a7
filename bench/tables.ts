/** The results as Markdown. A row is a group of problems; unless it says "mean", a figure is the group's worst. */
import type { Case } from "./cases.ts";
import type { Outcome, Solver } from "./job.ts";

/** "Near" is within this share of the best known objective. */
export const NEAR = 0.005;
const NONE = "–";

export interface Result {
  problem: Case;
  optimize: Outcome;
  ibba?: Outcome;
  highs?: Outcome;
}

type Column = [heading: string, cell: (group: Result[]) => string];
/** A time that was not reached is at least as long as the run. */
type Time = { seconds: number; isReached: boolean };

export function objectiveOf(outcome: Outcome | undefined): number {
  return outcome?.plans.at(-1)?.objective ?? 0;
}

function bestKnown({ problem, optimize, ibba, highs }: Result): number {
  return problem.listed ?? Math.max(...[optimize, ibba, highs].map(objectiveOf));
}

function shortfall(result: Result, outcome: Outcome): number {
  return 1 - objectiveOf(outcome) / bestKnown(result) || 0;
}

function timeToNear(result: Result, outcome: Outcome): Time {
  const plan = outcome.plans.find(({ objective }) => objective >= (1 - NEAR) * bestKnown(result));
  return { seconds: plan?.seconds ?? outcome.seconds, isReached: plan !== undefined };
}

function timeToProof(_result: Result, outcome: Outcome): Time {
  return { seconds: outcome.seconds, isReached: outcome.isProven };
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
const worst = (values: number[]): number => Math.max(...values);
const percent = (share: number): string => `${(100 * share).toFixed(3).replace(/^-(0\.000)$/, "$1")} %`;
const seconds = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} s`;

function slowest(times: Time[]): string {
  const prefix = times.every((time) => time.isReached) ? "" : "> ";
  return prefix + seconds(worst(times.map((time) => time.seconds)));
}

/** A cell made from one figure for each problem that the solver ran on. */
function cell<Figure>(
  solver: Solver,
  figureOf: (result: Result, outcome: Outcome) => Figure,
  write: (figures: Figure[]) => string,
): Column[1] {
  return (group) => {
    const figures = group.flatMap((result) => (result[solver] ? [figureOf(result, result[solver])] : []));
    return figures.length > 0 ? write(figures) : NONE;
  };
}

function sooner(timeOf: typeof timeToNear): Column[1] {
  const ratioOf = (result: Result, highs: Outcome): { ratio: number; isExact: boolean } => {
    const [ours, theirs] = [timeOf(result, result.optimize), timeOf(result, highs)];
    return { ratio: ours.isReached ? theirs.seconds / ours.seconds : 0, isExact: theirs.isReached };
  };
  return cell("highs", ratioOf, (ratios) => {
    const { ratio, isExact } = ratios.reduce((a, b) => (b.ratio < a.ratio ? b : a));
    return ratio === 0 ? NONE : `${isExact ? "" : "> "}${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;
  });
}

function worstOf(solver: Solver, figureOf: (outcome: Outcome) => number, write: typeof seconds): Column[1] {
  return cell(
    solver,
    (_, outcome) => figureOf(outcome),
    (figures) => write(worst(figures)),
  );
}

const meanPercent = (shares: number[]): string => percent(mean(shares));
const ownGap = (outcome: Outcome): number => (outcome.bound ?? Infinity) / objectiveOf(outcome) - 1 || 0;

export const OPTIMIZE_COLUMNS: Column[] = [
  [
    "Lines",
    worstOf(
      "optimize",
      (outcome) => outcome.lines,
      (lines) => lines.toLocaleString("en"),
    ),
  ],
  ["Below best, mean", cell("optimize", shortfall, meanPercent)],
  ["Below best, worst", cell("optimize", shortfall, (shares) => percent(worst(shares)))],
  ["Bound above plan", worstOf("optimize", ownGap, percent)],
  ["Proven", (group) => `${group.filter((result) => result.optimize.isProven).length} of ${group.length}`],
  ["First heat", worstOf("optimize", (outcome) => outcome.firstHeatSeconds ?? 0, seconds)],
  ["To 0.5 %", cell("optimize", timeToNear, slowest)],
  ["Done", worstOf("optimize", (outcome) => outcome.seconds, seconds)],
  [
    "Memory",
    worstOf(
      "optimize",
      (outcome) => outcome.peakMegabytes ?? 0,
      (size) => `${size.toFixed(0)} MB`,
    ),
  ],
];

export const RIVAL_COLUMNS: Column[] = [
  ["ibba below best, mean", cell("ibba", shortfall, meanPercent)],
  ["ibba done", worstOf("ibba", (outcome) => outcome.seconds, seconds)],
  ["HiGHS below best, mean", cell("highs", shortfall, meanPercent)],
  ["HiGHS to 0.5 %", cell("highs", timeToNear, slowest)],
  ["optimize sooner by", sooner(timeToNear)],
  ["HiGHS to a proof", cell("highs", timeToProof, slowest)],
  ["optimize sooner by", sooner(timeToProof)],
];

export function markdownTable(groups: Map<string, Result[]>, columns: Column[]): string {
  const rows = [
    ["Problems", ...columns.map(([heading]) => heading)],
    ["---", ...columns.map(() => "--:")],
    ...[...groups].map(([name, group]) => [name, ...columns.map(([, cellOf]) => cellOf(group))]),
  ];
  return rows.map((row) => `| ${row.join(" | ")} |`).join("\n");
}
