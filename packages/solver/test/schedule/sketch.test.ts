import { sumBy } from "@heatplan/common";
import { expect, test } from "vitest";
import { checkSchedule, generateJobbingBook, outlook, schedule } from "../../src/index.ts";
import { Board } from "../../src/schedule/board/board.ts";
import { gridOf } from "../../src/schedule/board/grid.ts";
import { readDays } from "../../src/schedule/board/read.ts";
import { termsFor } from "../../src/schedule/board/terms.ts";
import { draftDays } from "../../src/schedule/search/first-draft.ts";
import { startSearch } from "../../src/schedule/search/search.ts";
import { searchSketch } from "../../src/schedule/sketch/search.ts";
import { wholeShop } from "../support/ruled-shop.ts";

function drafted(problem, days) {
  const board = new Board(gridOf(problem, days));
  board.setTerms(termsFor(problem, board.grid, "on-time"));
  Array.from(draftDays(board));
  return board;
}

test("in random shops a sketch comes back within every rule, also when it is cut short while overfull", () => {
  for (let seed = 0; seed < 60; seed++) {
    const problem = { molding: { waitDays: 1 }, ...JSON.parse(JSON.stringify(wholeShop(seed))) };
    const board = drafted(problem, 14);
    const [first, end] = [board.steps, seed % 2 === 0 ? 1 : 0.3];
    const progress = () => ((board.steps - first) / 40_000 < end ? (board.steps - first) / 40_000 : 1);
    Array.from(searchSketch(startSearch(board, seed), progress));
    expect([seed, checkSchedule(problem, readDays(board, problem, 14))]).toEqual([seed, []]);
  }
});

test("a jobbing shop's search saves a quarter of its draft's lateness, and finishes every line", async () => {
  const book = generateJobbingBook(2);
  const lateness = (days) => sumBy(outlook(book, days), ({ daysLate }) => daysLate + (daysLate > 0 ? 10 : 0));
  const { days } = await schedule(book, { days: 90, goal: "on-time", work: 0.6 });
  expect(outlook(book, days).filter(({ readyDate, missed }) => !readyDate || missed)).toEqual([]);
  expect(lateness(days)).toBeLessThan(0.75 * lateness(readDays(drafted(book, 90), book, 90)));
});
