/** Says why a move cannot be made. */
import type { CalendarDate, Text } from "@heatplan/common";
import { wordBreach, type PinnedPour, type ScheduleDay, type Violation } from "@heatplan/solver";
import { Refusal } from "../core/refusal.ts";

const MOST_OF_A_KIND = 3;

function refuseWith(reasons: readonly Text[]): never {
  const advice = {
    en: "Try another day or furnace, or other pieces.",
    zh: "请改选其他日期、熔炉或件数。",
  };
  throw new Refusal([...reasons, advice].map((text) => ({ code: "RULE_BROKEN", text })));
}

/** The board shows no numbers on its forecast heats, so a heat is named by family, furnace and day. */
export function asOnBoard(violation: Violation, days: readonly ScheduleDay[]): Violation {
  const { date, heat: index = -1 } = violation;
  const heat = days.find((day) => day.date === date)?.heats[index];
  if (!heat) return violation;
  const { en, zh } = wordBreach({ ...violation, heat: undefined });
  const text = {
    en: `The ${heat.family} heat in ${heat.furnace} on ${date}: ${en}`,
    zh: `${date} ${heat.furnace} 的 ${heat.family} 炉次：${zh}`,
  };
  return { ...violation, text };
}

function textsOf(violations: readonly Violation[]): Text[] {
  return violations.slice(0, MOST_OF_A_KIND).map(({ text }) => text);
}

export function refuseBroken(violations: readonly Violation[]): never {
  refuseWith(textsOf(violations));
}

/**
 * `violations` are those of the move before any room was made. A pattern's limit comes first, since other lines
 * can seldom make room on it. `unplaced` are the move's own pours, and `rivals` those of other kept moves.
 */
export function refuseSearched(
  violations: readonly Violation[],
  date: CalendarDate,
  unplaced: readonly PinnedPour[],
  rivals: readonly PinnedPour[],
): never {
  const rankOf = (violation: Violation): number =>
    (violation.date === date ? 0 : 2) + (violation.rule === "pattern-limit" ? 0 : 1);
  const orders = unplaced.map(({ order }) => order);
  const noRoom = {
    en: `No room could be made on ${date} for ${orders.join(", ")}.`,
    zh: `${date} 无法为 ${orders.join("、")} 腾出位置。`,
  };
  refuseWith([
    ...(orders.length > 0 ? [noRoom] : []),
    ...textsOf(violations.toSorted((a, b) => rankOf(a) - rankOf(b))),
    ...rivals.slice(0, MOST_OF_A_KIND).map(({ order, date }) => ({
      en: `A kept move holds ${order} on ${date}. Remove it if it may give way.`,
      zh: `已保留的移动将 ${order} 固定在 ${date}。如可让位，请先移除该移动。`,
    })),
  ]);
}
