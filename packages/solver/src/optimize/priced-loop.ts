/**
 * Step 3: the first plan, heat by heat.
 *
 * The plain greedy loop spends scarce flasks on its first heats and starves the last. This one takes the kind of heat
 * that the LP wants most, fills it at values net of prices, fixes it, and prices what is left, warm.
 * A heat costs a few rounds of O(n log n) and one short branch and bound.
 */
import { addTo } from "@heatplan/common";
import { countHeats, countLots, dayAfter, take, type Book, type Charge, type Day } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { openAllotment, spanOf } from "./allotment.ts";
import { findPrices, thrifty, type Pricing } from "./bound.ts";
import { promisingPart } from "./core.ts";
import { fillHeat } from "./fill-heat.ts";

const REPRICING = { isExact: false, tolerance: 0.02, rounds: 4 };

/** The stock less what the pinned pieces of other families need. */
function stockFor(book: Book, day: Day): number[] {
  const stock = [...day.stock];
  for (const { lots } of day.books.filter((other) => other !== book)) {
    for (const { item, molds } of lots) if (item.isPinned) take(stock, item, molds);
  }
  return stock.map((left) => Math.max(0, left));
}

function nextCharge(day: Day, pricing: Pricing, budget: Budget): Charge | undefined {
  const allotment = openAllotment(day);
  // Nothing comes after the last heat, so flasks that it spares are worth nothing.
  const resources = countHeats(day) > 1 ? thrifty(day, pricing).resources : [];
  const candidates = day.books
    .flatMap((book) => book.kinds.map((kind) => ({ book, kind })))
    .map(({ book, kind }) => ({
      book,
      kind,
      share: spanOf(allotment, kind).least + (pricing.extraShares.get(kind) ?? 0),
    }))
    .sort((a, b) => b.share - a.share || a.kind.capacityGrams - b.kind.capacityGrams);
  for (const { book, kind } of candidates) {
    const charge = fillHeat(kind, book.lots, { stock: stockFor(book, day), prices: resources }, budget);
    if (charge) return charge;
  }
  return undefined;
}

function pricingAfter(charge: Charge | undefined, day: Day, before: Pricing, budget: Budget): Pricing {
  if (budget.interruption) {
    const extraShares = new Map(before.extraShares);
    if (charge) addTo(extraShares, charge.kind, -1);
    return { ...before, extraShares };
  }
  const proposals = before.proposals.filter(({ family }) => family !== charge?.kind.family);
  return findPrices(
    day,
    openAllotment(day),
    { ...REPRICING, from: { prices: before.prices, proposals } },
    budget,
  );
}

export function* pricedLoop(wholeDay: Day, first: Pricing, budget: Budget): Generator<Charge> {
  const charges: Charge[] = [];
  let day = promisingPart(wholeDay, first, budget);
  let pricing = first;
  let isWhole = false;
  for (;;) {
    const charge = nextCharge(day, pricing, budget);
    if (charge) {
      yield charge;
      charges.push(charge);
    } else if (isWhole) {
      return;
    }
    // The last heat takes whatever flasks are left, which the first prices could not foresee.
    const isTimeForWhole: boolean = !isWhole && (!charge || countHeats(day) === 2);
    day = isTimeForWhole ? dayAfter(wholeDay, charges) : dayAfter(day, charges.slice(-1));
    isWhole ||= isTimeForWhole;
    budget.spend(2 * countLots(day));
    if (day.books.length > 0) pricing = pricingAfter(charge, day, pricing, budget);
  }
}
