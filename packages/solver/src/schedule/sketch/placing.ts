/** Finding the cheapest heat for a mold, and the molds that gain most by a heat. */
import type { Random } from "@heatplan/common";
import { countUpTo } from "../board/by-day.ts";
import { liningsAllow, meltCost } from "../board/linings.ts";
import { capacityFor } from "../board/room.ts";
import { anyOf } from "../search/search.ts";
import type { Heat, Job, Kin, Layout, Mold } from "./parts.ts";
import type { Sketch } from "./sketch.ts";

export interface Sketching extends Layout {
  readonly sketch: Sketch;
  readonly random: Random;
  /** The heats that may change their family. */
  readonly singlesByDay: readonly (readonly Heat[])[];
  readonly tandemsByDay: readonly (readonly Heat[])[];
}

/** Of a family's heats, so many are looked at before the day that is aimed at, and so many after it. */
const [EARLIER_SEEN, LATER_SEEN] = [12, 6];
/** Idle slots are looked at when the best heat costs more than this. */
const WORTH_A_NEW_HEAT = 4;
const [IDLE_SEEN, IDLE_REACH_DAYS] = [6, 8];
const MOLDS_SEEN = 32;
/** A heat is filled up to this share of a mold beyond its capacity. */
const OVERHANG = 0.25;

/** The last day on which a mold adds nothing to its line's lateness. */
export function freeDay({ finish, line: { terms } }: Job, days: number): number {
  return Math.min(days - 1, Math.max(Math.floor(finish), terms.givenDay < 0 ? terms.dueDay : terms.givenDay));
}

export function isOpenTo({ slot }: Heat, { line }: Job): boolean {
  if (capacityFor(slot, line.family) < line.moldGrams) return false;
  if (slot.family) return slot.family === line.family;
  return (line.isOversize || !slot.partner) && liningsAllow(slot, line.family);
}

export function hasRoom({ limits }: Sketch, heat: Heat, { line }: Job): boolean {
  return (limits.excess[heat.limit] ?? 0) + line.moldGrams <= OVERHANG * line.moldGrams;
}

/** The cheapest heat seen so far for a mold that should be poured by the day `aim`. */
interface Choice {
  readonly mold: Mold;
  readonly aim: number;
  cost: number;
  heat: Heat | undefined;
  moldDay: number;
}

function consider(sketch: Sketch, best: Choice, heat: Heat, extra: number): void {
  const { mold, aim } = best;
  const { job } = mold;
  const { day } = heat;
  sketch.board.steps += 1;
  let cost = extra + sketch.weightCost(heat, job.line.moldGrams) + sketch.dayCost(mold, day);
  if (day > aim) cost += (job.lateness[day] ?? 0) - (job.lateness[aim] ?? 0);
  if (cost >= best.cost || job.line.moldGrams > heat.capacity) return;
  cost += sketch.offer(mold, day);
  if (cost >= best.cost) return;
  best.cost = cost;
  best.heat = heat;
  best.moldDay = sketch.offeredDay;
}

function considerSome(
  { sketch, random }: Sketching,
  best: Choice,
  from: number,
  to: number,
  most: number,
): void {
  const { heats } = best.mold.job.kin;
  const stride = Math.max(1, (to - from) / most);
  for (let at = to - 1 - random() * (stride - 1); at > from - 1; at -= stride) {
    const heat = heats[Math.ceil(at)];
    if (heat) consider(sketch, best, heat, 0);
  }
}

