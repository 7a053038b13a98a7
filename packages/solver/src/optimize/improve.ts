/**
 * Step 4: free a few heats and solve them anew, as a small day of their own with the same tree as step 5.
 * Their families compete with a few others, so a move may change families as well as molds.
 */
import { randomInteger, randomPick, type Random } from "@heatplan/common";
import { countLots, dayAfter, type Charge, type Day } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { Incumbent } from "../search/incumbent.ts";
import type { WarmStart } from "./bound.ts";
import { HeatTree } from "./prove.ts";

const MOST_FREED = 5;
const RIVAL_FAMILIES = 3;
const STEPS = 100_000;

function chooseHeats(charges: readonly Charge[], random: Random): Set<Charge> {
  const count = Math.min(charges.length, randomInteger(random, 2, MOST_FREED));
  const freed = new Set<Charge>();
  while (freed.size < count) freed.add(randomPick(random, charges));
  return freed;
}

export function improve(
  core: Day,
  from: WarmStart,
  incumbent: Incumbent,
  random: Random,
  budget: Budget,
): void {
  const freed = chooseHeats(incumbent.charges, random);
  const kept = incumbent.charges.filter((charge) => !freed.has(charge));
  const families = new Set([...freed].map((charge) => charge.kind.family));
  for (let count = 0; count < RIVAL_FAMILIES; count += 1) families.add(randomPick(random, core.books).family);
  const chosen = { ...core, books: core.books.filter((book) => families.has(book.family)) };
  const day = dayAfter(chosen, kept);
  budget.spend(200 + 50 * kept.length + 3 * countLots(chosen));

  const local = new Incumbent([...freed]);
  const tree = new HeatTree(day, { prices: from.prices, proposals: [] }, local, budget);
  const limit = budget.steps + STEPS;
  while (!tree.isDone && budget.steps < limit && !budget.isSpent) tree.plunge();
  incumbent.offer([...kept, ...local.charges]);
}
