/** Compares the two goals and raised weights on whole books, and times the forecast's questions. Prints Markdown. */
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { required, sumBy } from "../../packages/common/src/index.ts";
import {
  generateBook,
  GOALS,
  promiseDate,
  schedule,
  type OrderLine,
  type Problem,
  type ScheduleDay,
  type SearchOptions,
} from "../../packages/solver/src/index.ts";
import { generate, KINDS } from "../books.ts";
import { loadProblem } from "../cases.ts";
import { printHead, printRow } from "../markdown.ts";
import { scoreOf } from "./score.ts";
import { FACTORS, leadersIn, raised, RAISED_TO } from "./weights.ts";

const USAGE = `npm run bench:schedule -- [BOOK…] [--days N] [--time-limit SECONDS | --work N] [--only goals|weights|promise]
A BOOK is a problem file (.json, .json.gz) or a kind to generate: ${KINDS.join(", ")}.`;
const ENQUIRIES = 12;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    days: { type: "string", default: "20" },
    "time-limit": { type: "string", default: "20" },
    work: { type: "string" },
    only: { type: "string" },
    help: { type: "boolean" },
  },
});

function bookOf(name: string): Problem {
  const kind = KINDS.find((candidate) => candidate === name);
  return kind ? generate(kind, 1) : loadProblem({ source: { file: name } });
}

async function timed<Result>(task: () => Result | Promise<Result>): Promise<[Result, seconds: number]> {
  const start = performance.now();
  const result = await task();
  return [result, (performance.now() - start) / 1000];
}

const limits: SearchOptions = flags.work
  ? { work: Number(flags.work) }
  : { timeLimitSeconds: Number(flags["time-limit"]) };
const asked = { days: Number(flags.days), ...limits };
const title = `${flags.days} days, ${flags.work ? `work ${flags.work}` : `${flags["time-limit"]} s`}`;
const namesOr = (usual: string[]): string[] => (positionals.length > 0 ? positionals : usual);

async function compareGoals(): Promise<void> {
  printHead(title, "Book", "Goal", "Late lines", "Days late", "Tonnes", "Washes", "Seconds");
  for (const name of namesOr(["paper", "plant", "jobbing"])) {
    const book = bookOf(name);
    for (const goal of GOALS) {
      const [{ days }, seconds] = await timed(() => schedule(book, { ...asked, goal }));
      const { lateLines, daysLate, tonnes, washes } = scoreOf(book, days);
      printRow(basename(name), goal, lateLines, daysLate, tonnes, washes, seconds.toFixed(1));
    }
  }
}

/** Each cell has the figure at the books' own weights, and then with the one weight raised. */
async function compareWeights(): Promise<void> {
  const books = namesOr(["paper", "plant"]).map(bookOf);
  async function daysOfEach(problems: Problem[]): Promise<ScheduleDay[][]> {
    const found: ScheduleDay[][] = [];
    for (const problem of problems) found.push((await schedule(problem, { ...asked, goal: "on-time" })).days);
    return found;
  }
  const before = await daysOfEach(books);
  printHead(
    `${title}, on-time, the books together`,
    `Raised to ${RAISED_TO}`,
    "Its leaders' late lines",
    "Late with the shop to themselves",
    "Their days late",
    "All late lines",
  );
  for (const factor of FACTORS) {
    const after = await daysOfEach(books.map((book) => raised(book, factor)));
    const both = (figure: "lateLines" | "daysLate", linesOf: (book: Problem) => OrderLine[]): string =>
      [before, after]
        .map((days) =>
          sumBy(books.entries(), ([index, book]) => scoreOf(book, days[index] ?? [], linesOf(book))[figure]),
        )
        .join(" → ");
    const leaders = (book: Problem): OrderLine[] => leadersIn(book, factor);
    const alone = books.map((book) => ({ ...book, orders: leaders(book) }));
    const daysAlone = await daysOfEach(alone);
    const lateAlone = sumBy(
      alone.entries(),
      ([index, book]) => scoreOf(book, daysAlone[index] ?? []).lateLines,
    );
    printRow(
      factor,
      both("lateLines", leaders),
      lateAlone,
      both("daysLate", leaders),
      both("lateLines", ({ orders }) => orders),
    );
  }
}

async function timePromises(): Promise<void> {
  const book = generateBook("plant", 1);
  const { days } = await schedule(book, { days: 90, goal: "on-time", work: 1 });
  const times: number[] = [];
  let dated = 0;
  for (const line of generateBook("plant", 2).orders.slice(0, ENQUIRIES)) {
    const [promise, seconds] = await timed(() => promiseDate(book, days, { ...line, casting: "enquiry" }));
    times.push(seconds);
    if (promise.readyDate) dated += 1;
  }
  times.sort((a, b) => a - b);
  const [median, longest] = [times[ENQUIRIES / 2], times.at(-1)].map((time) =>
    required(time, "a time").toFixed(2),
  );
  printHead("Promise dates, 2,500 lines over 90 days", "Enquiries", "Given a date", "Median s", "Longest s");
  printRow(ENQUIRIES, dated, `${median}`, `${longest}`);
}

const PARTS = { goals: compareGoals, weights: compareWeights, promise: timePromises };
const chosen = Object.entries(PARTS).filter(([name]) => !flags.help && (flags.only ?? name) === name);
if (chosen.length === 0) console.log(USAGE);
for (const [, part] of chosen) await part();
// Node 20 can hang when it runs out of work right after a heavy search.
process.stdout.write("", () => process.exit());
