/** What a sketch is made of. It borrows a board's lines and slots, and places each mold by itself. */
import { groupBy, sumBy } from "@heatplan/common";
import type { Resource } from "../../limits/resource.ts";
import type { Board } from "../board/board.ts";
import { finishCost } from "../board/objective.ts";
import { LOCKS, STANDING, type BoardLine, type Slot } from "../board/parts.ts";
import { SoftLimits } from "./limits.ts";

/** What each usual mold too many adds to a limit's price at first. A flask's is paid for several days. */
const [FLASK_SPRING, CREW_SPRING] = [0.125, 0.25];
const [HEAT_SPRING, SMALL_HEAT_SPRING] = [1, 2];
const FEW_MOLDS = 4;

export interface Heat {
  readonly slot: Slot;
  readonly day: number;
  /** Of its weight. */
  readonly limit: number;
  /** The most that it pours of any family. */
  readonly capacity: number;
  /** It holds molds that stay on the board, so it keeps its family. */
  readonly isKept: boolean;
  readonly molds: Mold[];
  grams: number;
}

export interface Mold {
  readonly job: Job;
  readonly isStanding: boolean;
  heat: Heat | undefined;
  moldDay: number;
}

/** What one mold takes of a pool, whose limits are numbered by day. */
export interface Use {
  readonly dayZero: number;
  readonly amount: number;
  /** Below 0 where it is needed on the molding day alone. */
  readonly holdDays: number;
}

export interface Job {
  readonly line: BoardLine;
  readonly kin: Kin;
  readonly molds: Mold[];
  readonly uses: readonly Use[];
  readonly pattern: Resource;
  /** The cost of finishing on each day, and on the day after the last. */
  readonly lateness: Float64Array;
  /** As of the last commit. */
  finish: number;
  cost: number;
  isTouched: boolean;
}

/** One family's part. */
export interface Kin {
  /** By day. */
  readonly heats: Heat[];
  readonly molds: Mold[];
}

export interface Layout {
  readonly limits: SoftLimits;
  readonly jobs: readonly Job[];
  readonly molds: readonly Mold[];
  /** The slots that are not locked. */
  readonly heatOf: ReadonlyMap<Slot, Heat>;
  /** The first day of the pools' limits, from which a standing mold has its flasks. */
  readonly firstDay: number;
}

/**
 * The others stay on the board as they are. Where any do, so do the lines with standing molds: one that is put off
 * could take back flasks that those others have.
 */
export function movableLines({ grid }: Board): BoardLine[] {
  const free = grid.lines.filter(
    ({ pins, pours }) => pins.length === 0 && pours.every(({ slot }) => slot.lock === LOCKS.none),
  );
  return free.length === grid.lines.length && grid.hasMolding
    ? free
    : free.filter(({ standing }) => standing === 0);
}

/** The number of each pool's limit on day 0. Standing molds give their flasks back: a sketch counts these itself. */
function addPools(
  limits: SoftLimits,
  pools: readonly Resource[],
  lines: readonly BoardLine[],
): Map<Resource, number> {
  const needs = groupBy(
    lines.flatMap((line) => line.needs.map((need) => ({ ...need, line }))),
    ({ resource }) => resource,
  );
  return new Map(
    pools.map((pool) => {
      const users = needs.get(pool) ?? [];
      const usual =
        sumBy(users, ({ amount, line }) => amount * line.molds) / sumBy(users, ({ line }) => line.molds) || 1;
      const standing = pool.isKept ? sumBy(users, ({ amount, line }) => amount * line.standing) : 0;
      const spring = pool.isKept ? FLASK_SPRING : CREW_SPRING;
      const numbers = Array.from(pool.free, (free) => limits.add(free + standing, usual, spring));
      return [pool, numbers[pool.origin] ?? 0];
    }),
  );
}

/** For lines that the board holds nothing of. */
export function layoutOf({ grid, slots, days }: Board, lines: readonly BoardLine[]): Layout {
  const limits = new SoftLimits(slots.length + sumBy(grid.pools, ({ free }) => free.length));
  const dayZero = addPools(limits, grid.pools, lines);
  const usualGrams = sumBy(lines, (line) => line.molds * line.moldGrams) / sumBy(lines, (line) => line.molds);
  const heats = slots
    .filter((slot) => slot.lock === LOCKS.none)
    .map((slot): Heat => {
      const { day, family, grams, capacities } = slot;
      const capacity = family ? (capacities[family.index] ?? 0) : Math.max(...capacities);
      const limit = limits.add(
        capacity - grams,
        usualGrams,
        capacity < FEW_MOLDS * usualGrams ? SMALL_HEAT_SPRING : HEAT_SPRING,
      );
      return { slot, day, limit, capacity, isKept: family !== undefined, molds: [], grams };
    });
  const kins = grid.families.map((family): Kin => ({
    heats: heats.filter(({ slot }) => slot.family === family),
    molds: [],
  }));

  const jobs = lines.flatMap((line): Job[] => {
    const [kin, pattern] = [kins[line.family.index], line.needs[0]?.resource];
    if (!kin || !pattern) return [];
    const uses = line.needs.slice(1).map(({ resource, amount }) => ({
      dayZero: dayZero.get(resource) ?? 0,
      amount,
      holdDays: resource.isKept ? resource.holdDays : -1,
    }));
    const lateness = Float64Array.from({ length: days + 1 }, (_, day) => finishCost(line, day));
    const job: Job = {
      line,
      kin,
      molds: [],
      uses,
      pattern,
      lateness,
      finish: days,
      cost: 0,
      isTouched: false,
    };
    for (let index = 0; index < line.molds; index++)
      job.molds.push({ job, isStanding: index < line.standing, heat: undefined, moldDay: STANDING });
    for (const mold of job.molds) kin.molds.push(mold);
    return [job];
  });
  return {
    limits,
    jobs,
    molds: jobs.flatMap(({ molds }) => molds),
    heatOf: new Map(heats.map((heat) => [heat.slot, heat])),
    firstDay: -(grid.pools[0]?.origin ?? 0),
  };
}
