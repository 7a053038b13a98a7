/**
 * The last touch: a search that stops short of the very best may leave room that some piece would fit, and a planner
 * would rightly ask why. Fills spare room, then idle heats, greedily and without prices, in O(heats · n log n).
 */
import { indexBy } from "@heatplan/common";
import {
  countLots,
  dayAfter,
  gramsOf,
  lotsWithout,
  mergeLots,
  take,
  valueOf,
  type Book,
  type Charge,
  type Day,
} from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { greedyFill, rank } from "./bound/offers.ts";

export function fillSpareRoom(day: Day, charges: readonly Charge[]): Charge[] {
  // What is left must stay on offer although the heats are taken, and it may be under a minimum charge.
  const books = day.books.map((book) => ({
    ...book,
    kinds: book.kinds.map((kind) => ({ ...kind, minGrams: 0 })),
  }));
  const left = dayAfter({ ...day, books, heats: day.heats.map((heats) => heats + 1) }, charges);
  const byFamily = indexBy(left.books, (book) => book.family);
  return charges.map(({ kind, lots }) => {
    const book = byFamily.get(kind.family);
    const room = kind.capacityGrams - gramsOf(lots);
    const light = book?.lots.filter(({ item }) => item.grams <= room) ?? [];
    const added = greedyFill(rank(light, []), room, left.stock).lots;
    if (!book || added.length === 0) return { kind, lots };
    for (const { item, molds } of added) take(left.stock, item, molds);
    book.lots = lotsWithout(book.lots, added);
    return { kind, lots: mergeLots([...lots, ...added]) };
  });
}

function greedyCharges({ kinds, lots }: Book, stock: number[]): Charge[] {
  const ranking = rank(lots, []);
  return kinds
    .map((kind) => ({ kind, lots: greedyFill(ranking, kind.capacityGrams, stock).lots }))
    .filter((charge) => gramsOf(charge.lots) >= Math.max(1, charge.kind.minGrams));
}

export function topUp(day: Day, planned: readonly Charge[], budget: Budget): Charge[] {
  const charges = fillSpareRoom(day, planned);
  let left = dayAfter(day, charges);
  while (!budget.interruption) {
    const { books, stock } = left;
    const options = books.flatMap((book) => greedyCharges(book, stock));
    const [best] = options.sort((a, b) => valueOf(b.lots) - valueOf(a.lots));
    if (!best) break;
    charges.push(best);
    left = dayAfter(left, [best]);
    budget.spend(10 * countLots(left));
  }
  return charges;
}
