/**
 * A schedule in which heats, flasks and crews may be overfull. Families, linings, patterns and dates are kept as on
 * the board. Changes since the last commit are priced as they are made, and can be rolled back.
 */
import type { Board } from "../board/board.ts";
import { addOfDay, removeOfDay } from "../board/by-day.ts";
import { meltCost, occupy } from "../board/linings.ts";
import { discountOn, finishBeyond, finishCost, pigCost, standingDayCost } from "../board/objective.ts";
import { capacityFor } from "../board/room.ts";
import type { SoftLimits } from "./limits.ts";
import type { Heat, Job, Layout, Mold } from "./parts.ts";

/** A heat that the board would refuse. */
const UNFIT_COST = 30;
/** The heats' prices keep the early ones full, so waiting metal loses only this share of what it does on the board. */
const DISCOUNT_SHARE = 0.3;
/** A molding day that costs less than this is good enough. */
const CHEAP = 0.3;

export class Sketch {
  readonly board: Board;
  readonly days: number;
  readonly limits: SoftLimits;
  /** The share of a line's lateness that hangs on each of its molds, and not on the last alone. */
  pull = 0;
  /** What the changes since the last commit have added, apart from the lines' finishing days. */
  change = 0;
  /** The molding day of the last `offer`. */
  offeredDay = 0;
  private readonly firstDay: number;
  private readonly touched: Job[] = [];
  private readonly journal: Mold[] = [];
  /** Where each mold of the journal was before. */
  private readonly pastHeats: (Heat | undefined)[] = [];
  private readonly pastMoldDays: number[] = [];

  constructor(board: Board, { limits, firstDay, jobs }: Layout) {
    this.board = board;
    this.days = board.days;
    this.limits = limits;
    this.firstDay = firstDay;
    for (const job of jobs) this.touch(job);
  }

  /** Of a mold's day alone. `days` stands for a mold in no heat. */
  dayCost({ job: { line, lateness }, isStanding }: Mold, day: number): number {
    const cost = (this.pull * (lateness[day] ?? 0)) / line.molds;
    const earned = day < this.days ? (1 - DISCOUNT_SHARE * (1 - discountOn(day))) * line.terms.moldValue : 0;
    return isStanding ? cost - earned + day * standingDayCost(line) : cost - earned;
  }

  /** Of adding so much weight to a heat. */
  weightCost(heat: Heat, grams: number): number {
    return (
      this.limits.cost(heat.limit, grams) + lightCost(heat, heat.grams + grams) - lightCost(heat, heat.grams)
    );
  }

  /** What the flasks and crew would cost for a pour on a day, molded on the cheapest day that the pattern has free. */
  offer(mold: Mold, day: number): number {
    const { line, pattern } = mold.job;
    if (day < line.firstDay || (line.standing > 0 && isOutOfTurn(mold, day))) return Infinity;
    if (mold.isStanding) return this.poolCost(mold, day, (this.offeredDay = this.firstDay), 1, false);
    let least = Infinity;
    for (const moldDay of line.moldingDays[day] ?? []) {
      if ((pattern.free[pattern.origin + moldDay] ?? 0) <= 0) continue;
      const cost = this.poolCost(mold, day, moldDay, 1, false);
      if (cost >= least) break;
      least = cost;
      this.offeredDay = moldDay;
      if (cost < CHEAP) break;
    }
    return least;
  }

  /** Puts a mold into a heat that is open to its family, or with no heat takes it out. */
  move(mold: Mold, heat: Heat | undefined, moldDay = this.offeredDay): void {
    if (!heat && !mold.heat) return;
    this.journal.push(mold);
    this.pastHeats.push(mold.heat);
    this.pastMoldDays.push(mold.moldDay);
    this.touch(mold.job);
    this.apply(mold, heat, moldDay);
  }

  /** The finishing day as the molds now lie. It is beyond the last day while any is in no heat. */
  finishOf({ molds, line }: Job): number {
    let [last, unplaced] = [0, 0];
    for (const { heat } of molds) {
      if (!heat) unplaced += 1;
      else if (heat.day > last) last = heat.day;
    }
    return unplaced > 0 ? finishBeyond(line, unplaced, this.days) : last;
  }

  finishCost({ line, lateness }: Job, finish: number): number {
    return finish < this.days ? (lateness[finish] ?? 0) : finishCost(line, finish);
  }

