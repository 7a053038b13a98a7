/** The ways in which a sketch is disturbed. Each returns false when it has come to nothing. */
import { countUpTo } from "../board/by-day.ts";
import { slotsInTheWay } from "../board/linings.ts";
import { capacityFor } from "../board/room.ts";
import { targetDay } from "../search/mend.ts";
import { anyOf, times } from "../search/search.ts";
import type { Heat, Job, Mold } from "./parts.ts";
import { attract, freeDay, hasRoom, isOpenTo, moveInto, place, type Sketching } from "./placing.ts";

/** `limit` is the most that the move may cost. */
export type Move = (sketching: Sketching, limit: number) => boolean;

/** A move that is further than this from being kept is not worth pricing its flasks and crews. */
const MOST_RELIEF = 2;
const OVERFULL_DRAWS = 20;
const USUALLY = 0.7;
const REACH_DAYS = 5;
const LONGEST_PUT_OFF_DAYS = 30;

function isLate({ cost }: Job): boolean {
  return cost > 0;
}

function lateJob(sketching: Sketching, draws: number): Job | undefined {
  const { jobs } = sketching;
  let job = anyOf(sketching, jobs);
  for (let draw = 1; draw < draws && job && !isLate(job); draw++) job = anyOf(sketching, jobs);
  return job;
}

function isOverfull({ limits }: Sketching, heat: Heat | undefined): boolean {
  return heat !== undefined && (limits.excess[heat.limit] ?? 0) > 0;
}

function nearby({ random }: Sketching, day: number): number {
  return day + Math.round((random() - random()) * REACH_DAYS);
}

/** What a mold's going to another day adds at least. */
function daysCost({ sketch }: Sketching, mold: Mold, from: number, to: number): number {
  const { job } = mold;
  const cost = sketch.dayCost(mold, to) - sketch.dayCost(mold, from);
  if (to <= job.finish && from < Math.floor(job.finish)) return cost;
  if (job.finish >= sketch.days) return from < sketch.days ? cost : -Infinity;
  let finish = to;
  for (const other of job.molds)
    if (other !== mold && other.heat && other.heat.day > finish) finish = other.heat.day;
  return cost + (1 - sketch.pull) * ((job.lateness[finish] ?? 0) - job.cost);
}

/** Moves a mold to another heat of its family, alone or in exchange for one of that heat's. */
const shiftMold: Move = (sketching, limit) => {
  const { sketch, random, molds } = sketching;
  const mold = anyOf(sketching, molds);
  if (!mold) return false;
  const { job, heat: from } = mold;
  const { heats } = job.kin;
  const near = from && random() < USUALLY ? countUpTo(heats, nearby(sketching, from.day)) : 0;
  const to =
    near > 0
      ? heats[Math.max(0, near - 1 - Math.floor(random() * (1 + (3 * heats.length) / sketch.days)))]
      : anyOf(sketching, heats);
  if (!to) return false;
  if (to === from) return moveInto(sketching, mold, to);
  const other = !hasRoom(sketch, to, job) && random() < USUALLY ? anyOf(sketching, to.molds) : undefined;
  if (other?.job === job) return false;

  const grams = job.line.moldGrams - (other?.job.line.moldGrams ?? 0);
  const fromDay = from?.day ?? sketch.days;
  let cost = sketch.weightCost(to, grams) + daysCost(sketching, mold, fromDay, to.day);
  if (from) cost += from.molds.length > 1 || other ? sketch.weightCost(from, -grams) : -Infinity;
  if (other) cost += daysCost(sketching, other, to.day, fromDay);
  if (cost > limit + MOST_RELIEF) return false;
  if (!other) return moveInto(sketching, mold, to);
  sketch.move(other, undefined);
  return moveInto(sketching, mold, to) && (!from || moveInto(sketching, other, from));
};

/** Gives a mold the cheapest place anywhere. Where heats are overfull, it is one of theirs. */
const replaceMold: Move = (sketching) => {
  const { sketch, molds } = sketching;
  let mold = anyOf(sketching, molds);
  for (let draws = 0; draws < OVERFULL_DRAWS && !isOverfull(sketching, mold?.heat); draws++)
    mold = anyOf(sketching, molds);
  if (!mold) return false;
  sketch.board.steps += OVERFULL_DRAWS / 4;
  sketch.move(mold, undefined);
  place(sketching, mold, freeDay(mold.job, sketch.days), false);
  return true;
};

