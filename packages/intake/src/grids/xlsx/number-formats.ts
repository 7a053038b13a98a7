import { addDays } from "@heatplan/common";
import type { Cell } from "../grid.ts";
import { walkXml } from "./walk-xml.ts";

/** Turns the number that a cell stores into what its format makes of it. */
export type NumberFormat = (value: number) => Cell;

/** The ids of the built-in date formats. Those from 27 up are East Asian. */
const DATE_FORMAT_IDS = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58]);
const LAST_DAY_NUMBER = 2_958_465;

/** The format of each cell style, by the style's index. `dayZero` is the date from which days are counted. */
export function readNumberFormats(stylesXml: string, dayZero: string): NumberFormat[] {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let isInCellStyles = false;
  walkXml(stylesXml, {
    open(tag, { numFmtId, formatCode = "" }) {
      if (tag === "cellXfs") isInCellStyles = true;
      if (tag === "numFmt" && formatIds.length === 0) codes.set(Number(numFmtId), formatCode);
      if (tag === "xf" && isInCellStyles) formatIds.push(Number(numFmtId));
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  return formatIds.map((id) => numberFormat(id, codes.get(id), dayZero));
}

function numberFormat(id: number, code: string | undefined, dayZero: string): NumberFormat {
  if (code === undefined ? DATE_FORMAT_IDS.has(id) : showsDate(code)) {
    // The small addition keeps a midnight that was stored as 46089.9999999 on its day.
    return (days) =>
      days >= 1 && days <= LAST_DAY_NUMBER ? addDays(dayZero, Math.floor(days + 1e-6)) : days;
  }
  if (code !== undefined && /^0{2,}$/.test(code)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, "0") : value;
  }
  return (value) => value;
}

function showsDate(code: string): boolean {
  const withoutLiterals = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  return /[dy]/i.test(withoutLiterals);
}
