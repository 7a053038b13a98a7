import { quote, type CalendarDate } from "@heatplan/common";
import { refuse } from "../core/refusal.ts";

export interface Period {
  from: CalendarDate;
  to: CalendarDate | null;
}

const FOR_GOOD = "9999-12-31";

/** Where dated changes overlap, the lowest counts. So an earlier raise would hide a further one, in part or whole. */
export function refuseIfMasked(
  code: string,
  rows: readonly (Period & { figure: number })[],
  period: Period,
  [usual, wanted]: [number, number],
): void {
  const last = period.to ?? FOR_GOOD;
  const masking = rows.find(({ from, to, figure }) => {
    if (figure <= usual || from > last || (to ?? FOR_GOOD) < period.from) return false;
    return figure < wanted || (to ?? FOR_GOOD) >= last;
  });
  if (!masking) return;
  refuse("WRONG_STATE", {
    en: `${quote(code)} is already raised to ${masking.figure} a day from ${masking.from}, and that would hide this change. Remove that dated change first, or choose other days.`,
    zh: `${quote(code)} 自 ${masking.from} 起已提高到每天 ${masking.figure}，会掩盖此项变更。请先删除该临时变更，或选择其他日期。`,
  });
}
