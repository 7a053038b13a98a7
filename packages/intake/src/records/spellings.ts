import { addTo, compareText, groupBy, required } from "@heatplan/common";
import { codeKey } from "../cells/text.ts";
import type { ReadRow } from "./rows.ts";

/** Gives a code the spelling that it has among the known ones. An unknown code becomes known as it is first given. */
export function speller(known: Iterable<string>): (code: string) => string {
  const exact = new Set(known);
  const byKey = new Map([...exact].reverse().map((code) => [codeKey(code), code]));
  return (code) => {
    if (exact.has(code)) return code;
    const key = codeKey(code);
    if (!byKey.has(key)) byKey.set(key, code);
    return byKey.get(key) ?? code;
  };
}

/** "wcb" and "WCB" are one code, spelled as most rows spell it, whatever the order of the rows. */
function respellings(codes: Iterable<string | undefined>): Map<string, string> {
  const counts = new Map<string, number>();
  for (const code of codes) if (code !== undefined) addTo(counts, code, 1);
  const better = new Map<string, string>();
  for (const alike of groupBy(counts, ([code]) => codeKey(code)).values()) {
    if (alike.length === 1) continue;
    const [best, ...others] = alike.sort(([a, timesA], [b, timesB]) => timesB - timesA || compareText(a, b));
    for (const [code] of others) better.set(code, required(best, "a spelling")[0]);
  }
  return better;
}

export function unifySpellings(rows: ReadRow[]): void {
  for (const field of [
    "order",
    "casting",
    "customer",
    "grade",
    "family",
    "flask",
    "furnace",
    "pattern",
    "moldingArea",
    "area",
  ] as const) {
    const better = respellings(rows.map((row) => row[field]));
    if (better.size === 0) continue;
    for (const row of rows) {
      const code = row[field];
      if (code !== undefined) row[field] = better.get(code) ?? code;
    }
  }
  const better = respellings(rows.flatMap((row) => row.flasks?.map((need) => need.flask) ?? []));
  if (better.size === 0) return;
  for (const row of rows) {
    if (row.flasks)
      row.flasks = row.flasks.map(({ flask, count }) => ({ flask: better.get(flask) ?? flask, count }));
  }
}
