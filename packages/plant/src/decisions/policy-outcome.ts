/** What other weights, another goal or another urgency cap would do to the coming weeks. */
import { isDeepStrictEqual } from "node:util";
import { workerEntry } from "@heatplan/common/node";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { openBook, type Book } from "../book/open-book.ts";
import { permit, type Actor } from "../core/permissions.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import { requireVersion } from "../core/refusal.ts";
import { readSettings, type Settings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { currentSchedule, type CurrentSchedule } from "../forecast/current-schedule.ts";
import { forecastProblem } from "../forecast/forecast-problem.ts";
import { latestForecast, type ForecastHeat } from "../forecast/forecast.ts";
import { lineDatesOf, readReleasedLines } from "../forecast/line-dates.ts";
import { whatIfThread } from "../forecast/threads.ts";
import { whatWouldChange } from "../forecast/what-would-change.ts";
import { threadPool } from "../jobs/threads.ts";
import { editSettings } from "../master-data/plant-settings.ts";
import { edited, type Unchecked } from "../master-data/records.ts";
import { policyEdit, updatePolicy, type Policy } from "../policy/policy.ts";
import { adoptTried, compare, controlFor, stateOf, type Comparison, type Tried } from "./comparison.ts";
import type { EstimateRequest } from "./estimate.worker.ts";
import {
  COMPARED_DAYS,
  customerShifts,
  figuresOf,
  lastComparedDay,
  movedBy,
  type Figures,
} from "./figures.ts";
import { asNewest, keptAnswers } from "./questions.ts";

const ESTIMATE_WORK = 0.08;
const SHOWN_MS = 2 * 60_000;

const policyTrial = policyEdit.omit({ version: true });
const policySave = policyEdit.extend({ fingerprint: z.string().max(100).nullish() });
type PolicyTrial = z.output<typeof policyTrial>;

const estimateThread = threadPool<EstimateRequest, ForecastHeat[]>(
  workerEntry(new URL("./estimate.worker.ts", import.meta.url)),
  1,
  { turn: "givesWay" },
);
const keptEstimate = keptAnswers<Figures>();
const keptPolicy = keptAnswers<Tried>();
/**
 * By fingerprint and trial. Any change to the book gives a wholly different fresh schedule, so a busy plant could never
 * save if it had to search again. It adopts the one that was shown, and the changes since count as coming just after.
 */
const shownOf = perPlant(() => new LRUCache<string, Tried>({ max: 4, ttl: SHOWN_MS, ttlAutopurge: true }));

function policyOf({ settings: { weights, goal, urgencyCapDays } }: Book, trial: PolicyTrial = {}): Policy {
  return edited({ weights, goal, urgencyCapDays }, trial);
}

function problemUnder(book: Book, { weights, urgencyCapDays }: Policy): EstimateRequest["problem"] {
  return { ...forecastProblem(book), weights, urgencyCapDays: urgencyCapDays ?? undefined };
}

/** Under goal `on-time`, the forecast keeps its dates when only the cap changes. */
function startsAfresh(book: Book, policy: Policy): boolean {
  const cap = policy.goal === "on-time" ? { urgencyCapDays: policy.urgencyCapDays } : {};
  return !isDeepStrictEqual(policyOf(book, cap), policy);
}

/** A cancelled search is stopped and not killed, since the next question would have to wait for a new thread. */
function roughFigures(plant: Plant, book: Book, policy: Policy, signal: AbortSignal): Promise<Figures> {
  const { revision, today } = book.settings;
  return keptEstimate(plant, [revision, today, policy], signal, async () => {
    const request = {
      problem: problemUnder(book, policy),
      goal: policy.goal,
      days: COMPARED_DAYS,
      work: ESTIMATE_WORK,
    };
    const heats = await estimateThread(plant).run(request, { stop: signal });
    signal.throwIfAborted();
    const releasedLines = await readReleasedLines(plant.db, today);
    return figuresOf({ book, releasedLines }, lineDatesOf(book, releasedLines, heats), heats);
  });
}

/** The first answer: the latest forecast's figures, moved by what a brief search under each policy differs. */
export async function estimatePolicy(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof policyTrial>,
): Promise<Comparison> {
  permit(actor, "SET_POLICY");
  const trial = validate(policyTrial, raw);
  return asNewest(plant, actor, ["policy", trial], async (signal) => {
    const forecast = (await latestForecast(plant)) ?? (await currentSchedule(plant)).forecast;
    const book = await openBook(plant);
    const policy = policyOf(book, trial);
    const before = await roughFigures(plant, book, policyOf(book), signal);
    const after = startsAfresh(book, policy) ? await roughFigures(plant, book, policy, signal) : before;
    const releasedLines = await readReleasedLines(plant.db, book.settings.today);
    const now = figuresOf({ book, releasedLines }, forecast.lines, forecast.projection.heats);
    return {
      lastDay: lastComparedDay(book),
      now,
      unchanged: now,
      changed: after === before ? now : movedBy(now, before, after),
      ...customerShifts(before, after),
      changes: null,
      brokenCommitments: null,
      fingerprint: null,
    };
  });
}

async function search(
  plant: Plant,
  current: CurrentSchedule,
  policy: Policy,
  signal: AbortSignal,
): Promise<Tried> {
  if (!startsAfresh(current.book, policy)) return compare(current);
  const options = { signal, thread: whatIfThread };
  const trial = { problem: problemUnder(current.book, policy), goal: policy.goal, effort: "afresh" } as const;
  const outcome = await whatWouldChange(plant, current, trial, options);
  return compare(current, outcome, await controlFor(plant, current, trial.effort, options));
}

function ask(plant: Plant, actor: Actor, trial: PolicyTrial): Promise<Tried> {
  return asNewest(plant, actor, ["policy", trial], async (signal) => {
    const current = await currentSchedule(plant);
    const policy = policyOf(current.book, trial);
    return keptPolicy(plant, [stateOf(current.forecast), policy], signal, () =>
      search(plant, current, policy, signal),
    );
  });
}

/** The forecast that saving would give. Stores nothing. */
export async function tryPolicy(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof policyTrial>,
): Promise<Comparison> {
  permit(actor, "SET_POLICY");
  const trial = validate(policyTrial, raw);
  const tried = await ask(plant, actor, trial);
  shownOf(plant).set(JSON.stringify([tried.comparison.fingerprint, trial]), tried);
  return tried.comparison;
}

/** With a comparison's fingerprint, its schedule becomes the forecast at once. Without, the forecast follows. */
export async function savePolicy(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof policySave>,
): Promise<Settings> {
  permit(actor, "SET_POLICY");
  const { fingerprint, version, ...trial } = validate(policySave, raw);
  if (!fingerprint) return updatePolicy(plant, actor, raw);
  requireVersion(await readSettings(plant), version);
  const tried = shownOf(plant).get(JSON.stringify([fingerprint, trial])) ?? (await ask(plant, actor, trial));
  return adoptTried(plant, actor, tried, fingerprint, (work) =>
    editSettings(plant, work, "weights", { ...trial, version }),
  );
}
