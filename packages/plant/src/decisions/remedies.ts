/**
 * What would help most. The likely remedies are tried as what-ifs, one after another on a thread that gives way to
 * all else, and only once somebody has asked. Each process keeps its own ranking; they agree, since work is counted.
 */
import { openBook, type Book } from "../book/open-book.ts";
import { permit, type Actor } from "../core/permissions.ts";
import { perPlant, type Plant } from "../core/plant.ts";
import { Refusal } from "../core/refusal.ts";
import { currentSchedule } from "../forecast/current-schedule.ts";
import { latestForecast, type Forecast } from "../forecast/forecast.ts";
import { isCurrent } from "../forecast/status.ts";
import { remedyThread } from "../forecast/threads.ts";
import type { ShopChange } from "./changes.ts";
import { compare, stateOf, type Comparison } from "./comparison.ts";
import type { Lateness } from "./figures.ts";
import { likelyRemedies } from "./likely-remedies.ts";
import { triedWhatIf } from "./what-if.ts";

const MOST_SHOWN = 3;
/** While only orders change, a plant that never rests is not measured more often than this. */
const REST_MS = 60_000;
/** Days late must fall by this share to count without a line that is saved. Less may be the luck of the search. */
const LEAST_SHARE_OF_DAYS = 0.01;

export interface Remedy {
  change: ShopChange;
  fewerLateLines: number;
  fewerDaysLate: number;
}

export interface Remedies {
  /** The greatest gain first. */
  best: Remedy[];
  /** The ranking is incomplete, or is that of an earlier schedule. */
  isMeasuring: boolean;
}

interface Round {
  shop: string;
  state: string;
  best: Remedy[];
  cancel: AbortController;
  endedAt?: number;
}

const roundsOf = perPlant((plant) => {
  const rounds: { last?: Round } = {};
  plant.onClose(() => Promise.resolve(rounds.last?.cancel.abort()));
  return rounds;
});

/** Against the better of the current schedule and what a search finds without the remedy. */
export function gainOf({ now, unchanged, changed }: Comparison): Omit<Remedy, "change"> | undefined {
  const fewer = (key: keyof Lateness): number => Math.min(now[key], unchanged[key]) - changed[key];
  const [fewerLateLines, fewerDaysLate] = [fewer("lateLines"), fewer("daysLate")];
  const isGain =
    fewerLateLines > 0 || (fewerLateLines === 0 && fewerDaysLate > LEAST_SHARE_OF_DAYS * now.daysLate);
  return isGain ? { fewerLateLines, fewerDaysLate } : undefined;
}

/** Tries the likely remedies. `onRanked` hears the best so far after each one that gains. */
export async function rankRemedies(
  plant: Plant,
  signal: AbortSignal,
  onRanked?: (best: Remedy[]) => void,
): Promise<Remedy[]> {
  const current = await currentSchedule(plant);
  let best: Remedy[] = [];
  if (compare(current).comparison.now.lateLines === 0) return best;
  for (const change of likelyRemedies(current)) {
    const tried = await triedWhatIf(plant, current, [change], { signal, thread: remedyThread }).catch(
      unlessRefused,
    );
    const gain = tried && gainOf(tried.comparison);
    if (!gain) continue;
    best = [...best, { change, ...gain }]
      .sort((a, b) => b.fewerLateLines - a.fewerLateLines || b.fewerDaysLate - a.fewerDaysLate)
      .slice(0, MOST_SHOWN);
    onRanked?.(best);
  }
  return best;
}

function unlessRefused(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}

/** A ranking stays on show while only the orders change, and no longer once a decision may have used a remedy. */
function shopOf({ problem }: Book, { adoptions, policy }: Forecast): string {
  const { planDate, calendar, furnaces, flasks, molding } = problem;
  const stock = flasks.map(({ code, available }) => [code, available]);
  return JSON.stringify([planDate, adoptions, policy, calendar, furnaces, stock, molding]);
}

function startRound(plant: Plant, shop: string, state: string, earlier: Remedy[]): Round {
  const round: Round = { shop, state, best: earlier, cancel: new AbortController() };
  const { signal } = round.cancel;
  const show = (best: Remedy[]): void => void (round.best = best);
  void rankRemedies(plant, signal, earlier.length === 0 ? show : undefined)
    .then(show, (err: unknown) => {
      if (!signal.aborted) plant.logger.error({ err }, "the remedies could not be tried");
    })
    .finally(() => (round.endedAt = performance.now()));
  return round;
}

/** Answers at once, with what has been measured so far. Ask again while `isMeasuring`. */
export async function listRemedies(plant: Plant, actor: Actor): Promise<Remedies> {
  permit(actor, "PLAN");
  const [forecast, book] = [await latestForecast(plant), await openBook(plant)];
  if (!forecast) return { best: [], isMeasuring: true };
  const [shop, state, isFresh] = [
    shopOf(book, forecast),
    stateOf(forecast),
    isCurrent(forecast, book.settings),
  ];
  const rounds = roundsOf(plant);
  if (rounds.last?.shop !== shop) {
    rounds.last?.cancel.abort();
    rounds.last = undefined;
  }
  const { last } = rounds;
  const isDue = !last || (last.state !== state && performance.now() - (last.endedAt ?? Infinity) > REST_MS);
  const round = isFresh && isDue ? startRound(plant, shop, state, last?.best ?? []) : last;
  rounds.last = round;
  return {
    best: round?.best ?? [],
    isMeasuring: !isFresh || round?.state !== state || round.endedAt === undefined,
  };
}
