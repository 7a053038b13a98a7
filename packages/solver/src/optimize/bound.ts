/**
 * Step 1: the bound and the prices.
 *
 * Put any prices π ≥ 0 on flasks and shared patterns and μ ≥ 0 on heats. No plan is worth more than
 *
 *   π·stock + μ·heats + Σ over families of max (value − π·use − μ·heats bought),
 *
 * because a plan uses no more than there is. The families' maxima are independent knapsacks. Column generation seeks
 * the prices with the lowest bound: families answer prices with proposals, and the master LP answers those with
 * prices. A round costs O(n log n), and some twenty rounds are usual.
 */
import { countHeats, type Day, type HeatKind } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { ROUNDING } from "../search/incumbent.ts";
import { extraHeats, openAllotment, spanOf, type Allotment } from "./allotment.ts";
import { Master, proposalOf, type Blend, type Proposal } from "./master.ts";
import { answerPrices, type Answer, type Prices } from "./pools.ts";

/** The share of the best prices so far in the next ones tried. It damps the swings of the LP's duals. */
const SMOOTHING = 0.5;
/** The least price of a resource's whole stock, as a share of the day's worth. */
const THRIFT = 0.003;

export interface Quote {
  prices: Prices;
  bound: number;
  /** By family. */
  answers: Map<number, Answer>;
}

export interface Pricing extends Quote {
  extraShares: Map<HeatKind, number>;
  blend: Blend;
  proposals: Proposal[];
}

export type WarmStart = Pick<Pricing, "prices" | "proposals">;

export interface PricingGoal {
  /** Whole molds in the families' knapsacks: a tighter bound, for more work. */
  isExact: boolean;
  /** Done when the LP's value is within this share of one heat's worth of the bound. */
  tolerance: number;
  rounds: number;
  /** Done when the bound has fallen to this. */
  cutoff?: number;
  from?: WarmStart;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < a.length; index += 1) sum += (a[index] ?? 0) * (b[index] ?? 0);
  return sum;
}

/** What one heat is worth on average, pins aside: the scale of every tolerance. */
export function heatWorth(day: Day, bound: number): number {
  let pinned = 0;
  for (const { lots } of day.books) {
    for (const { item, molds } of lots) if (item.isPinned) pinned += item.value * molds;
  }
  return Math.abs(bound - pinned) / Math.max(1, countHeats(day));
}

export function quoteAt(
  day: Day,
  allotment: Allotment,
  prices: Prices,
  isExact: boolean,
  budget: Budget,
): Quote {
  const answers = new Map<number, Answer>();
  let bound = dot(prices.resources, day.stock) + dot(prices.heats, allotment.free);
  for (const book of day.books) {
    if (!book.kinds.some((kind) => spanOf(allotment, kind).least + extraHeats(allotment, kind) > 0)) continue;
    const answer = answerPrices(book, allotment, prices, isExact && !budget.interruption, budget);
    answers.set(book.family, answer);
    bound += answer.bound;
  }
  return { prices, bound, answers };
}

/**
 * Where a resource is free at the LP's prices, fills that use little of it and fills that use it all may tie, as when
 * priorities are equal. A small price on everything breaks those ties towards thrift.
 */
export function thrifty(day: Day, { prices, bound }: Quote): Prices {
  const worth = THRIFT * heatWorth(day, bound) * countHeats(day);
  const resources = day.stock.map((stock, index) =>
    Math.max(prices.resources[index] ?? 0, stock && worth / stock),
  );
  return { ...prices, resources };
}

function mixPrices(a: Prices, b: Prices, share: number): Prices {
  const mix = (ours: number[], theirs: number[]): number[] =>
    ours.map((price, index) => share * price + (1 - share) * (theirs[index] ?? 0));
  return { resources: mix(a.resources, b.resources), heats: mix(a.heats, b.heats) };
}

/** Near the price of a heat when nothing is scarce: the worth of the last of the day's grams to be poured. */
function guessPrices(day: Day, allotment: Allotment): Prices {
  const lots = day.books.flatMap((book) => book.lots).filter(({ item }) => !item.isPinned);
  const density = lots.reduce((sum, { item }) => sum + item.value / item.grams, 0) / Math.max(1, lots.length);
  const heats = day.heats.map(() => 0);
  for (const { bank, capacityGrams } of day.books.flatMap((book) => book.kinds)) {
    if (allotment.free[bank]) heats[bank] = Math.max(heats[bank] ?? 0, density * capacityGrams);
  }
  return { resources: day.stock.map(() => 0), heats };
}

/** Only the families that gain most are heard in a round, which keeps the LP small where there are thousands. */
function propose(master: Master, { answers, bound }: Quote, most: number, budget: Budget): boolean {
  const heard = [...answers].filter(([, answer]) => answer.fill.lots.length > 0);
  if (heard.length > most) heard.sort(([, a], [, b]) => b.bound - a.bound).length = most;
  let isAnyNew = false;
  for (const [family, { pool, fill }] of heard) {
    budget.spend(40 + 4 * fill.lots.length);
    if (master.add(proposalOf(family, pool.heats, fill.lots), ROUNDING * bound)) isAnyNew = true;
  }
  return isAnyNew;
}

export function findPrices(day: Day, allotment: Allotment, goal: PricingGoal, budget: Budget): Pricing {
  const start = goal.from?.prices ?? guessPrices(day, allotment);
  const master = new Master(day, allotment, start.resources);
  const families = new Set(day.books.map((book) => book.family));
  for (const proposal of goal.from?.proposals ?? []) if (families.has(proposal.family)) master.add(proposal);
  budget.spend(200 + 20 * (goal.from?.proposals.length ?? 0));
  const mostHeard = 2 * countHeats(day) + 20;
  const cutoff = goal.cutoff ?? -Infinity;

  let latest = quoteAt(day, allotment, start, goal.isExact, budget);
  let best = latest;
  let smoothing = SMOOTHING;
  for (let round = 1; best.bound > cutoff; round += 1) {
    const isAnyNew = propose(master, latest, mostHeard, budget);
    if (!isAnyNew && smoothing === 0) break;
    const duals = master.solve(budget);
    const isClose = best.bound - master.value <= goal.tolerance * heatWorth(day, best.bound);
    if (isClose || round >= goal.rounds || budget.interruption) break;
    smoothing = isAnyNew ? SMOOTHING : 0;
    latest = quoteAt(day, allotment, mixPrices(best.prices, duals, smoothing), goal.isExact, budget);
    if (latest.bound < best.bound) best = latest;
  }
  return {
    ...best,
    extraShares: master.extraShares(),
    blend: master.blend(),
    proposals: master.bestProposals(),
  };
}

/** Good prices and a true bound for the whole day, soon. */
export function firstPricing(day: Day, budget: Budget): Pricing {
  return findPrices(day, openAllotment(day), { isExact: false, tolerance: 0.01, rounds: 30 }, budget);
}
