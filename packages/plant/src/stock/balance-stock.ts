import { orderLines, settings, stock } from "@heatplan/db";
import type { Line } from "../book/lines.ts";
import { isAmong } from "../core/changed-records.ts";
import { refuse } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { Ledger, type Moment } from "./ledger.ts";
import { move } from "./movements.ts";

export async function usesStock(reader: Reader): Promise<boolean> {
  const [row] = await reader.select({ isOn: settings.usesStock }).from(settings);
  return row?.isOn ?? false;
}

export async function requireStock(reader: Reader): Promise<void> {
  if (await usesStock(reader)) return;
  refuse("WRONG_STATE", {
    en: "Stock is turned off. Turn it on under Plant settings first.",
    zh: "库存功能未开启。请先在“工厂设置”中开启。",
  });
}

export interface Written {
  /** The lines whose counts, status, grade or due date may have changed. */
  lines?: readonly Pick<Line, "id" | "casting" | "goodPieces">[];
  /** Lines that have only been delivered, left the book or come back to it. */
  alsoLines?: readonly Pick<Line, "id" | "casting">[];
  /** Castings with a new grade, and those that a line no longer asks for. */
  castings?: readonly string[];
}

/** Keeps the stock and the lines that it covers in step. Call it after writing lines; while stock is off it does nothing. */
export async function balanceStock(moment: Moment, written: Written): Promise<void> {
  const { tx } = moment;
  const { lines = [], alsoLines = [], castings = [] } = written;
  if (lines.length + alsoLines.length + castings.length === 0 || !(await usesStock(tx))) return;
  const all = [...lines, ...alsoLines];
  const inStock = await tx
    .selectDistinct({ casting: stock.casting })
    .from(stock)
    .where(isAmong(stock.casting, [...new Set([...castings, ...all.map(({ casting }) => casting)])]));
  const concerned = new Set(
    [...inStock, ...lines.filter(({ goodPieces }) => goodPieces > 0)].map(({ casting }) => casting),
  );
  if (concerned.size === 0) return;

  const ids = all.filter(({ casting }) => concerned.has(casting)).map(({ id }) => id);
  const ledger = await Ledger.read(
    moment,
    [...concerned],
    isAmong(orderLines.id, ids),
    new Set(lines.map(({ id }) => id)),
  );
  for (const { pile, accounts } of ledger.allPages()) move(pile, accounts);
  await ledger.write(tx);
}
