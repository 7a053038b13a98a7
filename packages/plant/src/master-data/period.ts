import type { CalendarDate } from "@heatplan/common";
import { refuse } from "../core/refusal.ts";

export function requireOrderedPeriod({ from, to }: { from: CalendarDate; to?: CalendarDate | null }): void {
  if (!to || to >= from) return;
  const text = {
    en: `The last day, ${to}, is before the first, ${from}. Give ${from} or a later day.`,
    zh: `结束日期 ${to} 早于开始日期 ${from}。请填写 ${from} 或之后的日期。`,
  };
  refuse("INVALID", text, "to");
}
