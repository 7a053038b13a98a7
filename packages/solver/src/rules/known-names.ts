import { quote } from "@heatplan/common";
import type { DayTally } from "../plan/day-tally.ts";
import { inHeat, type Violations } from "./violation.ts";

/** A heat names only families, furnaces and order lines that the problem has. */
export function* knownNames({ heats, lines }: DayTally): Violations {
  for (const tally of heats) {
    const { family, furnace, items } = tally.heat;
    if (!tally.family) {
      yield inHeat(tally, "known-names", {
        en: `there is no family ${quote(family)}.`,
        zh: `没有合金族 ${quote(family)}。`,
      });
    }
    if (!tally.furnace) {
      const text =
        furnace === undefined
          ? { en: "it names no furnace.", zh: "未指定熔炉。" }
          : { en: `there is no furnace ${quote(furnace)}.`, zh: `没有熔炉 ${quote(furnace)}。` };
      yield inHeat(tally, "known-names", text);
    }
    for (const { order } of items.filter((item) => !lines.has(item.order))) {
      const text = {
        en: `there is no open order line ${quote(order)}.`,
        zh: `没有待排的订单行 ${quote(order)}。`,
      };
      yield inHeat(tally, "known-names", text, order);
    }
  }
}
