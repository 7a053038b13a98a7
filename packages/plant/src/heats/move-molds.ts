/** A moved heat keeps its molding days, so another day can come too soon for its molds, or too late. */
import { indexBy, type CalendarDate, type Text } from "@heatplan/common";
import { orderLines } from "@heatplan/db";
import { inArray } from "drizzle-orm";
import { readLines } from "../book/lines.ts";
import { moldProgress, workingDaysAfter, type MoldClock } from "../book/mold-days.ts";
import type { Objection } from "../core/refusal.ts";
import type { Reader, Settings } from "../core/settings.ts";
import type { Heat } from "./heat.ts";

const MOST_NAMED = 3;

type Window = Record<"from" | "to", CalendarDate> & { order: string };

export async function moldObjections(
  reader: Reader,
  clock: Settings & MoldClock,
  heat: Heat,
  date: CalendarDate,
): Promise<Objection[]> {
  const { leadDays, waitDays, calendar } = clock;
  if (leadDays === null || date === heat.date) return [];
  const items = heat.items.filter(({ molds, molding }) => molds > 0 && molding);
  const ids = items.map(({ orderLine }) => orderLine);
  const lines = indexBy(await readLines(reader, inArray(orderLines.id, ids)), ({ id }) => id);
  const windows = items.flatMap((item): Window[] => {
    const lead = lines.get(item.orderLine)?.leadDays ?? leadDays;
    const made = moldProgress(item, heat.date, clock).days.filter(({ sound }) => sound > 0);
    const [first, last] = [made[0], made.at(-1)];
    if (!first || !last) return [];
    const from = workingDaysAfter(calendar, last.date, lead);
    return [{ order: item.orderLine, from, to: workingDaysAfter(calendar, first.date, lead + waitDays) }];
  });
  return date < heat.date
    ? tooSoon(windows.filter(({ from }) => date < from))
    : tooLate(windows.filter(({ to }) => date > to));
}

function named(windows: readonly Window[]): Text {
  const orders = windows.map(({ order }) => order);
  if (orders.length <= MOST_NAMED) return { en: orders.join(", "), zh: `${orders.join("、")} ` };
  return { en: `${orders.length} of its lines`, zh: `其中 ${orders.length} 个订单行` };
}

function tooSoon(windows: readonly Window[]): Objection[] {
  const date = windows
    .map(({ from }) => from)
    .sort()
    .at(-1);
  if (!date) return [];
  const orders = named(windows);
  const text = {
    en: `The molds of ${orders.en} are not all ready to pour before ${date}.`,
    zh: `${orders.zh}的铸型要到 ${date} 才能全部浇注。`,
  };
  return [{ code: "LIMIT", text }];
}

function tooLate(windows: readonly Window[]): Objection[] {
  const [date] = windows.map(({ to }) => to).sort();
  if (!date) return [];
  const orders = named(windows);
  const text = {
    en: `The molds of ${orders.en} would stand too long: the first must be poured by ${date}. To mold them later, withdraw the heat and plan again.`,
    zh: `${orders.zh}的铸型存放过久：最早的一批须在 ${date} 当天或之前浇注。如需推后造型，请撤回该炉次并重新排产。`,
  };
  return [{ code: "LIMIT", text }];
}
