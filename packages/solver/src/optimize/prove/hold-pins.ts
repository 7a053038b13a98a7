/**
 * Neither a greedy loop nor a small budget may make pins that can hold look impossible. Where a first plan misses a
 * pin, the tree of step 5 searches on until it holds them all or has shown that no plan can.
 */
import type { Budget } from "../../search/budget.ts";
import type { Progress } from "../../search/progress.ts";
import type { WarmStart } from "../bound/bound.ts";
import { HeatTree } from "./tree.ts";

const EXTRA_WORK = 2;

export async function holdPins(progress: Progress, from: WarmStart, budget: Budget): Promise<void> {
  if (progress.holdsPins) return;
  budget.allowFromNow(EXTRA_WORK);
  const tree = new HeatTree(progress.model.day, from, progress, budget);
  while (!progress.holdsPins && progress.pinsCanHold && !tree.isDone && !budget.isSpent) {
    tree.plunge();
    progress.tighten(tree.bound);
    await budget.pause();
  }
}
