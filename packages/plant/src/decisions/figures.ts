/** The coming weeks of a schedule, in the figures by which decisions are compared. They depend on no later day. */
import { addDays, compareText, groupBy, sumBy, type CalendarDate } from "@heatplan/common";
import { CREDIT_GRADES, type CreditGrade } from "@heatplan/solver";
import type { Book } from "../book/open-book.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import type { ForecastHeat, LineDate } from "../forecast/forecast.ts";
import { daysAfter } from "../forecast/line-dates.ts";

export const COMPARED_DAYS = 28;
const MOST_CUSTOMERS = 5;

export interface Lateness {
  lateLines: number;
  daysLate: number;
}

export interface Figures extends Lateness {
  /** Every grade that has an open line. */
  byCredit: (Lateness & { credit: CreditGrade })[];
  byCustomer: ReadonlyMap<string, Lateness>;
  pouredKg: number;
  /** Of the capacity of the heats that are melted. */
  fill: number;
}

/** Below 0 is a gain. */
export interface CustomerShift extends Lateness {
  customer: string;
}

export function lastComparedDay({ settings }: Book): CalendarDate {
  return addDays(settings.today, COMPARED_DAYS - 1);
}

/** Of the lines that a plan can hold, and those that are all released. Days late count up to the day after the last. */
export function figuresOf(
  { book, releasedLines }: Pick<CurrentSchedule, "book" | "releasedLines">,
  lines: readonly LineDate[],
  heats: readonly ForecastHeat[],
): Figures {
  const released = releasedLines.filter(({ id, isHeld }) => !isHeld && !book.lineById.has(id));
  const end = addDays(lastComparedDay(book), 1);
  const readyDates = new Map(lines.map(({ id, readyDate }) => [id, readyDate]));
  const counted = [...book.problem.orders, ...released].map(({ id, dueDate, credit, customer }) => {
    const ready = readyDates.get(id) ?? end;
    return { credit, customer, daysLate: daysAfter(ready < end ? ready : end, dueDate) };
  });
  const ofCredit = groupBy(counted, ({ credit }) => credit);
  const ofCustomer = groupBy(counted, ({ customer }) => customer);
  const melted = heats.filter(({ date, wash }) => date < end && !wash);
  const pouredKg = sumBy(melted, (heat) => heat.pouredKg);
  return {
    ...latenessOf(counted),
    byCredit: CREDIT_GRADES.flatMap((credit) => {
      const own = ofCredit.get(credit);
      return own ? [{ credit, ...latenessOf(own) }] : [];
    }),
    byCustomer: new Map(Array.from(ofCustomer, ([customer, own]) => [customer, latenessOf(own)])),
    pouredKg,
    fill: pouredKg && pouredKg / sumBy(melted, (heat) => heat.capacityKg),
  };
}

function latenessOf(lines: readonly { daysLate: number }[]): Lateness {
  return {
    lateLines: lines.filter(({ daysLate }) => daysLate > 0).length,
    daysLate: sumBy(lines, ({ daysLate }) => daysLate),
  };
}

/** The customers whose days late fall most, and those whose days late rise most. */
export function customerShifts(
  before: Figures,
  after: Figures,
): Record<"gainers" | "losers", CustomerShift[]> {
  const shifts = Array.from(after.byCustomer, ([customer, { lateLines, daysLate }]) => {
    const was = before.byCustomer.get(customer) ?? { lateLines, daysLate };
    return { customer, lateLines: lateLines - was.lateLines, daysLate: daysLate - was.daysLate };
  }).sort((a, b) => Math.abs(b.daysLate) - Math.abs(a.daysLate) || compareText(a.customer, b.customer));
  return {
    gainers: shifts.filter(({ daysLate }) => daysLate < 0).slice(0, MOST_CUSTOMERS),
    losers: shifts.filter(({ daysLate }) => daysLate > 0).slice(0, MOST_CUSTOMERS),
  };
}

/** The figures `base`, moved by as much as `to` differs from `from`. */
export function movedBy(base: Figures, from: Figures, to: Figures): Figures {
  const moved = <Key extends string>(key: Key, ...sides: (Record<Key, number> | undefined)[]): number => {
    const [own = 0, before = 0, after = 0] = sides.map((side) => side?.[key]);
    return Math.max(0, own + after - before);
  };
  const byCredit = base.byCredit.map(({ credit }, index) => {
    const sides = [base, from, to].map((figures) => figures.byCredit[index]);
    return { credit, lateLines: moved("lateLines", ...sides), daysLate: moved("daysLate", ...sides) };
  });
  return {
    lateLines: sumBy(byCredit, ({ lateLines }) => lateLines),
    daysLate: sumBy(byCredit, ({ daysLate }) => daysLate),
    byCredit,
    byCustomer: base.byCustomer,
    pouredKg: moved("pouredKg", base, from, to),
    fill: Math.min(1, moved("fill", base, from, to)),
  };
}
