/**
 * A decision beside the current schedule. A search finds something even when nothing has changed, so the unchanged
 * plant is searched with the same effort, and a decision is credited only with its difference from that.
 */
import { createHash } from "node:crypto";
import type { CalendarDate } from "@heatplan/common";
import { LRUCache } from "lru-cache";
import type { Change } from "../core/change.ts";
import type { Actor } from "../core/permissions.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import { changeSchedule } from "../forecast/adopt.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import type { DateChange } from "../forecast/date-changes.ts";
import type { ForecastStamp } from "../forecast/forecast.ts";
import {
  whatWouldChange,
  type Outcome,
  type Trial,
  type TrialOptions,
} from "../forecast/what-would-change.ts";
import { fingerprintOf } from "../moves/fingerprint.ts";
import { customerShifts, figuresOf, lastComparedDay, type CustomerShift, type Figures } from "./figures.ts";

export interface Comparison {
  lastDay: CalendarDate;
  now: Figures;
  /** What the same search gives without the decision. */
  unchanged: Figures;
  changed: Figures;
  gainers: CustomerShift[];
  losers: CustomerShift[];
  /** From the current schedule. An estimate has none of these three. */
  changes: DateChange[] | null;
  /** Lines that keep their commitment now, and would not. */
  brokenCommitments: string[] | null;
  fingerprint: string | null;
}

/** A comparison, and the schedule that it describes. None where the current one stays. */
export interface Tried {
  comparison: Comparison;
  outcome: Outcome | undefined;
}

const OUTDATED = {
  en: "The schedule has changed since this result was shown. Nothing was changed. Look at the new result, then try again.",
  zh: "显示此结果后排程已变动，数据未作任何更改。请查看新的结果后重试。",
};

const controlsOf = perPlant(() => new LRUCache<string, Figures>({ max: 8 }));

/** The same for as long as neither the book nor the schedule changes. */
export function stateOf({ revision, date, adoptions }: ForecastStamp): string {
  return `${revision} ${date} ${adoptions}`;
}

export function figuresOfOutcome({ current, lines, projection }: Outcome): Figures {
  return figuresOf(current, lines, projection.heats);
}

/** The figures of the unchanged plant after a search. All decisions on one schedule share them. */
export async function controlFor(
  plant: Plant,
  current: CurrentSchedule,
  effort: NonNullable<Trial["effort"]>,
  options: TrialOptions,
): Promise<Figures> {
  const key = `${stateOf(current.forecast)} ${effort}`;
  const figures =
    controlsOf(plant).get(key) ??
    figuresOfOutcome(await whatWouldChange(plant, current, { effort }, options));
  controlsOf(plant).set(key, figures);
  return figures;
}

export function compare(current: CurrentSchedule, outcome?: Outcome, control?: Figures): Tried {
  const { book, forecast } = current;
  const now = figuresOf(current, forecast.lines, forecast.projection.heats);
  const [unchanged, changed] = [control ?? now, outcome ? figuresOfOutcome(outcome) : now];
  const missed = new Set(forecast.views.missed);
  const missing = new Set(outcome?.lines.filter((line) => line.missesCommitment).map(({ id }) => id));
  const changes = outcome?.changes ?? [];
  const comparison = {
    lastDay: lastComparedDay(book),
    now,
    unchanged,
    changed,
    ...customerShifts(unchanged, changed),
    changes,
    brokenCommitments: changes
      .filter(({ order, isLater }) => isLater && missing.has(order) && !missed.has(order))
      .map(({ order }) => order),
    fingerprint: createHash("sha256")
      .update(
        `${forecast.adoptions} ${JSON.stringify(forecast.policy)} ${fingerprintOf(outcome?.days ?? current.days)}`,
      )
      .digest("base64url"),
  };
  return { comparison, outcome };
}

/**
 * Stores a decision together with the schedule that was tried for it. The search is over by now, so no release
 * waits for it. Refuses when that schedule is another than the one `shown`.
 */
export function adoptTried<Result>(
  plant: Plant,
  actor: Actor,
  { comparison, outcome }: Tried,
  shown: string | null | undefined,
  write: (work: Change) => Promise<Result>,
): Promise<Result> {
  if (shown && shown !== comparison.fingerprint) refuse("OUTDATED", OUTDATED);
  function prepare({ forecast }: CurrentSchedule): Promise<Pick<Tried, "outcome">> {
    const { adoptions, date } = outcome?.current.forecast ?? forecast;
    if (adoptions !== forecast.adoptions || date !== forecast.date) refuse("OUTDATED", OUTDATED);
    return Promise.resolve({ outcome });
  }
  return changeSchedule(plant, actor, prepare, write);
}
