/** What releasing a day of a draft does for delivery. */
import { indexBy, type CalendarDate } from "@heatplan/common";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { Refusal, type Objection } from "../core/refusal.ts";
import { readSettings } from "../core/settings.ts";
import { currentSchedule } from "../forecast/current-schedule.ts";
import type { DateChange } from "../forecast/date-changes.ts";
import { dayAfterHorizon, isLate } from "../forecast/lateness.ts";
import { latestForecast } from "../forecast/forecast.ts";
import { draftOutcome } from "./draft-outcome.ts";
import { refuseUnmetPins } from "./pins.ts";
import { dayOf } from "./plan-day.ts";
import { piecesByLine } from "./planned-heat.ts";
import type { Plan } from "./read-plans.ts";
import { checkRelease } from "./release-check.ts";

export interface ReleaseConsequences {
  changes: DateChange[];
  /** Lines whose last open pieces the day holds. */
  finishedLines: number;
  /** Of the whole book, after the release and now. */
  lateLines: number;
  lateLinesNow: number;
  /** The day's lines that will miss their due date. */
  lateOrders: string[];
  /** The schedule's heats that stay in the day's free slots, and that the release leaves unreleased. */
  remainingHeats: number;
  /** The first earlier day that the schedule counts on, and that is not released. */
  unreleasedDay: CalendarDate | null;
}

/** What a release of the day would be refused with now. Nothing for a day that is released or empty. */
export async function releaseObjections(
  plant: Plant,
  plan: Plan,
  date: CalendarDate,
): Promise<readonly Objection[]> {
  const day = dayOf(plan.content, date);
  if (day.heats.length === 0 || plan.releases.some((release) => release.date === date)) return [];
  const settings = await readSettings(plant);
  try {
    refuseUnmetPins(plan.content, day);
    await checkRelease(plant.db, settings, plan.request, day);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const forecast = plan.request.startFrom === "schedule" ? await latestForecast(plant) : undefined;
    const earlier = forecast?.projection.heats.find(
      (heat) => settings.today <= heat.date && heat.date < date,
    );
    return earlier ? [...error.objections, releaseFirst(earlier.date)] : error.objections;
  }
}

function releaseFirst(date: CalendarDate): Objection {
  const text = {
    en: `This day counts on the heats of ${date}, which are not released yet.`,
    zh: `当天的计划以 ${date} 的炉次为前提，而这些炉次尚未下达。`,
  };
  return { code: "WRONG_STATE", text };
}

/** Nothing for a day that is released, or that cannot be as it stands. */
export async function releaseConsequences(
  plant: Plant,
  actor: Actor,
  plan: Plan,
  date: CalendarDate,
): Promise<ReleaseConsequences | undefined> {
  permit(actor, "PLAN");
  if (plan.releases.some((release) => release.date === date)) return undefined;
  const day = dayOf(plan.content, date);
  const outcome = await draftOutcome(plant, await currentSchedule(plant), plan, day);
  if (!outcome) return undefined;

  const { current, changes, lines, projection } = outcome;
  const pieces = piecesByLine([day]);
  const afterHorizon = dayAfterHorizon(current.forecast.date);
  const known = indexBy(current.forecast.lines, ({ id }) => id);
  const late = lines.filter((line) => known.has(line.id) && isLate(line, afterHorizon));
  return {
    changes,
    finishedLines: [...pieces].filter(([id, count]) => current.book.lineById.get(id)?.openPieces === count)
      .length,
    lateLines: late.length,
    lateLinesNow: current.forecast.missesDueDate.size,
    lateOrders: late.map(({ id }) => id).filter((id) => pieces.has(id)),
    remainingHeats: Math.max(
      0,
      projection.heats.filter((heat) => heat.date === date).length -
        day.heats.length -
        (plan.search.waitingHeats ?? 0),
    ),
    unreleasedDay: projection.heats.find((heat) => heat.date < date)?.date ?? null,
  };
}
