import type { Text } from "@heatplan/common";

const ONE_DECIMAL = new Intl.NumberFormat("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });

export function tenths(value: number): string {
  return ONE_DECIMAL.format(value);
}

export function utilization({ pouredKg, capacityKg }: { pouredKg: number; capacityKg: number }): string {
  // Rounded down, so that only a heat with no room at all shows 100 %.
  return `${tenths(capacityKg > 0 ? Math.floor((pouredKg / capacityKg) * 1000 + 1e-9) / 10 : 0)} %`;
}

/** Rounded up, so that the claim stays true. */
export function distanceToBest({ objective, bound }: { objective: number; bound: number }): Text {
  const percent = (bound > 0 ? Math.ceil((1 - objective / bound) * 10_000 - 1e-6) / 100 : 0).toFixed(2);
  return { en: `within ${percent} % of the best possible plan`, zh: `与最优计划的差距不超过 ${percent} %` };
}
