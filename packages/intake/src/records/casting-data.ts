import { figure, required } from "@heatplan/common";
import { badValue } from "./read-cells.ts";
import type { RowError } from "./row-error.ts";
import type { CastingRow, ReadRow } from "./rows.ts";

/** The row with its poured weight and flasks worked out. A net weight alone never stands in for the poured one. */
export function withCastingData(read: ReadRow): ReadRow & CastingRow {
  const { yield: share, flasksPerMold, ...given } = read;
  const row: ReadRow & CastingRow = Object.assign(given, {
    casting: required(read.casting, "a checked row's casting"),
  });
  if (row.pouredKg === undefined && row.netKg !== undefined && share) {
    row.pouredKg = Math.round((row.netKg / share) * 1000) / 1000;
    row.isPouredEstimated = true;
  }
  if (row.flasks && flasksPerMold) {
    row.flasks = row.flasks.map(({ flask, count }) => ({
      flask,
      count: count === 1 ? flasksPerMold : count,
    }));
  }
  return row;
}

export function pouredCoversNet({ row, pouredKg, netKg }: ReadRow): RowError | undefined {
  if (pouredKg === undefined || netKg === undefined || pouredKg >= netKg) return undefined;
  return badValue(row, "pouredKg", pouredKg, {
    en: `is less than the net weight, ${figure(netKg)} kg. The poured weight includes gating and risers: correct one of the two.`,
    zh: `小于净重 ${figure(netKg)} kg。浇注重量包含浇冒口，请更正其中之一。`,
  });
}
