/** What a schedule board is made of. Days count from 0 at the plan date; quantities are whole molds. */
import type { Need, Resource } from "../../limits/resource.ts";
import type { Family, OrderLine } from "../../problem/problem.ts";
import type { DayFurnace } from "../../problem/shop-day.ts";

/**
 * A line may use a slot whose lock is not above its clearance, and put others out of one whose lock is below it,
 * or that has none.
 */
export const LOCKS = { none: 0, frozen: 1, settled: 3 } as const;
export const CLEARANCES = { none: 0, late: 1, demanded: 2 } as const;

/** One heat that a furnace, or a tandem of two, can melt on one day. */
export interface Slot {
  readonly day: number;
  readonly furnace: DayFurnace;
  readonly partner: DayFurnace | undefined;
  /** By family: the most that it can pour, or 0 where it cannot melt the family. */
  readonly capacities: Int32Array;
  readonly furnaceGrams: number;
  readonly minGrams: number;
  /** Below this weight, the rest is pigged. */
  readonly pigsUpToGrams: number;
  /** Its place in each of its furnaces. None where the order of heats is free. */
  readonly stops: Stop[];
  lock: number;
  /** That of its pours; an idle slot has none. */
  family: BoardFamily | undefined;
  grams: number;
  readonly pours: Pour[];
}

/** A place in the sequence of a furnace's heats over all days. An unused one can serve as a wash. */
export interface Stop {
  readonly day: number;
  /** A fixed or pinned heat, or the lining before the first day. */
  readonly isGiven: boolean;
  /** Takes no wash, unless no other stop can. */
  isShut: boolean;
  /** The slot that melts here, and its family. A given stop without a family is clean. */
  user: Slot | undefined;
  family: BoardFamily | undefined;
  previous: Stop | undefined;
  next: Stop | undefined;
}

/** The molding day of molds that are made already. */
export const STANDING = -1_000_000;

export interface Made {
  readonly moldDay: number;
  molds: number;
}

export interface Pour {
  readonly line: BoardLine;
  readonly slot: Slot;
  molds: number;
  /** By molding day, standing molds first. */
  readonly made: Made[];
}

export interface BoardFamily {
  readonly family: Family;
  readonly index: number;
  readonly capacityGrams: number;
  readonly meltRank: number;
  /** The families that need a wash after it. */
  readonly fouls: Set<BoardFamily>;
  readonly lines: BoardLine[];
  /** The slots that melt it, by day. */
  readonly slots: Slot[];
}

/** At least so many molds on a day, and in a furnace where one is named. */
export interface Pin {
  readonly day: number;
  readonly molds: number;
  readonly furnace: string | undefined;
  /** A plan without it is no plan. */
  readonly isBinding: boolean;
}

export interface BoardLine {
  readonly order: OrderLine;
  readonly family: BoardFamily;
  readonly pieces: number;
  readonly molds: number;
  readonly moldGrams: number;
  readonly isOversize: boolean;
  readonly moldsPerDay: number;
  /** The most that can be gathered for one pouring day. */
  readonly moldsPerPour: number;
  readonly needs: readonly Need[];
  /** The lines that share its pattern, itself among them. */
  readonly patternUsers: BoardLine[];
  /** For each pouring day, the latest first. */
  readonly moldingDays: readonly (readonly number[])[];
  /** The first day that its dates allow, and the day on which it would be finished with the shop to itself. */
  readonly firstDay: number;
  readonly soonestFinish: number;
  /** The last day that keeps its commitments, or Infinity. */
  readonly committedDay: number;
  readonly pins: readonly Pin[];
  readonly standing: number;
  /** By day. */
  readonly pours: Pour[];
  /** Molds that no slot holds, and the standing ones among them. */
  unplaced: number;
  unplacedStanding: number;
  clearance: number;
  terms: Terms;
  /** Its share of the objective and its finishing day, as of the last commit. */
  cost: number;
  keptFinish: number;
  isTouched: boolean;
}

/** What a line's dates and molds are worth. The unit is one day late for a line of middling priority. */
export interface Terms {
  /** The last day on which it can be finished on time. */
  readonly dueDay: number;
  readonly lateCost: number;
  readonly lateDayCost: number;
  /** Earned by each mold that is poured on day 0. */
  readonly moldValue: number;
  /** Of each mold of its last day, whose scrap no later heat could make up by its date. */
  readonly lastPourCost: number;
  /** The finishing day that an earlier schedule gave it, or -1, and the price of another. */
  readonly givenDay: number;
  readonly earlierCost: number;
  readonly laterCost: number;
}

export interface Grid {
  readonly days: number;
  readonly lines: readonly BoardLine[];
  readonly families: readonly BoardFamily[];
  readonly pools: readonly Resource[];
  /** A day's tandem slots come last. */
  readonly slotsByDay: readonly (readonly Slot[])[];
  /** Whether the order of a furnace's heats is part of the search. */
  readonly isSequenced: boolean;
  readonly hasMolding: boolean;
  /** The most calendar days from molding to pouring. */
  readonly longestStand: number;
}
