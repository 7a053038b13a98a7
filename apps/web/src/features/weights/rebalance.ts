type Factor = "urgency" | "credit" | "load";
export type Weights = Record<Factor, number>;

const OTHERS = {
  urgency: ["credit", "load"],
  credit: ["urgency", "load"],
  load: ["urgency", "credit"],
} as const;

/**
 * Sets one weight to a whole percentage; each stays at least 1% and the sum stays 1. The `kept` weight moves only
 * when the third has nothing left to give, so any three values can be set in two moves. With none kept, the other
 * two share the rest in their present ratio.
 */
export function rebalance(weights: Weights, factor: Factor, percent: number, kept?: Factor): Weights {
  const own = Math.min(98, Math.max(1, Math.round(percent)));
  const rest = 100 - own;
  const [a, b] = OTHERS[factor];
  const [first, second] = kept === b ? [b, a] : [a, b];
  const wanted =
    kept === first ? weights[first] * 100 : (rest * weights[first]) / (weights[first] + weights[second]);
  const share = Math.min(rest - 1, Math.max(1, Math.round(wanted)));
  return { ...weights, [factor]: own / 100, [first]: share / 100, [second]: (rest - share) / 100 };
}
