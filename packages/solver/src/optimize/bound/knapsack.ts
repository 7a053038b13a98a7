/**
 * The bounded knapsack: the most gain within a capacity, flasks being priced but not counted.
 *
 * Dynamic programming over an expanding core, after Pisinger. It starts from the offers before the break and works
 * outwards, by turns adding a later offer and removing an earlier one. A state is dropped when a lighter one gains as
 * much, or when its bound cannot beat the best. O(n · capacity) at worst; as a rule it touches a few dozen offers.
 */
import { sumBy } from "@heatplan/common";
import { gramsOf, lotsWithout, mergeLots } from "../../day/day.ts";
import type { Budget } from "../../search/budget.ts";
import { ROUNDING } from "../../search/incumbent.ts";
import {
  breakIndex,
  fractionalGain,
  offerOf,
  rankingOf,
  type Fill,
  type Offer,
  type Ranking,
} from "./offers.ts";

export interface Limits {
  floor: number;
  /** The search gives up when the budget's count of steps reaches this. */
  stepLimit: number;
}

/** The best fill that gains more than the floor, if one was found, and a bound on all that do. */
export interface Knapsack {
  fill?: Fill;
  bound: number;
}

/** The break solution, changed by `molds` of an offer and by whatever its parents changed. */
interface State {
  grams: number;
  gain: number;
  parent: State | undefined;
  offer: Offer | undefined;
  molds: number;
}

interface Search {
  capacityGrams: number;
  /** The gain if a mold could be cut. */
  ceiling: number;
  breakDensity: number;
  stepLimit: number;
  /** Lightest first, and so least gain first. */
  states: State[];
  best: State | undefined;
  /** The gain to beat. */
  floor: number;
  /** The densities of the next offers to add and to remove. */
  adding: number;
  removing: number;
}

function boundOf({ capacityGrams, adding, removing }: Search, grams: number, gain: number): number {
  return gain + (capacityGrams - grams) * (grams <= capacityGrams ? adding : removing);
}

/** Merges the states with copies of them that hold `molds` more of the offer. */
function expand(search: Search, offer: Offer, molds: number): void {
  const { states } = search;
  const moreGrams = offer.item.grams * molds;
  const moreGain = offer.gain * molds;
  const merged: State[] = [];
  let lastGain = -Infinity;
  let kept = 0;
  let changed = 0;
  while (kept < states.length || changed < states.length) {
    const plain = kept < states.length ? states[kept] : undefined;
    const parent = changed < states.length ? states[changed] : undefined;
    if (plain && (!parent || plain.grams <= parent.grams + moreGrams)) {
      kept += 1;
      if (plain.gain <= lastGain) continue;
      lastGain = plain.gain;
      if (boundOf(search, plain.grams, plain.gain) > search.floor) merged.push(plain);
    } else if (parent) {
      changed += 1;
      const grams = parent.grams + moreGrams;
      const gain = parent.gain + moreGain;
      if (gain <= lastGain) continue;
      lastGain = gain * (1 + ROUNDING);
      if (boundOf(search, grams, gain) <= search.floor) continue;
      const state = { grams, gain, parent, offer, molds };
      merged.push(state);
      if (grams > search.capacityGrams) continue;
      if (gain > search.floor) [search.best, search.floor] = [state, lastGain];
    }
  }
  search.states = merged;
}

function mayGoOn({ stepLimit }: Search, budget: Budget): boolean {
  return budget.steps < stepLimit && !budget.interruption;
}

/** Lets the states add or remove any number of the offer's molds, in chunks of 1, 2, 4 and so on. */
function vary(search: Search, offer: Offer, sign: 1 | -1, budget: Budget): void {
  // Each mold that differs from the break solution costs its distance from the break density.
  const loss = Math.abs(offer.gain - search.breakDensity * offer.item.grams);
  const affordable = loss > 0 ? Math.floor((search.ceiling - search.floor) / loss) : Infinity;
  let left = Math.min(offer.molds, affordable);
  for (let chunk = 1; left > 0 && mayGoOn(search, budget); chunk *= 2) {
    budget.spend(2 * search.states.length + 2);
    expand(search, offer, sign * Math.min(chunk, left));
    left -= chunk;
  }
}

function fillOf(start: Fill, best: State): Fill {
  const lots = [...start.lots];
  for (let state: State | undefined = best; state?.offer; state = state.parent) {
    lots.push({ item: state.offer.item, molds: state.molds });
  }
  return { lots: mergeLots(lots).filter((lot) => lot.molds > 0), gain: best.gain };
}

export function solveKnapsack(
  ranking: Ranking,
  capacityGrams: number,
  { floor, stepLimit }: Limits,
  budget: Budget,
): Knapsack {
  const { offers, gainful } = ranking;
  const index = breakIndex(ranking, capacityGrams);
  const start = { lots: offers.slice(0, index), gain: offers[index]?.gainBefore ?? ranking.gain };
  const pivot = index < gainful ? offers[index] : undefined;
  if (!pivot) return { fill: start.gain > floor ? start : undefined, bound: start.gain };

  const first = { grams: pivot.gramsBefore, gain: start.gain, parent: undefined, offer: undefined, molds: 0 };
  const search: Search = {
    capacityGrams,
    ceiling: fractionalGain(ranking, capacityGrams),
    breakDensity: pivot.density,
    stepLimit,
    states: [first],
    best: first.gain > floor ? first : undefined,
    floor: Math.max(floor, first.gain),
    adding: pivot.density,
    removing: pivot.density,
  };
  for (let step = 0; search.states.length > 0 && mayGoOn(search, budget); step += 1) {
    const added = index + step < gainful ? offers[index + step] : undefined;
    const removed = step < index ? offers[index - step - 1] : undefined;
    search.adding = added?.density ?? 0;
    search.removing = removed?.density ?? Infinity;
    if (added) vary(search, added, 1, budget);
    if (removed) vary(search, removed, -1, budget);
    if (!added && !removed) search.states = [];
  }
  const bound = search.states.reduce(
    (most, { grams, gain }) => Math.max(most, boundOf(search, grams, gain)),
    search.floor,
  );
  return { fill: search.best && fillOf(start, search.best), bound: Math.min(bound, search.ceiling) };
}

/**
 * The same where the gainful offers are too light for a minimum and the capacity does not bind: take everything, and
 * let a knapsack choose the losing molds to leave out.
 */
export function solveCover({ offers }: Ranking, minGrams: number, limits: Limits, budget: Budget): Knapsack {
  const spareGrams = gramsOf(offers) - minGrams;
  if (spareGrams < 0) return { bound: -Infinity };
  const gain = sumBy(offers, (offer) => offer.gain * offer.molds);
  const losing = offers
    .filter((offer) => offer.gain < 0)
    .map((offer) => offerOf(offer.item, offer.molds, -offer.gain));
  const { fill, bound } = solveKnapsack(
    rankingOf(losing.reverse()),
    spareGrams,
    { ...limits, floor: limits.floor - gain },
    budget,
  );
  if (!fill) return { bound: gain + bound };
  return { fill: { lots: lotsWithout(offers, fill.lots), gain: gain + fill.gain }, bound: gain + bound };
}
