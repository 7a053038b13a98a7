/**
 * The open order book, ranked. A line's priority depends on every other line, so no query can page by it: each
 * process keeps the book in memory and catches up when the plant's revision or the date has moved.
 */
import type { Transaction } from "@heatplan/db";
import { priorities, type Priority, type Problem } from "@heatplan/solver";
import { plantCache } from "../core/plant-cache.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings, type Settings } from "../core/settings.ts";
import { byId, type ById } from "./by-id.ts";
import { readHolds, type Hold } from "./holds.ts";
import { readKeptMoves, type KeptMove } from "./kept-moves.ts";
import type { Line } from "./lines.ts";
import { problemOf, type Records } from "./problem-of.ts";
import { catchUpOpenLines, readOpenLines } from "./read-open-lines.ts";
import { readShop } from "./shop.ts";

/** Shared between requests: never change it. It holds credit grades and priorities, so mind who is asking. */
export interface Book extends Records {
  lineById: ById<Line>;
  holds: Hold[];
  moves: KeptMove[];
  /** Today's problem. */
  problem: Problem;
  /** By line id, for the lines that are in the problem. */
  priorityOf: ById<Priority>;
}

const cachedBook = plantCache<Book>((plant, last) =>
  plant.db.transaction((tx) => readBook(plant, tx, last), {
    isolationLevel: "repeatable read",
    accessMode: "read only",
  }),
);

/** The book as last committed. One small query while nothing has changed. */
export async function openBook(plant: Plant): Promise<Book> {
  return cachedBook(plant, keyOf(await readSettings(plant)));
}

/** The book as a transaction sees it, its own writes included. Without an earlier book it reads every open line. */
export async function readBook(plant: Plant, tx: Transaction, earlier?: Book): Promise<Book> {
  const settings = await readSettings(plant, tx);
  const shop = await readShop(tx, settings.today);
  const lines = await (earlier
    ? catchUpOpenLines(tx, earlier.lines, earlier.settings.revision)
    : readOpenLines(tx));
  const records = { ...shop, settings, lines };
  const problem = problemOf(records, settings.today);
  return {
    ...records,
    holds: await readHolds(tx, settings.today),
    moves: await readKeptMoves(tx, settings.today),
    lineById: byId(lines, lines),
    problem,
    priorityOf: byId(problem.orders, priorities(problem)),
  };
}

function keyOf({ revision, today }: Settings): string {
  return `${revision} ${today}`;
}
