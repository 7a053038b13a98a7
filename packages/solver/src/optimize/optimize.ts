/** Method `optimize`: bound, core and priced loop, then proving and improving by turns. See docs/solver.md. */
import type { Random } from "@heatplan/common";
import type { Budget } from "../search/budget.ts";
import type { Progress } from "../search/progress.ts";
import { openAllotment } from "./bound/allotment.ts";
import { firstPricing, type Pricing } from "./bound/bound.ts";
import { coreOf } from "./core.ts";
import { Improver } from "./improve.ts";
import { isStockNearlyFree, plainLoop } from "./plain-loop.ts";
import { pricedLoop } from "./priced-loop.ts";
import { holdPins } from "./prove/hold-pins.ts";
import { HeatTree } from "./prove/tree.ts";
import { topUp } from "./top-up.ts";

/** With fewer heats, freeing a few is no smaller a problem than the whole. */
const LEAST_HEATS_TO_IMPROVE = 4;
/** Whichever of the two last narrowed the gap, by at least this share, gets this many times the other's work. */
const LEAST_NARROWING = 0.001;
const FAVOUR = 3;

async function search(progress: Progress, pricing: Pricing, budget: Budget, random: Random): Promise<void> {
  const { day } = progress.model;
  const core = coreOf(day, openAllotment(day), pricing, pricing.bound - progress.value, budget);
  if (isStockNearlyFree(day, pricing)) progress.offer(plainLoop(core, budget));
  const tree = new HeatTree(core, pricing, progress, budget);
  const improver = new Improver(core, pricing.prices, progress, random, budget);
  let treeLead = 0;
  let isTreeFavoured = true;
  while (!progress.isProven && !budget.isSpent) {
    const mayImprove = progress.charges.length >= LEAST_HEATS_TO_IMPROVE && core.books.length > 0;
    if (tree.isDone && !mayImprove) return;
    const isTreesTurn = !mayImprove || (treeLead <= 0 && !tree.isDone);
    const [steps, gap] = [budget.steps, progress.bound - progress.value];
    if (isTreesTurn) {
      tree.plunge();
      progress.tighten(tree.bound);
    } else {
      improver.move();
    }
    if (progress.bound - progress.value < (1 - LEAST_NARROWING) * gap) isTreeFavoured = isTreesTurn;
    const charged = (budget.steps - steps) / (isTreesTurn === isTreeFavoured ? FAVOUR : 1);
    treeLead += isTreesTurn ? charged : -charged;
    await budget.pause();
  }
}

export async function optimize(progress: Progress, budget: Budget, random: Random): Promise<void> {
  const { day } = progress.model;
  const pricing = firstPricing(day, budget);
  progress.tighten(pricing.bound);
  for (const charge of pricedLoop(day, pricing, budget)) {
    progress.fix(charge);
    await budget.pause();
  }
  progress.closeFirstPlan();
  await holdPins(progress, pricing, budget);
  if (!progress.holdsPins) return;
  if (!progress.isProven && !budget.isSpent) await search(progress, pricing, budget, random);
  progress.adopt(topUp(day, progress.charges, budget));
}
