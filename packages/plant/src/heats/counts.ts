/** The good and scrap pieces of a heat's lines: what may be reported, and how it is stored. */
import { figure, indexBy, quote, type Text } from "@heatplan/common";
import { heatItems, type Transaction } from "@heatplan/db";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { fields } from "../core/fields.ts";
import { Refusal, refuse, type Objection } from "../core/refusal.ts";
import { castPieces, type Heat, type HeatItem } from "./heat.ts";

export const lineCount = z.object({
  orderLine: fields.lineId,
  goodPieces: fields.count,
  scrapPieces: fields.count,
});
export type LineCount = z.output<typeof lineCount>;

/** Every mold poured and every piece good, the surplus too: it stands in when scrap is found later. */
export function asPlanned(item: HeatItem): LineCount {
  return { orderLine: item.orderLine, goodPieces: castPieces(item), scrapPieces: 0 };
}

export function asReported({ orderLine, goodPieces, scrapPieces }: HeatItem): LineCount {
  return { orderLine, goodPieces: goodPieces ?? 0, scrapPieces: scrapPieces ?? 0 };
}

/** A count for each of the heat's items, in their order: the one given, else `otherwise`. */
export function completeCounts(
  heat: Heat,
  given: LineCount[],
  otherwise: (item: HeatItem) => LineCount,
): LineCount[] {
  const objections = given.flatMap((count, index): Objection[] => {
    const text = faultOf(heat, count, given.slice(0, index));
    return text ? [{ code: "INVALID", text, field: `items.${index}` }] : [];
  });
  if (objections.length > 0) throw new Refusal(objections);

  const givenFor = indexBy(given, (count) => count.orderLine);
  const counts = heat.items.map((item) => givenFor.get(item.orderLine) ?? otherwise(item));
  if (counts.every(({ goodPieces, scrapPieces }) => goodPieces + scrapPieces === 0)) refuseEmpty(heat);
  return counts;
}

function faultOf(heat: Heat, count: LineCount, earlier: LineCount[]): Text | undefined {
  const line = quote(count.orderLine);
  const item = heat.items.find(({ orderLine }) => orderLine === count.orderLine);
  if (!item) {
    return {
      en: `Order line ${line} is not in heat ${heat.number}. Check the heat number on the pour sheet.`,
      zh: `订单行 ${line} 不在炉次 ${heat.number} 中。请核对浇注单上的炉号。`,
    };
  }
  if (earlier.some(({ orderLine }) => orderLine === count.orderLine)) {
    return {
      en: `Order line ${line} is listed twice. Give one count for each line.`,
      zh: `订单行 ${line} 重复出现。每个订单行只能填写一次。`,
    };
  }
  if (count.goodPieces + count.scrapPieces <= castPieces(item)) return undefined;
  const [good, scrap, most] = [count.goodPieces, count.scrapPieces, castPieces(item)].map(figure);
  return {
    en: `Order line ${line}: ${good} good and ${scrap} scrap are more than the ${most} that its molds hold. Lower one of the two.`,
    zh: `订单行 ${line}：合格 ${good} 件加废品 ${scrap} 件，超过了铸型可浇注的 ${most} 件。请减少其中一项。`,
  };
}

function refuseEmpty({ number, status }: Heat): never {
  const cure =
    status === "poured"
      ? { en: "take the report back and withdraw it", zh: "请撤销报工后将其撤回" }
      : { en: "withdraw it instead", zh: "请将其撤回" };
  refuse(
    "INVALID",
    {
      en: `Every count is 0. If heat ${number} was not poured, ${cure.en}.`,
      zh: `所有件数均为 0。如果炉次 ${number} 没有浇注，${cure.zh}。`,
    },
    "items",
  );
}

export async function writeCounts(tx: Transaction, heatNumber: number, counts: LineCount[]): Promise<void> {
  await Promise.all(
    counts.map(({ orderLine, ...count }) =>
      tx
        .update(heatItems)
        .set(count)
        .where(and(eq(heatItems.heatNumber, heatNumber), eq(heatItems.orderLine, orderLine))),
    ),
  );
}
