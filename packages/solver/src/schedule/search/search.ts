import { seededRandom, type Random } from "@heatplan/common";
import type { Board } from "../board/board.ts";
import type { BoardLine } from "../board/parts.ts";

/** What every step of the search works with. */
export interface Search {
  readonly board: Board;
  readonly random: Random;
  /** Lines that lost molds in the current move and wait for another place. */
  readonly displaced: BoardLine[];
  /** The line that the current move is for. Those that it displaced may not put it out again. */
  favoured: BoardLine | undefined;
}

export function startSearch(board: Board, seed: number): Search {
  return { board, random: seededRandom(seed), displaced: [], favoured: undefined };
}

export function anyOf<Item>(
  { random }: Pick<Search, "random">,
  items: readonly Item[] = [],
): Item | undefined {
  return items[Math.floor(random() * items.length)];
}

/** For a list from which moves are drawn. */
export function times<Item>(count: number, item: Item): Item[] {
  return Array<Item>(count).fill(item);
}
