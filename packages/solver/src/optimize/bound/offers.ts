/**
 * A family's lots at given prices. A mold's gain is its value less the price of the flasks and patterns it needs.
 * Sorted by gain per gram, in O(n log n), the offers give Dantzig's bound for any capacity in O(log n).
 */
import { moldsThatFit, take, type Item, type Lot } from "../../day/day.ts";

export interface Offer extends Lot {
  gain: number;
  /** Gain per gram. */
  density: number;
  /** Sums over the gainful offers before this one. */
  gramsBefore: number;
  gainBefore: number;
}

/** Gainful offers first, the densest leading. `gainful` counts them, and `grams` and `gain` are their sums. */
export interface Ranking {
  offers: Offer[];
  gainful: number;
  grams: number;
  gain: number;
}

/** Lots for one heat, or for several pooled, with their gain. */
export interface Fill {
  lots: Lot[];
  gain: number;
}

export function gainOf(item: Item, prices: readonly number[]): number {
  let gain = item.value;
  for (const { resource, amount } of item.needs) gain -= amount * (prices[resource] ?? 0);
  return gain;
}

export function offerOf(item: Item, molds: number, gain: number): Offer {
  return { item, molds, gain, density: gain / item.grams, gramsBefore: 0, gainBefore: 0 };
}

/** Adds up offers that are in order. */
export function rankingOf(offers: Offer[]): Ranking {
  let [gainful, grams, gain] = [0, 0, 0];
  for (const offer of offers) {
    offer.gramsBefore = grams;
    offer.gainBefore = gain;
    if (offer.gain <= 0) continue;
    gainful += 1;
    grams += offer.item.grams * offer.molds;
    gain += offer.gain * offer.molds;
  }
  return { offers, gainful, grams, gain };
}

/** Lots whose molds gain no more than `leastGain` are left out. */
export function rank(lots: readonly Lot[], prices: readonly number[], leastGain = 0): Ranking {
  const offers: Offer[] = [];
  for (const { item, molds } of lots) {
    const gain = gainOf(item, prices);
    if (gain > leastGain) offers.push(offerOf(item, molds, gain));
  }
  return rankingOf(offers.sort((a, b) => (a.density > b.density ? -1 : a.density < b.density ? 1 : 0)));
}

/** The position of the offer in which the capacity runs out; `gainful` when it does not. */
export function breakIndex({ offers, gainful, grams }: Ranking, capacityGrams: number, from = 0): number {
  if (capacityGrams >= grams) return gainful;
  let low = from;
  let high = gainful - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((offers[middle]?.gramsBefore ?? 0) <= capacityGrams) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What one more gram of capacity would gain. */
export function breakDensity(ranking: Ranking, capacityGrams: number): number {
  return Math.max(0, ranking.offers[breakIndex(ranking, capacityGrams)]?.density ?? 0);
}

/** The most that the capacity can gain, if a mold could be cut. */
export function fractionalGain(ranking: Ranking, capacityGrams: number, from = 0): number {
  if (capacityGrams >= ranking.grams) return ranking.gain;
  const offer = ranking.offers[breakIndex(ranking, capacityGrams, from)];
  return offer ? offer.gainBefore + (capacityGrams - offer.gramsBefore) * offer.density : 0;
}

/**
 * What a gram must be paid for the gainful offers to weigh `minGrams`: 0 if they do already, and infinite if all the
 * offers together are too light.
 */
export function ballastPrice({ offers, grams: gainfulGrams }: Ranking, minGrams: number): number {
  if (gainfulGrams >= minGrams) return 0;
  let grams = 0;
  for (const { item, molds, density } of offers) {
    grams += item.grams * molds;
    if (grams >= minGrams) return -density;
  }
  return Infinity;
}

/** Takes what fits, in order, within the stock; offers without gain only until `minGrams` is reached. */
export function greedyFill(
  { offers }: Ranking,
  capacityGrams: number,
  stock: readonly number[],
  minGrams = 0,
): Fill {
  const left = [...stock];
  const lots: Lot[] = [];
  let [grams, gain] = [0, 0];
  for (const offer of offers) {
    if (offer.gain <= 0 && grams >= minGrams) break;
    const molds = moldsThatFit(left, capacityGrams - grams, offer);
    if (molds === 0) continue;
    lots.push({ item: offer.item, molds });
    take(left, offer.item, molds);
    grams += offer.item.grams * molds;
    gain += offer.gain * molds;
  }
  return { lots, gain };
}
