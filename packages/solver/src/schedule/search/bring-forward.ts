/** The earliest date for a new line, under terms by which each of its days is dear and others may not be harmed. */
import type { Board } from "../board/board.ts";
import { NO_TERMS } from "../board/objective.ts";
import type { BoardLine, Terms } from "../board/parts.ts";
import { holdingDate } from "../board/terms.ts";
import { tryMove } from "./anneal.ts";
import { placeRest } from "./mend.ts";
import { LINE_MOVES } from "./moves.ts";
import { startSearch } from "./search.ts";

/** About a tenth of a second; a small book needs less. */
export const PROMISE_STEPS = 1e6;
const STEPS_PER_LINE = 8000;
/** The search ends when this share of its steps has brought no earlier day. */
const PATIENCE = 0.2;
const DAY_COST = 100;
const METAL_VALUE = 1000;
/** Others prefer to stay where they are, but any day of the new line is worth more. */
export const BYSTANDER: Terms = { ...NO_TERMS, moldValue: 0.1 };

/** The terms of the other lines, where no date that was given may move later. */
export function keepingItsDate(line: BoardLine): Terms {
  return holdingDate(line, BYSTANDER, 1);
}

export function bringForward(board: Board, line: BoardLine, mostSteps = PROMISE_STEPS): void {
  board.setTerms(() => ({ ...NO_TERMS, lateDayCost: DAY_COST, moldValue: METAL_VALUE / line.molds }), [line]);
  const search = startSearch(board, 1);
  placeRest(search, line);

  const steps = Math.min(mostSteps, STEPS_PER_LINE * board.grid.lines.length);
  const lastStep = board.steps + steps;
  const patience = Math.min(steps, PATIENCE * mostSteps);
  const focus = { lines: [line], slots: [] };
  for (let gainedAt = board.steps; line.keptFinish > line.soonestFinish;) {
    const { keptFinish } = line;
    tryMove(search, focus, 0, LINE_MOVES);
    if (line.keptFinish < keptFinish) gainedAt = board.steps;
    if (board.steps >= Math.min(lastStep, gainedAt + patience)) return;
  }
}
