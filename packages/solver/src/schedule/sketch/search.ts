/**
 * Anneals a board's schedule as a sketch. On a full board almost every change breaks a limit and needs a long chain of
 * further ones; in a sketch it only pays that limit's price. The limits harden as the search goes on.
 */
import { healUnfit } from "../search/heal.ts";
import { placeFreely } from "../search/placing.ts";
import { anyOf, type Search } from "../search/search.ts";
import { MOVES } from "./moves.ts";
import type { Sketch } from "./sketch.ts";
import { lift, putBack } from "./transfer.ts";

const STEPS_PER_MOVE = 2;
const MOVES_PER_ROUND = 200;
/** How often the prices are adjusted in all, and how fast they then move. A short search does some at once. */
const ADJUSTMENTS = 1500;
const MOST_AT_ONCE = 3;
const PRICE_RATE = 0.1;
const [FIRST_TEMPERATURE, LAST_TEMPERATURE] = [0.9, 0.1];
const LAST_STIFFNESS = 5;
/** The pull fades out, and the toll sets in, at these shares of the effort. The toll's last part comes at the very end. */
const [FIRST_PULL, PULL_UNTIL] = [0.25, 0.7];
const [TOLL_FROM, TOLL, LAST_TOLL] = [0.65, 20, 60];

function harden(sketch: Sketch, spent: number, adjustments: number): void {
  const tolled = Math.max(0, (spent - TOLL_FROM) / (1 - TOLL_FROM));
  const toll = TOLL * tolled ** 2 + LAST_TOLL * tolled ** 10;
  sketch.pull = FIRST_PULL * Math.max(0, 1 - spent / PULL_UNTIL);
  sketch.limits.adjust(PRICE_RATE * Math.min(MOST_AT_ONCE, adjustments), LAST_STIFFNESS ** spent, toll);
}

/** Runs until `progress` reaches 1, and must be run to its end: until then the board lacks its molds. */
export function* searchSketch(search: Search, progress: () => number): Generator<void> {
  const { board, random } = search;
  const sketching = lift(board, random);
  const { sketch } = sketching;
  for (let spent = progress(), adjusted = -1; spent < 1; spent = progress()) {
    const due = Math.floor(spent * ADJUSTMENTS);
    if (due > adjusted) harden(sketch, spent, due - adjusted);
    adjusted = due;
    const temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** spent;
    for (let moves = 0; moves < MOVES_PER_ROUND; moves++) {
      const limit = -temperature * Math.log(1 - random());
      board.steps += STEPS_PER_MOVE;
      sketch.settle(anyOf(search, MOVES)?.(sketching, limit) ? limit : -Infinity);
    }
    yield;
  }
  for (const line of putBack(sketching)) placeFreely(board, line, board.days);
  board.commit();
  healUnfit(search);
}
