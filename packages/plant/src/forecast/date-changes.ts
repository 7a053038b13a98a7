/** Whose ready dates differ between two schedules. */
import { compareText, daysBetween, indexBy, type CalendarDate } from "@heatplan/common";
import type { LineDate } from "./forecast.ts";
import { isLate } from "./lateness.ts";

export interface DateChange {
  order: string;
  casting: string;
  customer: string;
  dueDate: CalendarDate;
  /** Ready dates. Null where some piece has none. */
  before: CalendarDate | null;
  after: CalendarDate | null;
  isLater: boolean;
  wasLate: boolean;
  isLate: boolean;
}

export interface Consequences {
  later: DateChange[];
  earlier: DateChange[];
  newlyLate: DateChange[];
  newlyOnTime: DateChange[];
}

/** Of the lines that are on both sides, the worst news first. */
export function dateChanges(
  before: readonly LineDate[],
  after: readonly LineDate[],
  afterHorizon: CalendarDate,
  lineOf: (id: string) => Pick<DateChange, "casting" | "customer"> | undefined,
): DateChange[] {
  const earlier = indexBy(before, ({ id }) => id);
  const changes = after.flatMap((line): DateChange[] => {
    const was = earlier.get(line.id);
    if (!was || was.readyDate === line.readyDate) return [];
    const isLater = line.readyDate === null || (was.readyDate !== null && line.readyDate > was.readyDate);
    const dates = { dueDate: line.dueDate, before: was.readyDate, after: line.readyDate };
    const { casting = "", customer = "" } = lineOf(line.id) ?? {};
    const lateness = { wasLate: isLate(was, afterHorizon), isLate: isLate(line, afterHorizon) };
    return [{ order: line.id, casting, customer, ...dates, isLater, ...lateness }];
  });
  const harm = ({ wasLate, isLate, isLater }: DateChange): number =>
    (isLater ? 4 : 0) + (isLate === wasLate ? 0 : 2) + (isLate ? 1 : 0);
  const shift = ({ before, after }: DateChange): number =>
    Math.abs(daysBetween(before ?? afterHorizon, after ?? afterHorizon));
  return changes.sort((a, b) => harm(b) - harm(a) || shift(b) - shift(a) || compareText(a.order, b.order));
}

export function consequencesOf(changes: readonly DateChange[]): Consequences {
  return {
    later: changes.filter(({ isLater }) => isLater),
    earlier: changes.filter(({ isLater }) => !isLater),
    newlyLate: changes.filter(({ wasLate, isLate }) => isLate && !wasLate),
    newlyOnTime: changes.filter(({ wasLate, isLate }) => wasLate && !isLate),
  };
}
