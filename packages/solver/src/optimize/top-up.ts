/**
 * The last touch: a search that stops short of the very best may leave room that some piece would fit, and a planner
 * would rightly ask why. Fills spare room, then idle heats, greedily and without prices, in O(heats · n log n).
 */
import { dayAfter, gramsOf, mergeLots, valueOf, type Book, type Charge, type Day } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { greedyFill, rank } from "./offers.ts";

function toppedUp(day: Day, charges: Charge[], charge: Charge): Charge {
  // The family's lots must stay on offer although its heats are taken and what is left may be under the minimum.
  const kinds = [{ ...charge.kind, minGrams: 0 }];
  const books = day.books
    .filter((book) => book.family === charge.kind.family)
    .map((book) => ({ ...book, kinds }));
  const left = dayAfter({ ...day, books, heats: day.heats.map((heats) => heats + 1) }, charges);
  const room = charge.kind.capacityGrams - gramsOf(charge.lots);
  const light = left.books.flatMap((book) => book.lots).filter(({ item }) => item.grams <= room);
  const { lots } = greedyFill(rank(light, []), room, left.stock);
  return lots.length > 0 ? { ...charge, lots: mergeLots([...charge.lots, ...lots]) } : charge;
}

function greedyCharges({ kinds, lots }: Book, stock: number[]): Charge[] {
  const ranking = rank(lots, []);
  return kinds
    .map((kind) => ({ kind, lots: greedyFill(ranking, kind.capacityGrams, stock).lots }))
    .filter((charge) => gramsOf(charge.lots) >= Math.max(1, charge.kind.minGrams));
}

export function topUp(day: Day, planned: readonly Charge[], budget: Budget): Charge[] {
  const charges = [...planned];
  for (const [index, charge] of planned.entries()) charges[index] = toppedUp(day, charges, charge);
  let left = dayAfter(day, charges);
  while (!budget.interruption) {
    const { books, stock } = left;
    const options = books.flatMap((book) => greedyCharges(book, stock));
    const [best] = options.sort((a, b) => valueOf(b.lots) - valueOf(a.lots));
    if (!best) break;
    charges.push(best);
    left = dayAfter(left, [best]);
  }
  return charges;
}
