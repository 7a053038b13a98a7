/**
 * Every fill between a minimum and a capacity that keeps to the stock and gains more than a floor.
 *
 * Branch and bound in order of density, with Dantzig's bound. First, molds that the floor settles are fixed: each one
 * that differs from the fractional solution costs its distance from the break density. Exponential at worst, so it
 * has a limit of steps; a floor near the best leaves some twenty offers open and a few thousand nodes.
 */
import { sumBy } from "@heatplan/common";
import { gramsOf, mergeLots, moldsInStock, moldsThatFit, take, type Lot } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import {
  ballastPrice,
  breakDensity,
  fractionalGain,
  offerOf,
  rankingOf,
  type Offer,
  type Ranking,
} from "./offers.ts";

/** The search recurses once for each lot in a fill. */
const MOST_LOTS = 1500;

export interface FillSearch {
  ranking: Ranking;
  capacityGrams: number;
  minGrams: number;
  stock: readonly number[];
  floor: number;
  steps: number;
  /** Returns the floor from now on. */
  onFill: (fill: FillInView) => number;
}

/** The fill that the search stands on. It changes as the search goes on. */
export interface FillInView {
  gain: number;
  /** By resource. */
  left: readonly number[];
  lots: () => Lot[];
}

function settleMolds({ ranking, capacityGrams, floor }: FillSearch): { fixed: Offer[]; open: Ranking } {
  const slack = fractionalGain(ranking, capacityGrams) - floor;
  const density = breakDensity(ranking, capacityGrams);
  const fixed: Offer[] = [];
  const open: Offer[] = [];
  for (const { item, molds, gain } of ranking.offers) {
    const edge = gain - density * item.grams;
    const unsettled = Math.abs(edge) * molds <= slack ? molds : Math.floor(slack / Math.abs(edge));
    if (edge > 0 && unsettled < molds) fixed.push(offerOf(item, molds - unsettled, gain));
    if (unsettled > 0) open.push(offerOf(item, unsettled, gain));
  }
  return { fixed, open: rankingOf(open) };
}

function searchFrom(search: FillSearch, ballast: number, budget: Budget): boolean {
  const { capacityGrams, minGrams, onFill } = search;
  let { floor } = search;
  if (fractionalGain(search.ranking, capacityGrams) <= floor) return true;
  budget.spend(20 + 2 * search.ranking.offers.length);
  const { fixed, open } = settleMolds(search);
  const { offers } = open;
  const left = [...search.stock];
  const taken: Lot[] = [];
  const view: FillInView = { gain: 0, left, lots: () => mergeLots([...fixed, ...taken]) };
  for (const { item, molds } of fixed) {
    if (moldsInStock(left, item, molds) < molds) return true;
    take(left, item, molds);
  }

  const limit = budget.steps + search.steps;
  const reach = (offer: Offer, index: number, room: number): number =>
    offer.gain <= 0 ? 0 : fractionalGain(open, offer.gramsBefore + room, index) - offer.gainBefore;
  const extend = (from: number, room: number, gain: number): boolean => {
    const grams = capacityGrams - room;
    if (grams >= minGrams && gain - ballast * (grams - minGrams) > floor) {
      view.gain = gain - ballast * grams;
      floor = onFill(view) + ballast * minGrams;
    }
    budget.spend(2);
    if (budget.steps > limit || budget.interruption || taken.length > MOST_LOTS) return false;
    for (let index = from; index < offers.length; index += 1) {
      const offer = offers[index];
      if (!offer) break;
      budget.steps += 1;
      if (offer.item.grams > room) continue;
      if (gain + reach(offer, index, room) <= floor) break;
      if (!branch(offer, index + 1, room, gain)) return false;
    }
    return true;
  };
  const branch = (offer: Offer, next: number, room: number, gain: number): boolean => {
    const { item } = offer;
    const following = next < offers.length ? offers[next] : undefined;
    for (let molds = moldsThatFit(left, room, offer); molds > 0; molds -= 1) {
      const roomAfter = room - item.grams * molds;
      const gainAfter = gain + offer.gain * molds;
      budget.steps += 1;
      if (gainAfter + (following ? reach(following, next, roomAfter) : 0) <= floor) {
        // Fewer molds of a gainful offer leave room only for thinner ones.
        if (offer.gain > 0) break;
        continue;
      }
      take(left, item, molds);
      taken.push({ item, molds });
      const isComplete = extend(next, roomAfter, gainAfter);
      taken.pop();
      take(left, item, -molds);
      if (!isComplete) return false;
    }
    return true;
  };
  const fixedGain = sumBy(fixed, ({ gain, molds }) => gain * molds);
  return extend(0, capacityGrams - gramsOf(fixed), fixedGain);
}

/**
 * Says whether it saw them all. Where the gainful offers are lighter than the minimum, every gram is paid the ballast
 * price and the floor raised by that of the minimum, which keeps the bounds tight and loses no fill.
 */
export function searchFills(search: FillSearch, budget: Budget): boolean {
  const ballast = ballastPrice(search.ranking, search.minGrams);
  if (ballast === Infinity) return true;
  if (ballast === 0) return searchFrom(search, 0, budget);
  const paid = search.ranking.offers.map(({ item, molds, gain }) =>
    offerOf(item, molds, gain + ballast * item.grams),
  );
  const floor = search.floor + ballast * search.minGrams;
  return searchFrom({ ...search, ranking: rankingOf(paid), floor }, ballast, budget);
}
