/**
 * A pool's knapsack that knows where its heavy molds go.
 *
 * Two heats of 4 t, pooled, take two molds of 3.5 t and one of 1 t, and every node of the tree would count on that. So
 * while the best fill is overfull, its heaviest mold is put in one heat or another, or no more of it is taken, and the
 * rooms that are left are pooled again. Only molds of over half a room are placed, which keeps the search small. It is
 * best first, so it has a bound wherever its steps run out.
 */
import { sumBy } from "@heatplan/common";
import { mergeLots, type HeatKind, type Item, type Lot } from "../../day/day.ts";
import type { Budget } from "../../search/budget.ts";
import { split } from "../prove/split.ts";
import { solveKnapsack, type Knapsack, type Limits } from "./knapsack.ts";
import { offerOf, rankingOf, type Fill, type Offer, type Ranking } from "./offers.ts";

/** A few thousand steps show that heavy molds do not fit; a fill that takes more is given the benefit of the doubt. */
const SPLIT_EFFORT = 0.01;

/** Some molds in their heats. */
interface Placing {
  placed: Fill;
  /** By heat. */
  rooms: number[];
  offers: readonly Offer[];
}

interface Solved extends Placing {
  /** The best fill of the rooms, pooled. */
  rest: Fill;
  bound: number;
}

/** The heaviest item, if it takes over half of one of the heats, or of the largest room that is left. */
function heavyItem(
  lots: readonly Lot[],
  heats: readonly HeatKind[],
  largestRoom = Infinity,
): Item | undefined {
  let heaviest: Item | undefined;
  for (const { item } of lots) if (item.grams > (heaviest?.grams ?? 0)) heaviest = item;
  const grams = heaviest?.grams ?? 0;
  return heats.some((kind) => 2 * grams > Math.min(kind.capacityGrams, largestRoom)) ? heaviest : undefined;
}

/** Whether the lots include a heavy mold and are known not to split into the heats. */
export function isOverfull(lots: readonly Lot[], heats: readonly HeatKind[], budget: Budget): boolean {
  if (heats.length < 2 || !heavyItem(lots, heats)) return false;
  return split(lots, heats, SPLIT_EFFORT, budget) === "impossible";
}

function fitting({ rooms, offers }: Placing): Offer[] {
  return offers.flatMap(({ item, molds, gain }) => {
    const most = sumBy(rooms, (room) => Math.floor(room / item.grams));
    return most > 0 && molds > 0 ? [offerOf(item, Math.min(molds, most), gain)] : [];
  });
}

function branches({ placed, rooms, offers }: Placing, item: Item): Placing[] {
  const fewer = offers.map((offer) => (offer.item === item ? { ...offer, molds: offer.molds - 1 } : offer));
  const gain = placed.gain + (offers.find((offer) => offer.item === item)?.gain ?? 0);
  const more = { lots: [...placed.lots, { item, molds: 1 }], gain };
  const placings = [...new Set(rooms)]
    .filter((room) => room >= item.grams)
    .map((room) => ({
      placed: more,
      rooms: rooms.with(rooms.indexOf(room), room - item.grams),
      offers: fewer,
    }));
  return [{ placed, rooms, offers: offers.filter((offer) => offer.item !== item) }, ...placings];
}

export function solvePool(
  ranking: Ranking,
  heats: readonly HeatKind[],
  { floor, stepLimit }: Limits,
  budget: Budget,
): Knapsack {
  const { offers } = ranking;
  const rooms = heats.map((kind) => kind.capacityGrams);
  const pooled = solveKnapsack(ranking, sumBy(rooms, Number), { floor, stepLimit }, budget);
  if (!pooled.fill || heats.length < 2) return pooled;
  const open: Solved[] = [
    { placed: { lots: [], gain: 0 }, rooms, offers, rest: pooled.fill, bound: pooled.bound },
  ];
  let closedBound = floor;
  for (let best = open.pop(); best; best = open.pop()) {
    const { placed, rest, bound } = best;
    const lots = mergeLots([...placed.lots, ...rest.lots]);
    const heaviest = heavyItem(rest.lots, heats, Math.max(...best.rooms));
    const mayGoOn = budget.steps < stepLimit && !budget.interruption;
    if (!mayGoOn || !heaviest || !isOverfull(lots, heats, budget)) {
      return { fill: { lots, gain: placed.gain + rest.gain }, bound: Math.max(bound, closedBound) };
    }
    for (const placing of branches(best, heaviest)) {
      const { gain } = placing.placed;
      budget.spend(30 + (4 + rooms.length) * placing.offers.length);
      const left = rankingOf(fitting(placing));
      const limits = { floor: floor - gain, stepLimit };
      const knapsack = solveKnapsack(left, sumBy(placing.rooms, Number), limits, budget);
      const own = Math.min(bound, gain + knapsack.bound);
      if (knapsack.fill) open.push({ ...placing, offers: left.offers, rest: knapsack.fill, bound: own });
      else closedBound = Math.max(closedBound, own);
    }
    open.sort((a, b) => a.bound - b.bound);
  }
  return { bound: closedBound };
}
