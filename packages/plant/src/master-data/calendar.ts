import { addDays, daysBetween, indexBy, type CalendarDate } from "@heatplan/common";
import { calendarDays } from "@heatplan/db";
import { between } from "drizzle-orm";
import { z } from "zod";
import type { CalendarDay } from "../book/shop.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import { requireOrderedPeriod } from "./period.ts";
import type { Unchecked } from "./records.ts";

const LONGEST_PERIOD_DAYS = 366;

const period = z.object({
  from: fields.date,
  to: fields.date.nullish(),
  working: z.boolean().nullish(),
  note: fields.text.default(""),
});

export async function listCalendarDays(plant: Plant, actor: Actor): Promise<CalendarDay[]> {
  permit(actor, "EDIT_MASTER_DATA");
  return plant.db.select().from(calendarDays).orderBy(calendarDays.date);
}

/** Makes each day of a period a holiday or an extra working day; with `working` null, an ordinary day again. */
export async function setCalendarDays(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof period>,
): Promise<CalendarDay[]> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(period, raw);
  return change(plant, actor, (work) => writeCalendarDays(work, input));
}

export async function writeCalendarDays(
  { tx, audit, touch }: Change,
  { from, to: lastDay, working, note }: z.output<typeof period>,
): Promise<CalendarDay[]> {
  const to = lastDay ?? from;
  const dates = datesOf(from, to);
  const days = typeof working === "boolean" ? dates.map((date) => ({ date, working, note })) : [];
  const replaced = await tx
    .delete(calendarDays)
    .where(between(calendarDays.date, from, to))
    .returning();
  if (days.length > 0) await tx.insert(calendarDays).values(days);
  const [earlier, later] = [indexBy(replaced, ({ date }) => date), indexBy(days, ({ date }) => date)];
  for (const key of dates) {
    audit({ subject: "calendar", key, action: "update", before: earlier.get(key), after: later.get(key) });
  }
  touch("MASTER_DATA");
  return days;
}

function datesOf(from: CalendarDate, to: CalendarDate): CalendarDate[] {
  requireOrderedPeriod({ from, to });
  const length = daysBetween(from, to) + 1;
  if (length > LONGEST_PERIOD_DAYS) {
    const text = {
      en: `From ${from} to ${to} is ${length} days. Set at most ${LONGEST_PERIOD_DAYS} at a time.`,
      zh: `${from} 至 ${to} 共 ${length} 天。一次最多设置 ${LONGEST_PERIOD_DAYS} 天。`,
    };
    refuse("INVALID", text, "to");
  }
  return Array.from({ length }, (_, day) => addDays(from, day));
}