  /** Commits the changes if they add no more than the limit, and rolls them back otherwise. */
  settle(limit: number): boolean {
    let lateness = 0;
    if (limit > -Infinity)
      for (const job of this.touched) lateness += this.finishCost(job, this.finishOf(job)) - job.cost;
    const isKept = this.change + (1 - this.pull) * lateness <= limit;
    if (!isKept) this.rollBackTo(0);
    for (let job = this.touched.pop(); job; job = this.touched.pop()) {
      job.isTouched = false;
      if (isKept) job.cost = this.finishCost(job, (job.finish = this.finishOf(job)));
    }
    while (this.journal.pop()) {
      this.pastHeats.pop();
      this.pastMoldDays.pop();
    }
    this.change = 0;
    return isKept;
  }

  get changes(): number {
    return this.journal.length;
  }

  rollBackTo(changes: number): void {
    while (this.journal.length > changes) {
      const mold = this.journal.pop();
      if (mold) this.apply(mold, this.pastHeats.pop(), this.pastMoldDays.pop() ?? 0);
    }
  }

  private touch(job: Job): void {
    if (!job.isTouched) this.touched.push(job);
    job.isTouched = true;
  }

  private apply(mold: Mold, heat: Heat | undefined, moldDay: number): void {
    if (mold.heat) this.count(mold, mold.heat, -1);
    mold.heat = heat;
    mold.moldDay = moldDay;
    if (heat) this.count(mold, heat, 1);
  }

  private count(mold: Mold, heat: Heat, sign: number): void {
    const { job, moldDay } = mold;
    const { line, pattern } = job;
    const { molds, day } = heat;
    if (sign > 0 && !heat.slot.family) this.light(heat, job, 1);
    const grams = sign * line.moldGrams;
    let change = this.limits.take(heat.limit, grams) - lightCost(heat, heat.grams);
    heat.grams += grams;
    if (heat.slot.partner) change -= strayCost(heat);
    if (sign > 0) molds.push(mold);
    else {
      molds[molds.indexOf(mold)] = molds[molds.length - 1] ?? mold;
      molds.pop();
    }
    if (heat.slot.partner) change += strayCost(heat);
    change += lightCost(heat, heat.grams) + this.poolCost(mold, day, moldDay, sign, true);
    this.change += change + sign * (this.dayCost(mold, day) - this.dayCost(mold, this.days));
    const entry = pattern.origin + moldDay;
    if (!mold.isStanding) pattern.free[entry] = (pattern.free[entry] ?? 0) - sign;
    if (molds.length === 0 && !heat.isKept) this.light(heat, job, -1);
  }

  private poolCost(
    { job, isStanding }: Mold,
    day: number,
    moldDay: number,
    sign: number,
    takes: boolean,
  ): number {
    const { limits } = this;
    let cost = 0;
    this.board.steps += 2;
    for (const { dayZero, amount, holdDays } of job.uses) {
      if (holdDays < 0 && isStanding) continue;
      const last = dayZero + (holdDays < 0 ? moldDay : day + holdDays);
      for (let limit = dayZero + moldDay; limit <= last; limit++)
        cost += takes ? limits.take(limit, sign * amount) : limits.cost(limit, sign * amount);
    }
    return cost;
  }

  private light(heat: Heat, { line: { family }, kin: { heats } }: Job, sign: number): void {
    const { slot } = heat;
    const unusable = heat.capacity - capacityFor(slot, family);
    this.change += sign * meltCost(slot, family) + this.limits.take(heat.limit, sign * unusable);
    occupy(slot, sign > 0 ? family : undefined);
    this.board.steps += 2;
    if (sign > 0) addOfDay(heats, heat);
    else removeOfDay(heats, heat);
  }
}

/** Of a heat that is pigged, or under its minimum. */
function lightCost({ slot }: Heat, grams: number): number {
  const { minGrams } = slot;
  return grams > 0 && grams < minGrams ? UNFIT_COST * (1 - (0.5 * grams) / minGrams) : pigCost(slot, grams);
}

/** A line's standing molds are poured before those that are made for it. */
function isOutOfTurn({ job, isStanding }: Mold, day: number): boolean {
  return job.molds.some(
    ({ heat, isStanding: other }) =>
      heat && other !== isStanding && (isStanding ? heat.day < day : heat.day > day),
  );
}

/** Of a tandem heat that has lost its oversize mold. */
function strayCost({ molds, isKept }: Heat): number {
  return isKept || molds.length === 0 || molds.some(({ job }) => job.line.isOversize) ? 0 : 100 * UNFIT_COST;
}
