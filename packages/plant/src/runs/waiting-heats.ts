/**
 * A released heat takes no further pieces, and a held date has no order line to release. So a heat with held pours
 * stays in the schedule, unreleased, until the order comes or until its other lines can wait no longer.
 */
import { groupBy, type CalendarDate } from "@heatplan/common";
import type { Heat, Problem, ScheduleDay } from "@heatplan/solver";
import { isHoldLine } from "../book/holds.ts";
import { firstMoldingDate } from "../molding/days-to-mold.ts";

type Shop = Pick<Problem, "families" | "washes">;

function hasHeldPours({ items }: Heat): boolean {
  return items.some(({ order }) => isHoldLine(order));
}

/** Those of a day's heats that wait. */
export function waitingHeats(shop: Shop, { date, heats }: ScheduleDay, today: CalendarDate): Set<Heat> {
  const canWait = ({ wash, items }: Heat): boolean => {
    const ordered = items.filter(({ order }) => !isHoldLine(order));
    return !wash && (ordered.length === 0 || firstMoldingDate([{ items: ordered }], date) > today);
  };
  const groups = heats.flatMap((heat, index) =>
    hasHeldPours(heat) ? [withFollowers(shop, heat, heats.slice(index + 1))] : [],
  );
  return new Set(groups.filter((group) => group.every(canWait)).flat());
}

/** What is released later is melted later, so the heats that must come after this one wait with it. */
function withFollowers({ families, washes }: Shop, heat: Heat, later: readonly Heat[]): Heat[] {
  const rankOf = ({ family }: Heat): number | undefined =>
    families.find(({ code }) => code === family)?.meltOrder;
  const mustFollow = (first: Heat, next: Heat): boolean =>
    [first.furnace, first.with].some(
      (code) => code !== undefined && [next.furnace, next.with].includes(code),
    ) &&
    (next.wash === true ||
      rankOf(first) !== rankOf(next) ||
      (washes ?? []).some(
        ({ after, before }) => after.includes(next.family) && before.includes(first.family),
      ));
  return later.reduce(
    (group, next) => (group.some((first) => mustFollow(first, next)) ? [...group, next] : group),
    [heat],
  );
}

export function withoutWaiting<Dated extends Heat & { date: CalendarDate }>(
  shop: Shop,
  heats: readonly Dated[],
  today: CalendarDate,
): Dated[] {
  return [...groupBy(heats, ({ date }) => date)].flatMap(([date, ofDay]) => {
    const waiting = waitingHeats(shop, { date, heats: ofDay }, today);
    return ofDay.filter((heat) => !waiting.has(heat));
  });
}