/** Finishes a line by another day: its date, somewhat sooner than now, or later, out of the others' way. */
const redateLine: Move = (sketching) => {
  const { sketch, random } = sketching;
  const job = lateJob(sketching, 4);
  if (!job) return false;
  const [target, finish, luck] = [
    targetDay(job.line),
    Math.min(sketch.days, Math.floor(job.finish)),
    random(),
  ];
  const sooner = Math.max(target, finish - 1 - Math.floor(random() * REACH_DAYS));
  const later = Math.max(target, finish) + Math.floor(random() ** 2 * LONGEST_PUT_OFF_DAYS);
  const aim = Math.min(sketch.days - 1, luck < USUALLY / 2 ? target : luck < USUALLY ? sooner : later);
  const isWhole = aim >= finish || random() > USUALLY;
  for (const mold of job.molds) if (isWhole || (mold.heat?.day ?? 0) > aim) sketch.move(mold, undefined);
  const isStrict = aim < sketch.days - 1;
  return job.molds.every(
    (mold) => mold.heat !== undefined || place(sketching, mold, aim, isStrict) || !isStrict,
  );
};

/** Takes all out of a heat, and returns its molds, the heaviest first. */
function empty({ sketch }: Sketching, heat: Heat): Mold[] {
  const molds = heat.molds.toSorted((a, b) => b.job.line.moldGrams - a.job.line.moldGrams);
  for (const mold of molds) sketch.move(mold, undefined);
  return molds;
}

function placeAll(sketching: Sketching, molds: readonly Mold[]): void {
  for (const mold of molds)
    if (!mold.heat) place(sketching, mold, freeDay(mold.job, sketching.sketch.days), false);
}

/** A day on which something is poured, the more likely the more molds it has. */
function busyDay(sketching: Sketching): number {
  const { random, molds, sketch } = sketching;
  return anyOf(sketching, molds)?.heat?.day ?? Math.floor(random() * sketch.days);
}

/** Lets two heats of about the same size and time trade places. Molds that cannot come along find other heats. */
const swapHeats: Move = (sketching) => {
  const { sketch, random, singlesByDay } = sketching;
  const day = busyDay(sketching);
  const otherDay = random() < USUALLY ? nearby(sketching, day) : day;
  const [one, other] = [
    anyOf(sketching, singlesByDay[day]),
    anyOf(sketching, singlesByDay[Math.max(0, otherDay)]),
  ];
  if (!one || !other || one.slot.family === other.slot.family) return false;
  if (2 * Math.min(one.capacity, other.capacity) < Math.max(one.capacity, other.capacity)) return false;
  const loads = [
    { molds: empty(sketching, one), heat: other },
    { molds: empty(sketching, other), heat: one },
  ];
  for (const { molds, heat } of loads) {
    const lightest = molds.at(-1);
    if (lightest && !isOpenTo(heat, lightest.job)) return false;
    for (const mold of molds) {
      const { job } = mold;
      if (hasRoom(sketch, heat, job) && heat.day <= freeDay(job, sketch.days) + (isLate(job) ? 2 : 0))
        moveInto(sketching, mold, heat);
    }
  }
  for (const { molds } of loads) placeAll(sketching, molds);
  for (const { heat } of loads) {
    const job = heat.molds[0]?.job;
    if (job && hasRoom(sketch, heat, job)) attract(sketching, heat, job.kin);
  }
  return true;
};

/** Begins a heat with one mold, in the place of whatever is in its way. */
const beginHeat: Move = (sketching) => {
  const { sketch, random, molds, heatOf } = sketching;
  const seed = anyOf(sketching, random() < 0.5 ? molds : lateJob(sketching, 6)?.molds);
  if (!seed) return false;
  const { job, heat: from } = seed;
  const { family, firstDay, isOversize, moldGrams } = job.line;
  const last = Math.min(freeDay(job, sketch.days), (from?.day ?? Infinity) + REACH_DAYS);
  const day = firstDay + Math.floor(random() * (last + 1 - firstDay));
  const heat = anyOf(sketching, (isOversize ? sketching.tandemsByDay : sketching.singlesByDay)[day]);
  if (!heat || heat.slot.family === family || capacityFor(heat.slot, family) < moldGrams) return false;
  const inTheWay = slotsInTheWay(heat.slot, family)?.map((slot) => heatOf.get(slot));
  if (!inTheWay || inTheWay.length > heat.slot.stops.length + 1) return false;
  const displaced: Mold[] = [];
  for (const other of isOversize && from ? [from, ...inTheWay] : inTheWay) {
    if (!other || other.isKept) return false;
    displaced.push(...empty(sketching, other));
  }
  if (!moveInto(sketching, seed, heat)) return false;
  attract(sketching, heat, job.kin);
  placeAll(sketching, displaced);
  return true;
};

/** Spreads a heat over the others, which may save a wash or pigging. */
const dissolveHeat: Move = (sketching) => {
  const heat = anyOf(sketching, sketching.singlesByDay[busyDay(sketching)]);
  if (!heat?.slot.family) return false;
  placeAll(sketching, empty(sketching, heat));
  return true;
};

/** Each move as often as it should be drawn. One of the rare ones takes as long as a hundred of the first. */
export const MOVES: readonly Move[] = [
  ...times(180, shiftMold),
  ...times(2, replaceMold),
  ...times(3, redateLine),
  ...times(5, swapHeats),
  ...times(3, beginHeat),
  dissolveHeat,
];
