/** The answer to "when will my order be poured?". The line and its heats are live; the forecast may lag behind them. */
import { addDays, compareText, sumBy, type CalendarDate } from "@heatplan/common";
import type { Line } from "../book/lines.ts";
import type { HeatStanding } from "../forecast/board.ts";
import { missedCommitment, type Commitment } from "../forecast/commitments.ts";
import type { DateReason } from "../forecast/forecast.ts";
import { dayAfterHorizon, isLate } from "../forecast/lateness.ts";
import { daysAfter, type ForecastPour } from "../forecast/line-dates.ts";
import { hasSlipped } from "../forecast/views.ts";
import {
  AWAITS_FORECAST,
  NEWLY_LATE,
  heldInHeats,
  lateHeat,
  obstacleReason,
  unreportedHeat,
} from "../forecast/reasons.ts";
import { donePieces } from "../book/line-counts.ts";

export const OUTLOOK_STATES = ["poured", "firm", "forecast", "undated", "cancelled", "closed"] as const;
export type OutlookState = (typeof OUTLOOK_STATES)[number];

/** A line's pieces in one released heat, or in one day of the forecast. */
export interface Pour {
  standing: HeatStanding;
  date: CalendarDate;
  heatNumber: number | null;
  /** Once poured, the good ones. */
  pieces: number;
  scrapPieces: number;
}

export interface HeatPour extends Pour {
  /** The line waits, or waited, for it. */
  counts: boolean;
}

export interface LineOutlook {
  state: OutlookState;
  /** Good pieces, those that the line's source reports as done included. Surplus does not count. */
  pouredPieces: number;
  /** Covered by finished castings in stock. */
  stockPieces: number;
  /** Only those that the line still needs. */
  releasedPieces: number;
  forecastPieces: number;
  undatedPieces: number;
  pours: Pour[];
  /** This and the next are null while any piece has no date, or is in a heat that will not be poured as it is. */
  lastPourDate: CalendarDate | null;
  readyDate: CalendarDate | null;
  daysLate: number;
  /** Also of a line without a date. */
  isLate: boolean;
  /** The earlier ready date, where the line has slipped from one that was shown since yesterday. */
  slippedFrom: CalendarDate | null;
  /** The first ready date that it was ever given. */
  firstReadyDate: CalendarDate | null;
  /** The commitment that it will not keep, or has not. */
  missed: Commitment | null;
  reason: DateReason | null;
}

export interface Evidence {
  today: CalendarDate;
  heatPours: readonly HeatPour[];
  /** By heat number. */
  blocked: ReadonlyMap<number, DateReason>;
  forecastPours: readonly ForecastPour[];
  forecastReason?: DateReason;
  baselineDate?: CalendarDate;
  firstDate?: CalendarDate;
}

export function outlookOf(line: Line, evidence: Evidence): LineOutlook {
  const isWanted = line.status === "active" || line.status === "held";
  const expected = isWanted && !obstacleReason(line) ? poursFor(line.openPieces, evidence.forecastPours) : [];
  const forecastPieces = sumBy(expected, ({ pieces }) => pieces);
  const undatedPieces = isWanted ? line.openPieces - forecastPieces : 0;
  const needed = inDateOrder([...evidence.heatPours.filter(({ counts }) => counts), ...expected]);
  const awaited = needed.filter(({ standing }) => standing === "released");
  const doubt = isWanted ? doubtAbout(line, awaited, evidence) : undefined;
  const isUndated = undatedPieces > 0 || doubt !== undefined;
  const last = isWanted && !isUndated ? needed.at(-1) : undefined;
  const readyDate = last ? addDays(last.date, line.finishingDays) : null;
  const outlook = {
    state: stateOf(line, isUndated, awaited),
    pouredPieces: Math.min(line.orderedPieces, Math.max(0, donePieces(line))),
    stockPieces: isWanted ? line.stockPieces : 0,
    releasedPieces: sumBy(awaited, ({ pieces }) => pieces),
    forecastPieces,
    undatedPieces,
    firstReadyDate: evidence.firstDate ?? null,
    pours: inDateOrder([...evidence.heatPours.filter(isWorthListing), ...expected]),
    lastPourDate: last?.date ?? null,
    readyDate,
    daysLate: readyDate ? daysAfter(readyDate, line.dueDate) : 0,
    missed: readyDate || isUndated ? missedCommitment(line, readyDate, evidence.today) : null,
  };
  const reason = isWanted ? (doubt ?? reasonFor(line, { ...outlook, pours: needed }, evidence)) : null;
  const isSettled = readyDate !== null || (isUndated && reason !== AWAITS_FORECAST);
  const { baselineDate } = evidence;
  return {
    ...outlook,
    reason,
    isLate: isSettled && isLate({ ...line, readyDate }, dayAfterHorizon(evidence.today)),
    missed: isSettled ? outlook.missed : null,
    slippedFrom: isSettled && hasSlipped(baselineDate, readyDate) ? (baselineDate ?? null) : null,
  };
}

function inDateOrder(pours: Pour[]): Pour[] {
  return pours.sort((a, b) => compareText(a.date, b.date));
}

function isWorthListing({ standing, counts }: HeatPour): boolean {
  return counts || standing === "poured";
}

/** Why the line's released pieces give it no date. */
function doubtAbout(line: Line, awaited: readonly Pour[], { blocked }: Evidence): DateReason | undefined {
  const numbers = awaited.flatMap(({ heatNumber }) => heatNumber ?? []);
  if (numbers.length > 0 && line.status === "held") return heldInHeats(line, numbers);
  return numbers.map((number) => blocked.get(number)).find(Boolean);
}

/** One pour a day, and no more pieces than are open now. */
function poursFor(openPieces: number, forecastPours: readonly ForecastPour[]): Pour[] {
  const pours: Pour[] = [];
  let left = openPieces;
  for (const { date, pieces: planned } of forecastPours) {
    const pieces = Math.min(left, planned);
    if (pieces === 0) break;
    left -= pieces;
    const last = pours.at(-1);
    if (last?.date === date) last.pieces += pieces;
    else pours.push({ standing: "forecast", date, heatNumber: null, pieces, scrapPieces: 0 });
  }
  return pours;
}

function stateOf(line: Line, isUndated: boolean, awaited: readonly Pour[]): OutlookState {
  if (line.status === "cancelled" || line.status === "closed") return line.status;
  if (isUndated) return "undated";
  if (line.openPieces > 0) return "forecast";
  return awaited.length > 0 ? "firm" : "poured";
}

function reasonFor(
  line: Line,
  { state, pours, daysLate, missed, readyDate }: Omit<LineOutlook, "reason" | "slippedFrom" | "isLate">,
  { today, forecastReason }: Evidence,
): DateReason | null {
  if (state === "undated") return obstacleReason(line) ?? forecastReason ?? AWAITS_FORECAST;
  const unreported = pours.find(({ standing, date }) => standing === "released" && date < today)?.heatNumber;
  const lastHeat = pours.at(-1)?.heatNumber;
  const isBehind = daysLate > 0 || missed !== null;
  if (isBehind && !lastHeat) return forecastReason ?? NEWLY_LATE;
  if (unreported) return unreportedHeat(unreported);
  const isStillToCome = readyDate !== null && readyDate >= today;
  return isBehind && lastHeat && isStillToCome ? lateHeat(lastHeat, line) : null;
}
