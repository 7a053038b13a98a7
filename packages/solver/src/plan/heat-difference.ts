import { addTo, compareText } from "@heatplan/common";
import type { Heat } from "./plan.ts";

/** Equal for heats with the same contents, in whatever order their items are listed. */
function fingerprint({ family, furnace, items, with: other, wash = false }: Heat): string {
  const pieces = new Map<string, number>();
  for (const item of items) addTo(pieces, item.order, item.pieces);
  return JSON.stringify([family, furnace, other, wash, [...pieces].sort(([a], [b]) => compareText(a, b))]);
}

/** The heats that have no equal among the others. Each of the others is the equal of one heat at most. */
export function heatsNotIn(heats: readonly Heat[], others: readonly Heat[]): Heat[] {
  if (heats.length === 0) return [];
  const unmatched = new Map<string, number>();
  for (const heat of others) addTo(unmatched, fingerprint(heat), 1);
  return heats.filter((heat) => addTo(unmatched, fingerprint(heat), -1) < 0);
}
