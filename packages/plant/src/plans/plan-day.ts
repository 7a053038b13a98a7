import { required, type CalendarDate } from "@heatplan/common";
import { refuse } from "../core/refusal.ts";
import type { DraftDay, PlanContent } from "./plan-record.ts";

/** The plan's day with that date; without one, its first. */
export function dayOf({ days }: PlanContent, date: CalendarDate | null | undefined): DraftDay {
  const first = required(days[0], "a plan's first day");
  if (!date) return first;
  const last = days.at(-1) ?? first;
  const text = {
    en: `The plan has no day ${date}. Choose one from ${first.date} to ${last.date}.`,
    zh: `此计划不包含 ${date}。请在 ${first.date} 至 ${last.date} 之间选择。`,
  };
  return days.find((day) => day.date === date) ?? refuse("NOT_FOUND", text, "date");
}
