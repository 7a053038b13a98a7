/**
 * Step 5: branch and price on how many heats each family gets.
 *
 * A node is priced as in step 1, with whole molds, and cut down to its core. It branches on a kind of heat: at least
 * so many, or fewer. Where every heat has its family, `settle` finds the molds; a leaf that it cannot close comes back
 * with more effort. Each turn plunges from the most hopeful node, so the tree finds plans as well as proofs.
 */
import type { Day, HeatKind } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { extraHeats, narrowed, openAllotment, spanOf, type Allotment } from "./allotment.ts";
import { findPrices, type Pricing, type WarmStart } from "./bound.ts";
import { coreOf } from "./core.ts";
import { settle } from "./settle.ts";

const PRICING = { isExact: true, tolerance: 3e-4, rounds: 60 };
const EFFORT_GROWTH = 4;
/** A plunge is put off when it has less than this share of the hope of the best waiting node. */
const LEAST_HOPE = 0.3;
/** Past this the tree only works off its nodes, to spare memory. */
const MOST_NODES = 20_000;

interface Node {
  day: Day;
  allotment: Allotment;
  bound: number;
  from: WarmStart;
  effort: number;
}

interface Branch {
  kind: HeatKind;
  /** The LP's extra heats for the kind. */
  share: number;
}

function fractionOf(share: number): number {
  const distance = Math.abs(share - Math.round(share));
  return distance < 1e-4 ? 0 : distance;
}

/** The kind that the LP is least sure of; when it is sure of all, the one that it wants most. */
function chooseBranch({ day, allotment }: Node, shares: Map<HeatKind, number>): Branch | undefined {
  let best: Branch | undefined;
  for (const kind of day.books.flatMap((book) => book.kinds)) {
    if (extraHeats(allotment, kind) === 0) continue;
    const share = shares.get(kind) ?? 0;
    if (!best || (fractionOf(share) - fractionOf(best.share) || share - best.share) > 0)
      best = { kind, share };
  }
  return best;
}

export class HeatTree {
  private open: Node[];
  /** The highest bound among the nodes that are done with. */
  private closedBound = -Infinity;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;

  constructor(day: Day, from: WarmStart, incumbent: Incumbent, budget: Budget) {
    this.open = [{ day, allotment: openAllotment(day), bound: Infinity, from, effort: 1 }];
    this.incumbent = incumbent;
    this.budget = budget;
  }

  get isDone(): boolean {
    return this.open.length === 0;
  }

  get bound(): number {
    const closed = Math.max(this.closedBound, this.incumbent.value);
    return this.open.reduce((most, node) => Math.max(most, node.bound), closed);
  }

  /** Follows the most hopeful node down to a leaf, or as far as it stays hopeful. */
  plunge(): void {
    let node = this.takeBest();
    const rival = this.open.reduce((most, other) => Math.max(most, this.hopeOf(other)), 0);
    while (node) {
      const { cutoff } = this.incumbent;
      const pricing = findPrices(
        node.day,
        node.allotment,
        { ...PRICING, cutoff, from: node.from },
        this.budget,
      );
      const bound = Math.min(node.bound, pricing.bound);
      node = { ...node, bound, from: { prices: pricing.prices, proposals: pricing.proposals } };
      if (bound <= cutoff || this.budget.isSpent || this.hopeOf(node) < LEAST_HOPE * rival) {
        this.keep(node);
        break;
      }
      node = this.descend(node, pricing);
    }
    for (const waiting of this.open.splice(0)) this.keep(waiting);
  }

  private hopeOf({ bound, effort }: Node): number {
    return (bound - this.incumbent.cutoff) / Math.sqrt(effort);
  }

  private takeBest(): Node | undefined {
    this.budget.spend(3 * this.open.length);
    const [first] = this.open;
    if (!first) return undefined;
    const best = this.open.reduce((a, b) => (this.hopeOf(b) > this.hopeOf(a) ? b : a), first);
    this.open = this.open.filter((node) => node !== best);
    return best;
  }

  private keep(node: Node): void {
    if (node.bound > this.incumbent.cutoff && this.open.length < MOST_NODES) this.open.push(node);
    else this.closedBound = Math.max(this.closedBound, node.bound);
  }

  /** Settles a leaf, or branches until the prices must be found anew and returns the child to go on with. */
  private descend(priced: Node, pricing: Pricing): Node | undefined {
    const { incumbent, budget } = this;
    const shares = new Map(pricing.extraShares);
    if (!chooseBranch(priced, shares)) {
      const bound = Math.min(priced.bound, settle(priced.day, pricing, incumbent, priced.effort, budget));
      this.keep({ ...priced, bound, effort: priced.effort * EFFORT_GROWTH });
      return undefined;
    }
    const day = coreOf(priced.day, priced.allotment, pricing, pricing.bound - incumbent.value, budget);
    let node = { ...priced, day };
    for (let branch = chooseBranch(node, shares); branch; branch = chooseBranch(node, shares)) {
      const { kind, share } = branch;
      const isSure = fractionOf(share) === 0;
      const extra = Math.min(
        Math.max(1, isSure ? Math.round(share) : Math.ceil(share)),
        extraHeats(node.allotment, kind),
      );
      const least = spanOf(node.allotment, kind).least + extra;
      const more = { ...node, allotment: narrowed(node.allotment, kind, { least }) };
      const fewer = { ...node, allotment: narrowed(node.allotment, kind, { most: least - 1 }) };
      budget.spend(50 + 10 * node.allotment.spans.size + day.books.length);
      const isUp = isSure || extra - share <= 0.5;
      this.keep(isUp ? fewer : more);
      node = isUp ? more : fewer;
      if (!isSure) break;
      shares.delete(kind);
    }
    return node;
  }
}
