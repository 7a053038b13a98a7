/** The default run: the schedule's own days, filled and improved without moving a given date later. */
import { addDays, daysBetween, sumBy, type CalendarDate } from "@heatplan/common";
import { isWorkingDay } from "@heatplan/solver";
import type { Heat, Problem, ScheduleDay, ScheduleEvent, SearchOptions } from "@heatplan/solver";
import { isHoldLine } from "../book/holds.ts";
import { HORIZON_DAYS } from "../forecast/horizon.ts";
import { searchSchedule } from "../forecast/projection.ts";
import { withFurnaceSettingsOn } from "../plans/furnace-settings.ts";
import type { RunStart } from "../plans/run-schedule.ts";
import { earlierDays, problemBeyond } from "./earlier-days.ts";
import { hasPins, type RunRequest, type SearchEvent } from "./run-record.ts";
import { waitingHeats } from "./waiting-heats.ts";

export interface FromSchedule {
  /** The draft's. */
  days: ScheduleDay[];
  /** The whole horizon around them. */
  schedule: ScheduleDay[];
  waitingHeats: number;
}

/** `orders` are the lines that a draft may hold. The schedule also has room that is kept for promises. */
export async function searchFromSchedule(
  { isCurrent, ...start }: RunStart,
  orders: ReadonlySet<string>,
  request: RunRequest,
  options: SearchOptions,
  emit: (event: SearchEvent) => void = () => undefined,
): Promise<FromSchedule> {
  const standing =
    isCurrent && start.previous
      ? start.previous
      : await searchSchedule(start, { shouldStop: options.shouldStop });
  const lastDate = addDays(request.date, request.days - 1);
  const isOfDraft = (date: CalendarDate): boolean => request.date <= date && date <= lastDate;
  const isPinned =
    request.carried !== undefined &&
    request.carried.pinnedHeats.length + request.carried.pinnedPieces.length > 0;
  // "This goes today" outranks a date whose order has not come.
  const waitingOn = (day: ScheduleDay): Set<Heat> =>
    isPinned && day.date === request.date
      ? new Set()
      : waitingHeats(start.problem, day, start.problem.planDate);
  const draftDays = (days: ScheduleDay[]): ScheduleDay[] =>
    days
      .filter(({ date }) => isOfDraft(date))
      .map((day) => {
        const waiting = waitingOn(day);
        const heats = day.heats.filter((heat) => !waiting.has(heat));
        return { date: day.date, heats: heats.flatMap((heat) => keeping(heat, (id) => orders.has(id))) };
      });

  // Where the planner has asked for nothing else, the schedule's heats are the first plan, and need no search.
  const isPlain = !(request.carried && hasPins(request.carried)) && request.furnaces.length === 0;
  const first = isPlain
    ? draftDays(standing.days).flatMap(({ date, heats }) => heats.map((heat) => ({ date, heat })))
    : [];
  for (const fixed of first) emit({ type: "heatFixed", ...fixed });

  function onEvent(event: ScheduleEvent): void {
    if (event.type === "scheduleImproved")
      return emit({ type: "improved", days: draftDays(event.days), bound: null });
    const { date } = event;
    const [heat] = draftDays([{ date, heats: [event.heat] }])[0]?.heats ?? [];
    if (heat && first.length === 0) emit({ type: "heatFixed", date, heat });
  }

  const asked = withFurnaceSettingsOn(start.problem, request.furnaces, request.date, lastDate);
  const passed = earlierDays(standing.days, asked, request);
  const problem = withPlannersMarks(
    problemBeyond(asked, passed),
    request,
    standing.days,
    lastDate,
    waitingOn,
  );
  // The frozen days count from today, wherever the search begins.
  const worked = passed.filter(({ date }) => isWorkingDay(problem.calendar, date));
  const frozenDays = Math.max(0, start.frozenDays - worked.length);
  const { days } = await searchSchedule(
    { ...start, problem, frozenDays, previous: standing },
    { ...options, improveDays: daysBetween(problem.planDate, lastDate) + 1, onEvent },
  );
  return {
    days: draftDays(days),
    schedule: [...passed, ...days].slice(0, HORIZON_DAYS),
    waitingHeats: sumBy(days, (day) => (isOfDraft(day.date) ? waitingOn(day).size : 0)),
  };
}

/** A heat that this leaves empty goes. */
function keeping(heat: Heat, isKept: (order: string) => boolean): Heat[] {
  const items = heat.items.filter(({ order }) => isKept(order));
  return items.length === 0 && heat.items.length > 0 ? [] : [{ ...heat, items }];
}

/**
 * An excluded line waits until after the draft. A held date's pours come no earlier than they stand, where they
 * would keep another heat back, and they leave a heat that cannot wait for their order.
 */
function withPlannersMarks(
  problem: Problem,
  { carried }: RunRequest,
  standing: readonly ScheduleDay[],
  lastDate: CalendarDate,
  waitingOn: (day: ScheduleDay) => Set<Heat>,
): Problem {
  const earliest = new Map<string, CalendarDate>();
  for (const day of standing.filter(({ date }) => date >= problem.planDate)) {
    const waiting = waitingOn(day);
    for (const heat of day.heats) {
      const mustLeave = day.date <= lastDate && !waiting.has(heat);
      for (const { order } of heat.items.filter((item) => isHoldLine(item.order))) {
        if (mustLeave) earliest.set(order, addDays(day.date, 1));
        else if (!earliest.has(order))
          earliest.set(order, day.date <= lastDate ? day.date : addDays(lastDate, 1));
      }
    }
  }
  for (const order of carried?.excluded ?? []) earliest.set(order, addDays(lastDate, 1));
  return {
    ...problem,
    pinnedHeats: carried?.pinnedHeats,
    pinnedPieces: carried?.pinnedPieces,
    orders: problem.orders.map((line) => {
      const notBefore = earliest.get(line.id) ?? "";
      if (notBefore <= (line.notBefore ?? problem.planDate)) return line;
      // A held date that is lost must not cost an order its own.
      const isLost = isHoldLine(line.id) && addDays(notBefore, line.finishingDays ?? 0) > line.dueDate;
      const unhurried = isLost && { promisedDate: undefined, dueDate: addDays(notBefore, HORIZON_DAYS) };
      return { ...line, notBefore, ...unhurried };
    }),
  };
}
