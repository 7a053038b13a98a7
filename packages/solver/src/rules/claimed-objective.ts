import { figure } from "@heatplan/common";
import type { Violations } from "./violation.ts";

const RELATIVE_TOLERANCE = 1e-6;

/** A plan file that states its objective states the true one. */
export function* claimedObjective(claimed: number, actual: number): Violations {
  if (Math.abs(claimed - actual) <= RELATIVE_TOLERANCE * Math.max(1, actual)) return;
  yield {
    rule: "claimed-objective",
    text: {
      en: `The plan claims an objective of ${figure(claimed)}, but its heats give ${figure(actual)}.`,
      zh: `计划声称计划价值为 ${figure(claimed)}，按其炉次计算应为 ${figure(actual)}。`,
    },
  };
}
