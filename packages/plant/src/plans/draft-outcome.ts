/** The schedule that follows from releasing a day of a draft. It is shown before the release, and adopted by it. */
import { groupBy, type CalendarDate } from "@heatplan/common";
import { checkSchedule, furnacesOn, heatsNotIn } from "@heatplan/solver";
import type { Heat, Problem, ScheduleDay } from "@heatplan/solver";
import { LRUCache } from "lru-cache";
import { isHoldLine } from "../book/holds.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import { whatWouldChange, type Outcome, type Trial } from "../forecast/what-would-change.ts";
import { bareHeat } from "../heats/described-heat.ts";
import { withFurnaceSettingsOn } from "./furnace-settings.ts";
import type { DraftDay, PlanRecord } from "./plan-record.ts";
import { piecesByLine } from "./planned-heat.ts";
import { fitsBook } from "./release-check.ts";
import { readRunSchedule } from "./run-schedule.ts";

const outcomesOf = perPlant(() => new LRUCache<string, Promise<Outcome>>({ max: 4 }));

/** Nothing for a day that cannot be released as it stands. The day's own heats come first among that date's. */
export async function draftOutcome(
  plant: Plant,
  current: CurrentSchedule,
  plan: PlanRecord,
  day: DraftDay,
): Promise<Outcome | undefined> {
  const { revision, date, adoptions } = current.forecast;
  const isInHorizon = current.days.some((known) => known.date === day.date);
  if (!isInHorizon || day.heats.length === 0 || !fitsBook(current.book, plan.request, day)) return undefined;

  const key = [plan.id, plan.version, day.date, revision, date, adoptions].join(" ");
  const outcomes = outcomesOf(plant);
  const outcome =
    outcomes.get(key) ??
    readRunSchedule(plant.db, plan, current.forecast).then((found) =>
      whatWouldChange(plant, current, trialOf(current, plan, day, found)),
    );
  outcomes.set(key, outcome);
  outcome.catch(() => outcomes.delete(key));
  return outcome;
}

/** `found` is the whole schedule of the draft's run, while nothing has changed since. */
function trialOf(current: CurrentSchedule, plan: PlanRecord, day: DraftDay, found?: ScheduleDay[]): Trial {
  const start = found ?? current.days;
  const own = { date: day.date, heats: day.heats.map(bareHeat) };
  const before = start.find(({ date }) => date === day.date)?.heats ?? [];
  const problem = withRoomFor(current.problem, own);
  const settled = withFreeSlotsKept(problem, own, before, plan.content.excluded);
  const days = start.map((other) => (other.date === day.date ? settled : other));
  const isAsScheduled =
    before.length === settled.heats.length && heatsNotIn(before, settled.heats).length === 0;
  return { problem, days: isAsScheduled ? days : start, settled: [settled], isFinal: isAsScheduled };
}

/** A planner may give a furnace more heats than it usually has. */
function withRoomFor(problem: Problem, { date, heats }: ScheduleDay): Problem {
  const released = problem.fixedHeats?.filter((heat) => heat.date === date) ?? [];
  const taken = groupBy(
    [...released, ...heats].flatMap((heat) => [heat.furnace, heat.with]),
    (code) => code,
  );
  const short = furnacesOn({ furnaces: problem.furnaces }, date).flatMap(({ code = "", heats: offered }) => {
    const needed = taken.get(code)?.length ?? 0;
    return needed > offered ? [{ code, heats: needed }] : [];
  });
  return short.length === 0 ? problem : withFurnaceSettingsOn(problem, short, date, date);
}

/** The schedule's heats stay in the slots that the draft leaves free, unless the draft has a say on their lines. */
function withFreeSlotsKept(
  problem: Problem,
  own: ScheduleDay,
  scheduled: readonly Heat[],
  excluded: readonly string[],
): ScheduleDay {
  // The heats that a run has kept back for a held date stay whole.
  const rest = heatsNotIn(scheduled, own.heats);
  const whole = { date: own.date, heats: [...own.heats, ...rest] };
  const lines = [...piecesByLine([{ date: own.date, heats: rest }]).keys()];
  const isKeptBack = lines.some(isHoldLine) && !lines.some((id) => excluded.includes(id));
  if (isKeptBack && checkSchedule(problem, [whole]).length === 0) return whole;

  const decided = new Set([...piecesByLine([own]).keys(), ...excluded]);
  const countOn = (heats: readonly Heat[], { furnace }: Heat): number =>
    heats.filter((heat) => heat.furnace === furnace).length;
  return scheduled
    .filter(({ items }) => items.length > 0 && items.every(({ order }) => !decided.has(order)))
    .reduce((day, heat) => {
      if (countOn(day.heats, heat) >= countOn(scheduled, heat)) return day;
      const fuller = { date: day.date, heats: [...day.heats, heat] };
      return checkSchedule(problem, [fuller]).length === 0 ? fuller : day;
    }, own);
}

/** The outcome once the day's first `count` heats are released, and so no longer forecast. */
export function afterRelease(outcome: Outcome, date: CalendarDate, count: number): Outcome {
  const { projection } = outcome;
  const released = new Set(projection.heats.filter((heat) => heat.date === date).slice(0, count));
  return {
    ...outcome,
    projection: { ...projection, heats: projection.heats.filter((heat) => !released.has(heat)) },
  };
}
