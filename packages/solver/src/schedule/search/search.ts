import { seededRandom, sumBy, type Random } from "@heatplan/common";
import type { Board } from "../board/board.ts";
import { usualHeatGrams } from "../board/objective.ts";
import type { BoardLine, FlaskPool } from "../board/parts.ts";

/** What every step of the search works with. */
export interface Search {
  readonly board: Board;
  readonly random: Random;
  /** Lines that lost molds in the current move and wait for another place. */
  readonly displaced: BoardLine[];
  /** The furnace room that one flask is worth: nothing when it is plentiful. */
  readonly flaskGrams: ReadonlyMap<FlaskPool, number>;
}

const FLASK_PRICE_SHARE = 0.3;

function priceFlasks({ layout, slots, days }: Board): Map<FlaskPool, number> {
  const demand = new Map<FlaskPool, number>();
  for (const { flasks, molds } of layout.lines) {
    for (const { pool, count } of flasks) demand.set(pool, (demand.get(pool) ?? 0) + count * molds);
  }
  const shopGrams = slots.length * usualHeatGrams(layout);
  const shareOfBook = Math.min(1, shopGrams / sumBy(layout.lines, (line) => line.molds * line.moldGrams));
  const prices = new Map<FlaskPool, number>();
  for (const [pool, flasks] of demand) {
    const uses = Math.max(1, sumBy(pool.free.subarray(0, days), (free) => free) / (pool.holdDays + 1));
    const scarcity = Math.min(1, (flasks * shareOfBook) / uses) ** 2;
    prices.set(pool, (FLASK_PRICE_SHARE * scarcity * shopGrams) / uses / demand.size);
  }
  return prices;
}

export function startSearch(board: Board, seed: number): Search {
  return { board, random: seededRandom(seed), displaced: [], flaskGrams: priceFlasks(board) };
}

/** What one mold takes of the shop, as grams of furnace room. */
export function moldSize({ flaskGrams }: Search, line: BoardLine): number {
  let grams = line.moldGrams;
  for (const { pool, count } of line.flasks) grams += count * (flaskGrams.get(pool) ?? 0);
  return grams;
}

export function anyOf<Item>({ random }: Search, items: readonly Item[]): Item | undefined {
  return items[Math.floor(random() * items.length)];
}
