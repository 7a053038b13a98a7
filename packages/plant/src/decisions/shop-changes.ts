/** Each change to the shop twice over: on a copy of the book, to try it, and as the writes that make it. */
import { addDays, daysBetween, quote, type CalendarDate, type Text } from "@heatplan/common";
import { isWorkingDay } from "@heatplan/solver";
import { z } from "zod";
import type { Book } from "../book/open-book.ts";
import { problemOf } from "../book/problem-of.ts";
import type { FurnaceChange } from "../book/shop.ts";
import type { Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { refuse, refuseMissing } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import { HORIZON_DAYS } from "../forecast/horizon.ts";
import { writeCalendarDays } from "../master-data/calendar.ts";
import { insertFurnaceChange } from "../master-data/furnace-changes.ts";
import { insertMoldingAreaChange } from "../master-data/molding-areas.ts";
import { requireOrderedPeriod } from "../master-data/period.ts";
import { FLASK, FURNACE, MOLDING_AREA, recordToEdit, updateRecord } from "../master-data/records.ts";
import type { ChangeOf, ShopChange } from "./changes.ts";
import { crewsOf } from "./choices.ts";
import { refuseIfMasked, type Period } from "./masked.ts";
import { secondPattern } from "./second-pattern.ts";

export type Write = (work: Change) => Promise<unknown>;

export interface Step {
  records: Partial<Book>;
  write: Write;
}

const limits = z
  .object({ available: fields.count, heatsPerDay: fields.heatsPerDay, hoursPerDay: fields.hours })
  .partial();

function isDated(change: ShopChange): boolean {
  return ("from" in change && Boolean(change.from)) || ("to" in change && Boolean(change.to));
}

/** The book as it would be after the changes. Its `lineById` and `priorityOf` stay as they are. */
export function changedShop(book: Book, changes: readonly ShopChange[]): { book: Book; writes: Write[] } {
  const writes: Write[] = [];
  let changed = book;
  // A change for some days comes on top of one for good.
  for (const change of changes.toSorted((a, b) => Number(isDated(a)) - Number(isDated(b)))) {
    const { records, write } = stepOf(changed, change);
    changed = { ...changed, ...records };
    writes.push(write);
  }
  return { book: { ...changed, problem: problemOf(changed, book.settings.today) }, writes };
}

function stepOf(book: Book, change: ShopChange): Step {
  switch (change.kind) {
    case "shift":
      return extraShifts(book, change);
    case "heats":
      return moreHeats(book, change);
    case "flasks":
      return moreFlasks(book, change);
    case "pattern":
      return secondPattern(book, change);
    case "crew":
      return moreHours(book, change);
    case "outage":
      return datedHeats(book, change.furnace, periodOf(book, change), 0);
  }
}

function extraShifts(book: Book, change: ChangeOf<"shift">): Step {
  const { from, to } = periodOf(book, change);
  const last = to ?? from;
  requireInForecast(book, last, "to");
  const weeks = Math.floor(daysBetween(from, last) / 7) + 1;
  const days = Array.from({ length: weeks }, (_, week) => addDays(from, 7 * week))
    .filter((date) => !isWorkingDay(book.problem.calendar, date))
    // A weekly shift leaves holidays alone. One of them can be worked by naming it.
    .filter((date) => weeks === 1 || !book.calendarDays.some((day) => day.date === date))
    .map((date) => ({ date, working: true, note: "" }));
  if (days.length === 0) {
    const text = {
      en: `${from} is a working day already, or every day of the weekly shift is a holiday. Choose a day off.`,
      zh: `${from} 已是工作日，或每周加班的日期都是节假日。请选择休息日。`,
    };
    refuse("INVALID", text, "from");
  }
  const others = book.calendarDays.filter(({ date }) => !days.some((day) => day.date === date));
  return {
    records: { calendarDays: [...others, ...days] },
    async write(work) {
      for (const { date, ...day } of days) await writeCalendarDays(work, { from: date, ...day });
    },
  };
}

function moreHeats(book: Book, change: ChangeOf<"heats">): Step {
  const furnace = named(book.furnaces, change.furnace, FURNACE.what, "furnace");
  const edit = { heatsPerDay: furnace.heatsPerDay + change.count };
  validate(limits, edit);
  const period = periodOf(book, change);
  const rows = furnace.changes.map(({ from, to, heats }) => ({ from, to, figure: heats ?? 0 }));
  refuseIfMasked(furnace.code, rows, period, [furnace.heatsPerDay, edit.heatsPerDay]);
  if (isDated(change)) return datedHeats(book, furnace.code, period, edit.heatsPerDay);
  return {
    records: { furnaces: replaced(book.furnaces, furnace, { ...edit, version: furnace.version + 1 }) },
    write: async (work) => updateRecord(work, FURNACE, await recordToEdit(work.tx, FURNACE, furnace), edit),
  };
}

function datedHeats(book: Book, code: string, period: Period, heats: number): Step {
  const furnace = named(book.furnaces, code, FURNACE.what, "furnace");
  const dated = { furnace: furnace.code, ...period, heats };
  const row: FurnaceChange = { ...dated, id: 0, capacityKg: null, note: "", source: null };
  return {
    records: { furnaces: replaced(book.furnaces, furnace, { changes: [...furnace.changes, row] }) },
    write: (work) => insertFurnaceChange(work, dated),
  };
}

function moreFlasks(book: Book, change: ChangeOf<"flasks">): Step {
  const flask = named(book.flasks, change.flask, FLASK.what, "flask");
  if (flask.available === null) {
    const text = {
      en: `The flasks ${quote(flask.code)} are not counted, so they limit nothing. Give their number under Flasks first.`,
      zh: `砂箱 ${quote(flask.code)} 未填写数量，不构成限制。请先在“砂箱”中填写数量。`,
    };
    refuse("WRONG_STATE", text, "flask");
  }
  const edit = { available: flask.available + change.count };
  validate(limits, edit);
  return {
    records: { flasks: replaced(book.flasks, flask, { ...edit, version: flask.version + 1 }) },
    write: async (work) => updateRecord(work, FLASK, await recordToEdit(work.tx, FLASK, flask), edit),
  };
}

function moreHours(book: Book, change: ChangeOf<"crew">): Step {
  const what = { en: "molding area with crew hours", zh: "已设置班组工时的造型区" };
  const area = named(crewsOf(book), change.area, what, "area");
  const edit = { hoursPerDay: Math.round(100 * ((area.hoursPerDay ?? 0) + change.hours)) / 100 };
  validate(limits, edit);
  const period = periodOf(book, change);
  const rows = area.changes.map(({ from, to, hoursPerDay }) => ({ from, to, figure: hoursPerDay }));
  refuseIfMasked(area.code, rows, period, [area.hoursPerDay ?? 0, edit.hoursPerDay]);
  if (isDated(change)) {
    const dated = { area: area.code, ...period, ...edit };
    const changes = [...area.changes, { ...dated, id: 0, note: "" }];
    return {
      records: { moldingAreas: replaced(book.moldingAreas, area, { changes }) },
      write: (work) => insertMoldingAreaChange(work, dated),
    };
  }
  return {
    records: { moldingAreas: replaced(book.moldingAreas, area, { ...edit, version: area.version + 1 }) },
    write: async (work) =>
      updateRecord(work, MOLDING_AREA, await recordToEdit(work.tx, MOLDING_AREA, area), edit),
  };
}

/** Without a first day, it begins today. */
function periodOf(book: Book, given: { from?: CalendarDate | null; to?: CalendarDate | null }): Period {
  const period = { from: given.from ?? book.settings.today, to: given.to ?? null };
  requireInForecast(book, period.from, "from");
  requireOrderedPeriod(period);
  return period;
}

function requireInForecast({ settings: { today } }: Book, date: CalendarDate, field: string): void {
  const lastDay = addDays(today, HORIZON_DAYS - 1);
  if (today <= date && date <= lastDay) return;
  const text = {
    en: `${date} is outside the forecast. Give a day from ${today} to ${lastDay}.`,
    zh: `${date} 不在预测范围内。请填写 ${today} 至 ${lastDay} 之间的日期。`,
  };
  refuse("INVALID", text, field);
}

function named<Record extends { code: string }>(
  records: readonly Record[],
  code: string,
  what: Text,
  field: string,
): Record {
  return (
    records.find((record) => record.code === code) ??
    records.find((record) => record.code.toLowerCase() === code.toLowerCase()) ??
    refuseMissing(what, code, field)
  );
}

function replaced<Record>(records: readonly Record[], record: Record, edit: Partial<Record>): Record[] {
  return records.map((other) => (other === record ? { ...record, ...edit } : other));
}
