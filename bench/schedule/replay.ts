/** Lives through some weeks: each morning a forecast, whose first day is poured; then scrap and new orders. */
import {
  addDays,
  randomInteger,
  seededRandom,
  type CalendarDate,
  type Random,
} from "../../packages/common/src/index.ts";
import {
  generateBook,
  outlook,
  problemAfter,
  schedule,
  type BookKind,
  type Goal,
  type Heat,
  type OrderLine,
  type Problem,
  type Schedule,
} from "../../packages/solver/src/index.ts";
import { tonnesOf } from "./score.ts";

export const REPLAY_DAYS = 20;
export const SCRAP_SHARE = 0.02;
const FORECAST_DAYS = 60;
const DAILY_WORK = 0.5;
/** A generated book's due dates span this many days, so this share of it falls due each day. */
const BOOK_SPAN_DAYS = 66;

export interface Replay {
  /** Of the lines whose first forecast named a later day of the replay, the share finished by that day. */
  held: number;
  /** The same, among the lines that had no scrap. */
  heldWithoutScrap: number;
  /** The mean share of the forecast's dates that differed from the day before. */
  movedPerDay: number;
  /** Lines that fell due during the replay and were not finished in time. */
  lateLines: number;
  tonnes: number;
}

interface History {
  firstDates: Map<string, { givenOn: CalendarDate; date: CalendarDate }>;
  finished: Map<string, CalendarDate>;
  scrapped: Set<string>;
  lines: OrderLine[];
  movedShares: number[];
  tonnes: number;
}

/** Scrapped pieces stay open. Their flasks have no hold days in a generated book, so none are miscounted. */
function goodPieces(heats: Heat[], random: Random, scrapped: Set<string>): Heat[] {
  return heats.map((heat) => ({
    ...heat,
    items: heat.items.map(({ order, pieces }) => {
      const good = Array.from({ length: pieces }, random).filter((luck) => luck >= SCRAP_SHARE).length;
      if (good < pieces) scrapped.add(order);
      return { order, pieces: good };
    }),
  }));
}

function arrivals(source: OrderLine[], day: number, today: CalendarDate, random: Random): OrderLine[] {
  const perDay = Math.round(source.length / BOOK_SPAN_DAYS);
  return source.slice(day * perDay, (day + 1) * perDay).map((line) => ({
    ...line,
    id: `${line.id}-new`,
    casting: `${line.casting}-new`,
    dueDate: addDays(today, randomInteger(random, 10, 60)),
  }));
}

function lastPourDates(problem: Problem, { days }: Schedule): Map<string, CalendarDate> {
  return new Map(
    outlook(problem, days).flatMap(({ order, lastPourDate }) =>
      lastPourDate ? [[order, lastPourDate]] : [],
    ),
  );
}

function summarize(history: History, start: CalendarDate): Replay {
  const { firstDates, finished, scrapped, lines, movedShares, tonnes } = history;
  const end = addDays(start, REPLAY_DAYS);
  const isDoneBy = (id: string, date: CalendarDate): boolean => (finished.get(id) ?? end) <= date;
  const dated = [...firstDates].filter(([, { givenOn, date }]) => givenOn < date && date < end);
  const heldShare = (lines: typeof dated): number =>
    lines.filter(([id, { date }]) => isDoneBy(id, date)).length / lines.length;
  const due = lines.filter(({ dueDate }) => start <= dueDate && dueDate < end);
  return {
    held: heldShare(dated),
    heldWithoutScrap: heldShare(dated.filter(([id]) => !scrapped.has(id))),
    movedPerDay: movedShares.reduce((sum, share) => sum + share, 0) / movedShares.length,
    lateLines: due.filter(({ id, dueDate }) => !isDoneBy(id, dueDate)).length,
    tonnes,
  };
}

/** With `keepsDates` off, every forecast is made from nothing, for comparison. */
export async function replay(kind: BookKind, goal: Goal, keepsDates: boolean): Promise<Replay> {
  const book = generateBook(kind, 1);
  const source = generateBook(kind, 2).orders;
  const [scrapLuck, leadTimes] = [seededRandom(1), seededRandom(2)];
  const history: History = {
    firstDates: new Map(),
    finished: new Map(),
    scrapped: new Set(),
    lines: [...book.orders],
    movedShares: [],
    tonnes: 0,
  };
  let problem = book;
  let previous: Schedule | undefined;
  let yesterdaysDates = new Map<string, CalendarDate>();
  for (let day = 0; day < REPLAY_DAYS; day++) {
    const today = problem.planDate;
    previous = await schedule(problem, {
      days: FORECAST_DAYS,
      goal,
      work: DAILY_WORK,
      previous: keepsDates ? previous : undefined,
    });

    const dates = lastPourDates(problem, previous);
    const given = problem.orders.filter(({ id }) => yesterdaysDates.has(id));
    const moved = given.filter(({ id }) => dates.get(id) !== yesterdaysDates.get(id));
    if (given.length > 0) history.movedShares.push(moved.length / given.length);
    for (const [id, date] of dates) {
      if (!history.firstDates.has(id)) history.firstDates.set(id, { givenOn: today, date });
    }
    yesterdaysDates = dates;

    const poured = previous.days.slice(0, 1);
    history.tonnes += tonnesOf(problem.orders, poured);
    const next = problemAfter(
      problem,
      goodPieces(
        poured.flatMap(({ heats }) => heats),
        scrapLuck,
        history.scrapped,
      ),
    );
    const stillOpen = new Set(next.orders.map(({ id }) => id));
    for (const { id } of problem.orders) if (!stillOpen.has(id)) history.finished.set(id, today);
    const arrived = arrivals(source, day, today, leadTimes);
    history.lines.push(...arrived);
    problem = { ...next, orders: [...next.orders, ...arrived] };
  }
  return summarize(history, book.planDate);
}
