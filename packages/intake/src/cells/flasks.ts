import { addTo } from "@heatplan/common";
import type { Cell } from "../grids/grid.ts";
import { BadCell } from "./bad-cell.ts";
import { plainText, readCode } from "./text.ts";

/** Flasks of one type that one mold takes. */
export interface FlaskNeed {
  flask: string;
  count: number;
}

const NO_FLASK = /^(-+|—+|\/|none|n\/a|无)$/i;
/** A flask is often named by its size, as in 800x600 or 24 x 18, so a count never stands beside a bare number. */
const COUNT_AFTER = /^(?<flask>.*\S)(?: ?: ?|(?<!^[\d,. x×*]+)(?: x ?| ?[×*] ?))(?<count>[1-9]\d?)$/i;
/** Nor is the 18 of F24 x 18 or of 24" x 18 a count. */
const SIZE = /\d(?:["″] ?[x×*] ?\d+| ?[x×*] ?\d\d)$/i;
const COUNT_BEFORE = /^(?<count>[1-9]\d?)(?: x | ?[×*] ?)(?<flask>\D.*)$/i;
/** A comma after the first digit of a size's measure, as in 1,200x1,000 or 1,2x0,8, separates no flasks. */
const COMMA_IN_SIZE = /(?<=(?<!\d|(?:\bx|[:×*]) ?)\d),\d+ ?m* ?[x×*] ?\d|(?<=\d ?m* ?[x×*] ?\d),\d/;
const SEPARATOR = new RegExp(`(?!${COMMA_IN_SIZE.source})[+;,、](?=.)`, "i");

const BAD_COUNT = new BadCell({
  en: "has a flask count that is not from 1 to 99. Correct it.",
  zh: "中的砂箱数量不在 1 到 99 之间。请更正。",
});

/** Reads "M", "M x2", "M:2", "2 × M" or "S + M". */
export function readFlasks(cell: Cell): FlaskNeed[] | BadCell {
  const text = plainText(cell);
  if (NO_FLASK.test(text)) return [];
  const counts = new Map<string, number>();
  for (const part of text.split(SEPARATOR)) {
    const need = readCode(part);
    if (need instanceof BadCell) return need;
    const counted = (SIZE.test(need) ? null : COUNT_AFTER.exec(need)) ?? COUNT_BEFORE.exec(need);
    const { flask = need, count = "1" } = counted?.groups ?? {};
    if (/:\s*-?\d+$/.test(flask)) return BAD_COUNT;
    if (flask !== "") addTo(counts, flask, Number(count));
  }
  return [...counts].map(([flask, count]) => ({ flask, count }));
}

/** The text that `readFlasks` reads as these needs. */
export function flasksCell(needs: readonly FlaskNeed[]): string {
  return needs.map(({ flask, count }) => `${flask}:${count}`).join(" + ") || "-";
}
