/** A moved heat and the melt order of its furnace's day. */
import { sequenceIn } from "../book/linings.ts";
import type { ReleasedHeat, Shop } from "../book/shop.ts";
import type { Objection } from "../core/refusal.ts";
import type { Heat } from "./heat.ts";
import type { Place, Turn } from "./place-heat.ts";

type Melt = Pick<Heat, "family" | "wash">;

function heatsIn({ releasedHeats }: Shop, date: string, furnace: string): ReleasedHeat[] {
  return releasedHeats
    .filter((heat) => heat.date === date && sequenceIn(heat, furnace) < Infinity)
    .sort((a, b) => sequenceIn(a, furnace) - sequenceIn(b, furnace));
}

/** A wash starts the order afresh, and families without one come last. */
function isOutOfOrder({ families }: Shop, first: Melt, next: Melt): boolean {
  const rankOf = ({ family }: Melt): number =>
    families.find(({ code }) => code === family)?.meltOrder ?? Infinity;
  return !first.wash && !next.wash && rankOf(first) > rankOf(next);
}

/** Last, but before the waiting heats at the day's end that must be melted after it. */
export function turnByMeltOrder(shop: Shop, heat: Heat, { date, furnace }: Place): Turn {
  const others = heatsIn(shop, date, furnace).filter(({ number }) => number !== heat.number);
  const after = others.findLastIndex(
    (other) => other.status !== "released" || !isOutOfOrder(shop, other, heat),
  );
  const next = others[after + 1];
  return next && heat.with === null ? sequenceIn(next, furnace) : "last";
}

/** Of the heat in its new place, against its neighbours there. */
export function orderObjections(
  shop: Shop,
  number: number,
  { date, furnace, with: second }: Place,
): Objection[] {
  return [furnace, second ?? []].flat().flatMap((code) =>
    heatsIn(shop, date, code).flatMap((next, index, all): Objection[] => {
      const first = all[index - 1];
      if (!first || ![first.number, next.number].includes(number) || !isOutOfOrder(shop, first, next))
        return [];
      const text = {
        en: `In ${code}, heat ${next.number} (${next.family}) would follow heat ${first.number} (${first.family}), against the melt order.`,
        zh: `在 ${code} 中，炉次 ${next.number}（${next.family}）将排在炉次 ${first.number}（${first.family}）之后，不符合熔炼顺序。`,
      };
      return [{ code: "LIMIT", text }];
    }),
  );
}
