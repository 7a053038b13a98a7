/** Method `optimize`. */
import type { Random } from "@heatplan/common";
import type { Budget } from "../search/budget.ts";
import type { Progress } from "../search/progress.ts";
import { openAllotment } from "./allotment.ts";
import { findPrices } from "./bound.ts";
import { pricedLoop } from "./priced-loop.ts";

export async function optimize(progress: Progress, budget: Budget, _random: Random): Promise<void> {
  const { day } = progress.model;
  const pricing = findPrices(
    day,
    openAllotment(day),
    { isExact: false, tolerance: 0.01, rounds: 30 },
    budget,
  );
  progress.tighten(pricing.bound);
  for (const charge of pricedLoop(day, pricing, budget)) {
    progress.fix(charge);
    await budget.pause();
  }
  progress.closeFirstPlan();
}
