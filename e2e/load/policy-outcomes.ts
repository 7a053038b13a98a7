import { dashboardOperation } from "./operations.ts";

/** Milliseconds for the Weights page's first answer, for each of several credit weights. The first starts the thread. */
export async function timePolicyEstimates({ manager }, count: number): Promise<number[]> {
  const times = [];
  for (let step = 0; step < count; step++) {
    const credit = 0.4 + (0.5 * step) / count;
    const weights = { urgency: (1 - credit) / 2, credit, load: (1 - credit) / 2 };
    const began = performance.now();
    await manager.query(dashboardOperation("PolicyOutcome"), { weights, goal: "ON_TIME", estimate: true });
    times.push(performance.now() - began);
  }
  return times;
}
