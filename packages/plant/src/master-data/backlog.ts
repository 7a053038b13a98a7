import { sumBy } from "@heatplan/common";
import type { Line } from "../book/lines.ts";
import { openBook } from "../book/open-book.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";

/** What is still to be planned. A line without a weight counts as 0 kg. */
export interface Backlog {
  lines: number;
  pieces: number;
  kg: number;
}

export function backlogOf(lines: readonly Line[]): Backlog {
  return {
    lines: lines.length,
    pieces: sumBy(lines, (line) => line.openPieces),
    kg: sumBy(lines, (line) => line.openPieces * Math.round((line.pouredKg ?? 0) * 1000)) / 1000,
  };
}

/** One backlog for each code, in one pass over the open book. */
export async function backlogsBy(
  plant: Plant,
  actor: Actor,
  field: "family" | "casting" | "customer",
  codes: readonly string[],
): Promise<Backlog[]> {
  permit(actor, "READ_ORDERS");
  const linesOf = new Map<string | null, Line[]>(codes.map((code) => [code, []]));
  for (const line of (await openBook(plant)).lines) linesOf.get(line[field])?.push(line);
  return codes.map((code) => backlogOf(linesOf.get(code) ?? []));
}
