/**
 * Every fill between a minimum and a capacity that keeps to the stock and gains more than a floor.
 *
 * Branch and bound in order of density, with Dantzig's bound. First, molds that the floor settles are fixed: each one
 * that differs from the fractional solution costs its distance from the break density. Exponential at worst, so it
 * has a limit of steps; a floor near the best leaves some twenty offers open and a few thousand nodes.
 */
import { sumBy } from "@heatplan/common";
import { gramsOf, mergeLots, moldsThatFit, take, type Lot } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import {
  ballastPrice,
  breakDensity,
  fractionalGain,
  offerOf,
  rankingOf,
  type Offer,
  type Ranking,
} from "./bound/offers.ts";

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

/** Its methods return false when the search has to be given up. */
class Walk implements FillInView {
  gain = 0;
  readonly left: number[];
  private floor: number;
  private readonly taken: Lot[] = [];
  private readonly fixed: Offer[];
  private readonly open: Ranking;
  private readonly stepLimit: number;
  private readonly search: FillSearch;
  /** Paid for each gram, in the gains and in the floor. */
  private readonly ballast: number;
  private readonly budget: Budget;

  constructor(search: FillSearch, ballast: number, budget: Budget) {
    budget.spend(20 + 2 * search.ranking.offers.length);
    ({ fixed: this.fixed, open: this.open } = settleMolds(search));
    this.left = [...search.stock];
    this.floor = search.floor;
    this.stepLimit = budget.steps + search.steps;
    this.search = search;
    this.ballast = ballast;
    this.budget = budget;
  }

  lots(): Lot[] {
    return mergeLots([...this.fixed, ...this.taken]);
  }

  run(): boolean {
    const { fixed, left } = this;
    for (const { item, molds } of fixed) take(left, item, molds);
    if (left.some((amount) => amount < 0)) return true;
    const gain = sumBy(fixed, (offer) => offer.gain * offer.molds);
    return this.extend(0, this.search.capacityGrams - gramsOf(fixed), gain);
  }

  /** The most that the offers from `index` on can gain in the room. */
  private reach(index: number, room: number): number {
    const { open } = this;
    const offer = index < open.gainful ? open.offers[index] : undefined;
    return offer ? fractionalGain(open, offer.gramsBefore + room, index) - offer.gainBefore : 0;
  }

  private report(grams: number, gain: number): void {
    const { ballast, search } = this;
    if (grams < search.minGrams || gain - ballast * (grams - search.minGrams) <= this.floor) return;
    this.gain = gain - ballast * grams;
    this.floor = search.onFill(this) + ballast * search.minGrams;
  }

  /** Reports the fill as it stands, then tries each later offer as its next lot. */
  private extend(from: number, room: number, gain: number): boolean {
    const { budget, open } = this;
    this.report(this.search.capacityGrams - room, gain);
    budget.spend(2);
    if (budget.steps > this.stepLimit || budget.interruption || this.taken.length > MOST_LOTS) return false;
    for (let index = from; index < open.offers.length; index += 1) {
      const offer = open.offers[index];
      budget.spend(1);
      if (!offer || offer.item.grams > room) continue;
      if (gain + this.reach(index, room) <= this.floor) break;
      if (!this.branch(offer, index + 1, room, gain)) return false;
    }
    return true;
  }

  private branch(offer: Offer, next: number, room: number, gain: number): boolean {
    const { item } = offer;
    for (let molds = moldsThatFit(this.left, room, offer); molds > 0; molds -= 1) {
      const roomAfter = room - item.grams * molds;
      const gainAfter = gain + offer.gain * molds;
      this.budget.spend(1);
      if (gainAfter + this.reach(next, roomAfter) <= this.floor) {
        // Fewer molds of a gainful offer leave room only for thinner ones.
        if (offer.gain > 0) break;
        continue;
      }
      take(this.left, item, molds);
      this.taken.push({ item, molds });
      if (!this.extend(next, roomAfter, gainAfter)) return false;
      this.taken.pop();
      take(this.left, item, -molds);
    }
    return true;
  }
}

function searchFrom(search: FillSearch, ballast: number, budget: Budget): boolean {
  const isHopeless = fractionalGain(search.ranking, search.capacityGrams) <= search.floor;
  return isHopeless || new Walk(search, ballast, budget).run();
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
