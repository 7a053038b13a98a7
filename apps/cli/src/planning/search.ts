import { type Method, METHODS, type SearchOptions } from "@heatplan/solver";
import { type Command, Option } from "commander";
import { asFaultOf } from "../files/read-json-file.ts";
import { inform } from "../terminal.ts";
import { numberFrom, wholeNumberFrom } from "../values.ts";

export interface SearchFlags {
  method: Method;
  timeLimit?: number;
  work?: number;
  seed: number;
  json?: boolean;
}

const DAY_SECONDS = 86_400;
/** npm passes a terminal's Ctrl-C on, so one press may arrive twice. */
const SAME_PRESS_MS = 500;
const INTERRUPTED = 130;

export function addSearchFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--method <method>", "ibba is the classical baseline").choices(METHODS).default("optimize"),
    )
    .option(
      "--time-limit <seconds>",
      "end by then with the best result so far",
      numberFrom(0.001, DAY_SECONDS),
    )
    .option(
      "--work <units>",
      "end after this much counted effort, 1 being about a second; unlike the clock, it repeats exactly",
      numberFrom(0, DAY_SECONDS),
    )
    .option("--seed <n>", "for the search's random choices", wholeNumberFrom(-(2 ** 53) + 1, 2 ** 53 - 1), 1)
    .option("--json", "print the result as JSON, and no progress");
}

/** Runs a search that the first Ctrl-C ends with its best result so far, and the second abandons. */
export async function runSearch<Result>(
  path: string,
  { method, timeLimit, work, seed }: SearchFlags,
  search: (options: SearchOptions) => Promise<Result>,
): Promise<Result> {
  let stoppedAt: number | undefined;
  const stop = (): void => {
    if (stoppedAt === undefined) {
      stoppedAt = performance.now();
      inform({ en: "Stopping with the best plan so far.", zh: "正在停止，将给出目前最好的计划。" });
    } else if (performance.now() - stoppedAt > SAME_PRESS_MS) process.exit(INTERRUPTED);
  };
  process.on("SIGINT", stop);
  try {
    const timeLimitSeconds = timeLimit === undefined ? undefined : secondsLeft(timeLimit);
    return await search({ method, work, seed, timeLimitSeconds, shouldStop: () => stoppedAt !== undefined });
  } catch (error) {
    throw asFaultOf(path, error);
  } finally {
    process.off("SIGINT", stop);
  }
}

/** The limit counts from the start of the command, but reading the file never takes all of it. */
function secondsLeft(timeLimit: number): number {
  return Math.max(timeLimit - process.uptime(), timeLimit / 4);
}

export function elapsed(): string {
  return `${process.uptime().toFixed(1).padStart(5)} s`;
}
