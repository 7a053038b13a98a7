/** Reads the open book's lines: all of them, or only those that have changed since the last reading. */
import { orderLines } from "@heatplan/db";
import { and, or, sql } from "drizzle-orm";
import { changedSince, isAmong } from "../core/changed-records.ts";
import type { Reader } from "../core/settings.ts";
import { mergedById, positionOf } from "./by-id.ts";
import { readLines, type Line } from "./lines.ts";

/** Written out, because the planner uses a partial index only for values that it can see. */
const IS_OPEN = sql`${orderLines.status} in ('active', 'held') and ${orderLines.openPieces} > 0`;

/** The tables whose keys say which lines have changed. A change in any other that is noted may concern them all. */
const KEYED_BY = { order_lines: "id", customers: "customer", castings: "casting" } as const;
type KeyedTable = keyof typeof KEYED_BY;

/** Beyond this, reading the whole book is as quick. */
const MOST_CHANGED_KEYS = 5_000;

export function readOpenLines(reader: Reader): Promise<Line[]> {
  return readLines(reader, IS_OPEN);
}

export async function hasMoreOpenLines(reader: Reader, count: number): Promise<boolean> {
  return (
    (await reader.execute(sql`select from ${orderLines} where ${IS_OPEN} offset ${count} limit 1`)).length > 0
  );
}

/** The open lines now, given those of an earlier revision. A line that has not changed is the same object. */
export async function catchUpOpenLines(
  reader: Reader,
  earlier: readonly Line[],
  revision: number,
): Promise<readonly Line[]> {
  const changed = [...(await changedSince(reader, revision))];
  if (changed.length === 0) return earlier;
  const keyed = changed.filter((entry): entry is [KeyedTable, string[]] => entry[0] in KEYED_BY);
  const isFew = keyed.every(([, keys]) => keys.length <= MOST_CHANGED_KEYS);
  if (keyed.length < changed.length || !isFew) return readOpenLines(reader);

  const isChanged = or(...keyed.map(([table, keys]) => isAmong(orderLines[KEYED_BY[table]], keys)));
  const fresh = await readLines(reader, and(IS_OPEN, isChanged));
  const kept = keyed.reduce((lines, [table, keys]) => without(lines, KEYED_BY[table], keys), earlier);
  return mergedById(kept, fresh);
}

function without(lines: readonly Line[], field: (typeof KEYED_BY)[KeyedTable], keys: string[]): Line[] {
  if (field === "id") {
    // This looks at a few of the lines only.
    const stale = new Set(
      keys.flatMap((id) => {
        const position = positionOf(lines, id);
        return lines[position]?.id === id ? position : [];
      }),
    );
    return lines.filter((_line, position) => !stale.has(position));
  }
  const stale = new Set(keys);
  return lines.filter((line) => !stale.has(line[field]));
}
