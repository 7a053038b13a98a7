/**
 * One candidate from each shortlist, within the stock, for the most value: a multiple-choice knapsack.
 *
 * Dynamic programming over the lists, with one state for each use of the stock. Any prices bound what a state can
 * become. Besides the best prices, each state is bounded with one resource at a time made dearer or cheaper, which
 * exposes the states that stray too far from the stock for the later lists to make up. Only the `width` best states go
 * on, so it costs O(lists · width · candidates · prices); the best bound among the dropped is reported.
 */
import type { Budget } from "../../search/budget.ts";
import { dot } from "../bound/prices.ts";
import type { Candidate } from "./shortlist.ts";

/** As a share of the price. */
const TILT = 0.4;
const MOST_TILTED_RESOURCES = 8;

export interface Combining {
  lists: Candidate[][];
  stock: readonly number[];
  prices: readonly number[];
  /** Stands in for the price of a resource that is nearly free. */
  leastPrice: number;
  floor: number;
  width: number;
}

/** The prices, with one of them changed. */
interface Tilt {
  resource: number;
  change: number;
}

/** A candidate, and how far it falls short of its list's best: in value, and in gain under each tilt. */
interface Choice {
  candidate: Candidate;
  losses: number[];
}

interface State {
  parent: State | undefined;
  choice: Choice | undefined;
  key: number;
  value: number;
  /** The lowest of its bounds. */
  score: number;
  /** Both are filled in only for the states that go on. */
  bounds: number[];
  left: readonly number[];
}

const NOT_YET: number[] = [];

function tiltsOf({ prices, stock, leastPrice }: Combining): Tilt[] {
  const dearest = prices
    .map((price, resource) => ({ price, resource, worth: price * (stock[resource] ?? 0) }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_TILTED_RESOURCES);
  const tilts = dearest.flatMap(({ price, resource }) => {
    const change = TILT * Math.max(price, leastPrice);
    const dearer = { resource, change };
    return price > 0 ? [dearer, { resource, change: -Math.min(price, change) }] : [dearer];
  });
  return [{ resource: 0, change: 0 }, ...tilts];
}

/** Adds the list's best to each of the bounds. The last bound is that of no prices at all: plain value. */
function choicesOf(list: Candidate[], tilts: Tilt[], bounds: number[]): Choice[] {
  const choices = list.map((candidate) => {
    const gains = tilts.map(
      ({ resource, change }) => candidate.gain - change * (candidate.uses[resource] ?? 0),
    );
    gains.push(candidate.value);
    return { candidate, losses: gains };
  });
  for (const [index, bound] of bounds.entries()) {
    let best = -Infinity;
    for (const { losses } of choices) best = Math.max(best, losses[index] ?? 0);
    for (const { losses } of choices) losses[index] = best - (losses[index] ?? 0);
    bounds[index] = bound + best;
  }
  return choices;
}

/** The lowest bound after the choice; minus infinity once one is at the floor, or if the stock is short. */
function scoreAfter({ bounds, left }: State, { losses, candidate }: Choice, floor: number): number {
  let score = Infinity;
  for (let index = 0; index < bounds.length; index += 1) {
    const bound = (bounds[index] ?? 0) - (losses[index] ?? 0);
    if (bound <= floor) return -Infinity;
    if (bound < score) score = bound;
  }
  for (let resource = 0; resource < left.length; resource += 1) {
    if ((candidate.uses[resource] ?? 0) > (left[resource] ?? 0)) return -Infinity;
  }
  return score;
}

function nextStates(
  states: State[],
  choices: Choice[],
  { floor: lowest, width }: Combining,
  budget: Budget,
): { states: State[]; dropped: number } {
  const byKey = new Map<number, State>();
  let floor = lowest;
  const trim = (): State[] => {
    const ranked = [...byKey.values()].sort((a, b) => b.score - a.score);
    budget.spend(12 * ranked.length);
    floor = Math.max(floor, ranked[width]?.score ?? floor);
    for (const { key } of ranked.splice(width)) byKey.delete(key);
    return ranked;
  };
  for (const parent of states) {
    if (parent.score <= floor) break;
    if (budget.interruption) return { states: trim().slice(0, 1), dropped: Infinity };
    for (const choice of choices) {
      if ((parent.bounds[0] ?? 0) - (choice.losses[0] ?? 0) <= floor) break;
      budget.spend(2);
      const score = scoreAfter(parent, choice, floor);
      if (score === -Infinity) continue;
      budget.spend(10);
      const key = parent.key + choice.candidate.key;
      const value = parent.value + choice.candidate.value;
      if (value <= (byKey.get(key)?.value ?? -Infinity)) continue;
      byKey.set(key, { parent, choice, key, value, score, bounds: NOT_YET, left: NOT_YET });
      if (byKey.size > 2 * width) trim();
    }
  }
  return { states: trim(), dropped: floor };
}

function complete(state: State): void {
  const { parent, choice } = state;
  if (!parent || !choice) return;
  state.bounds = parent.bounds.map((bound, index) => bound - (choice.losses[index] ?? 0));
  state.left = parent.left.map((amount, resource) => amount - (choice.candidate.uses[resource] ?? 0));
}

/** The best combination above the floor that was found, in the order of the lists, and a bound on all of them. */
export function combine(combining: Combining, budget: Budget): { best?: Candidate[]; bound: number } {
  const { lists, stock, prices } = combining;
  const tilts = tiltsOf(combining);
  const stockPrice = dot(prices, stock);
  const bounds = [...tilts.map(({ resource, change }) => stockPrice + change * (stock[resource] ?? 0)), 0];
  const layers = lists.map((list) => choicesOf(list, tilts, bounds));
  budget.spend(lists.flat().length * bounds.length);

  const score = Math.min(...bounds);
  let states: State[] = [
    { parent: undefined, choice: undefined, key: 0, value: 0, score, bounds, left: stock },
  ];
  let bound = combining.floor;
  for (const [index, choices] of layers.entries()) {
    const width = index === layers.length - 1 ? 1 : combining.width;
    const next = nextStates(states, choices, { ...combining, width }, budget);
    for (const state of next.states) complete(state);
    for (const state of states) [state.bounds, state.left] = [NOT_YET, NOT_YET];
    budget.spend(next.states.length * bounds.length);
    states = next.states;
    bound = Math.max(bound, next.dropped);
  }

  const [last] = states;
  if (!last) return { bound };
  const best: Candidate[] = [];
  for (let state: State | undefined = last; state?.choice; state = state.parent) {
    best.unshift(state.choice.candidate);
  }
  return { best, bound: Math.max(bound, last.value) };
}