/** Puts a mold that is in no heat into the cheapest, by the aim if `isStrict`. Returns whether it found one. */
export function place(sketching: Sketching, mold: Mold, aim: number, isStrict: boolean): boolean {
  const { sketch, random } = sketching;
  const { job } = mold;
  const { line, kin, lateness } = job;
  const { days } = sketch;
  const unplaced = sketch.dayCost(mold, days) + (lateness[days] ?? 0) - (lateness[aim] ?? 0);
  const best: Choice = { mold, aim, cost: isStrict ? Infinity : unplaced, heat: undefined, moldDay: 0 };
  const upToAim = countUpTo(kin.heats, aim);
  considerSome(
    sketching,
    best,
    line.firstDay > 0 ? countUpTo(kin.heats, line.firstDay - 1) : 0,
    upToAim,
    EARLIER_SEEN,
  );
  if (!isStrict) considerSome(sketching, best, upToAim, kin.heats.length, LATER_SEEN);

  const lastDay = isStrict ? aim : Math.max(aim, kin.heats.at(-1)?.day ?? 0) + IDLE_REACH_DAYS / 2;
  const byDay = line.isOversize ? sketching.tandemsByDay : sketching.singlesByDay;
  for (let seen = 0; seen < IDLE_SEEN && best.cost - sketch.dayCost(mold, aim) > WORTH_A_NEW_HEAT; seen++) {
    const day =
      seen % 3 < 2
        ? aim - Math.floor(random() * IDLE_REACH_DAYS)
        : aim + Math.floor(random() * (lastDay - aim + 1));
    const heat = day < 0 ? undefined : anyOf(sketching, byDay[day]);
    if (heat && !heat.slot.family && isOpenTo(heat, job))
      consider(sketch, best, heat, meltCost(heat.slot, line.family));
  }
  if (best.heat) sketch.move(mold, best.heat, best.moldDay);
  return best.heat !== undefined;
}

/** Moves a mold into a heat, if its dates and its pattern allow. */
export function moveInto({ sketch }: Sketching, mold: Mold, heat: Heat): boolean {
  const { changes } = sketch;
  sketch.move(mold, undefined);
  const fits = isOpenTo(heat, mold.job) && sketch.offer(mold, heat.day) < Infinity;
  if (fits) sketch.move(mold, heat);
  else sketch.rollBackTo(changes);
  return fits;
}

function gainOf(sketch: Sketch, mold: Mold, day: number): number {
  const { job, heat } = mold;
  const from = heat?.day ?? sketch.days;
  const relief = heat ? -sketch.weightCost(heat, -job.line.moldGrams) : 0;
  const isLast = from >= Math.floor(job.finish) && day < from;
  const sooner = isLast ? (job.lateness[from] ?? 0) - (job.lateness[Math.max(day, from - 2)] ?? 0) : 0;
  return relief + sooner + sketch.dayCost(mold, from) - sketch.dayCost(mold, day);
}

/** Fills a lit heat with those of some of its family's molds that gain by it. */
export function attract(sketching: Sketching, heat: Heat, { molds }: Kin): void {
  const { sketch, random } = sketching;
  const stride = Math.max(1, molds.length / MOLDS_SEEN);
  const bids: { mold: Mold; gainPerGram: number }[] = [];
  for (let at = random() * stride; at < molds.length; at += stride) {
    const mold = molds[Math.floor(at)];
    sketch.board.steps += 1;
    if (
      !mold ||
      mold.heat === heat ||
      heat.day > freeDay(mold.job, sketch.days) ||
      !hasRoom(sketch, heat, mold.job)
    )
      continue;
    const gain = gainOf(sketch, mold, heat.day);
    if (gain > 0) bids.push({ mold, gainPerGram: gain / mold.job.line.moldGrams });
  }
  for (const { mold } of bids.sort((a, b) => b.gainPerGram - a.gainPerGram)) {
    const { job } = mold;
    if (!hasRoom(sketch, heat, job)) continue;
    const isLight = heat.grams < Math.max(heat.slot.minGrams, heat.slot.pigsUpToGrams);
    const { changes } = sketch;
    const before = sketch.change + sketch.finishCost(job, sketch.finishOf(job));
    if (!moveInto(sketching, mold, heat) || isLight) continue;
    if (sketch.change + sketch.finishCost(job, sketch.finishOf(job)) > before) sketch.rollBackTo(changes);
  }
}
