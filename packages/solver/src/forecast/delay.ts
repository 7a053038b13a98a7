/** Why a line is not finished sooner: what it waits for, and until when. */
import { addDays, oncePer, type CalendarDate } from "@heatplan/common";
import type { ResourceKind } from "../limits/kinds.ts";
import { firstPourDate, leadDaysOf, pourByDate } from "../problem/molds.ts";
import type { Problem } from "../problem/problem.ts";
import { heatCapacityGrams, mayMelt } from "../problem/shop-day.ts";
import { wordBarrier, type Advice } from "../reasons/barrier-wording.ts";
import type { Barrier, BarrierCode } from "../reasons/barriers.ts";
import type { Facts } from "../reasons/facts.ts";
import { countCauses, type Cause, type Causes, type Holdups } from "../reasons/holdups.ts";
import { countUpTo } from "../schedule/board/by-day.ts";
import type { BoardLine } from "../schedule/board/parts.ts";
import { wordWait } from "./delay-wording.ts";

export type WaitCode =
  | ResourceKind
  | "no-time"
  | "heats"
  | "minimum-charge"
  | "room-left"
  | "not-before"
  | "lead"
  | "wash"
  | "outage";
export type DelayCode = BarrierCode | WaitCode;

/**
 * `used` counts the days that were held up and `limit` all working days before the last pour. For a pattern that the
 * line exhausts by itself they are its molds and the molds a day; for "heats", `used` is its family's earlier heats.
 */
export interface Wait extends Facts {
  code: WaitCode;
  /** The day of its last pour, of its `notBefore`, or the last of an outage. Absent where there is none. */
  until?: CalendarDate;
}

export interface Delay extends Omit<Wait, "code">, Advice {
  code: DelayCode;
}

export function delayBy(barrier: Barrier): Delay {
  return { ...barrier, ...wordBarrier(barrier) };
}

/** The longest outage, between the plan date and `end`, of a furnace that could pour the line. */
function outageBefore(
  { furnaces = [], planDate }: Problem,
  line: BoardLine,
  end: CalendarDate,
): Wait | undefined {
  const { family } = line.family;
  const outages = furnaces.flatMap((furnace) => {
    if (!furnace.changes?.length || !mayMelt(furnace, family.code)) return [];
    if (!line.isOversize && heatCapacityGrams(furnace, family) < line.moldGrams) return [];
    const periods = furnace.changes.filter(
      ({ heats, from, to = end }) => heats === 0 && from < end && to >= planDate,
    );
    return periods.map(({ to }): Wait => ({ code: "outage", subject: furnace.code, until: to }));
  });
  return (
    outages.find(({ until }) => !until) ??
    outages.sort((a, b) => ((a.until ?? "") < (b.until ?? "") ? 1 : -1))[0]
  );
}

/** The commonest first. */
const tallyOf = oncePer((causes: Causes) => [...countCauses(causes)].sort(([, a], [, b]) => b - a));

/** Its own first day is to blame only where that is already too late, or nothing else holds it up. */
function commonestHoldup(holdups: Holdups, line: BoardLine, end: number): [Cause | undefined, number] {
  const tally = tallyOf(holdups.before(line));
  const isHopeless = line.firstDay >= Math.min(end, holdups.days.length);
  const isExcused =
    tally.length > 1 &&
    !isHopeless &&
    line.firstDay <= line.committedDay &&
    (firstPourDate(line.order) ?? "") <= pourByDate(line.order);
  return tally.find(([cause]) => !isExcused || cause !== "not-before") ?? [undefined, 0];
}

function waitOf(problem: Problem, holdups: Holdups, line: BoardLine, end: number): Wait {
  const [cause, used] = commonestHoldup(holdups, line, end);
  const limit = holdups.workingDaysBefore(end);
  const endDate = addDays(problem.planDate, end);
  const until = line.unplaced === 0 ? endDate : undefined;
  if (!cause) return { code: limit === 0 ? "no-time" : "room-left" };
  if (typeof cause === "object") {
    const isOwn = cause.kind === "pattern" && line.molds > line.moldsPerDay;
    return {
      code: cause.kind,
      subject: cause.code,
      until,
      ...(isOwn ? { used: line.molds, limit: line.moldsPerDay } : { used, limit }),
    };
  }
  if (cause === "not-before") return { code: cause, until: firstPourDate(line.order) };
  if (cause === "lead") return { code: cause, used: leadDaysOf(problem, line.order), until };
  const wait = { code: cause, subject: line.family.family.code, used, limit, until };
  if (cause !== "heats") return wait;
  const earlierHeats = countUpTo(line.family.slots, end - 1);
  return outageBefore(problem, line, endDate) ?? { ...wait, used: earlierHeats };
}

/** Lines with the same wait share one delay. */
const wordedBy = oncePer<Holdups, Map<string, Delay>>(() => new Map());

/** Judges by the days before `end`: that of the line's last pour, or the day after the schedule. */
export function delayOf(problem: Problem, holdups: Holdups, line: BoardLine, end: number): Delay {
  const wait = waitOf(problem, holdups, line, end);
  const key = `${wait.code} ${wait.used} ${wait.limit} ${wait.until} ${wait.subject}`;
  const worded = wordedBy(holdups);
  const delay = worded.get(key) ?? { ...wait, ...wordWait(wait) };
  worded.set(key, delay);
  return delay;
}
