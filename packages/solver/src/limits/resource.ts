/** One pattern, flask type or crew, with what is free of it on each day. Days count from 0 at the plan date. */
import type { ResourceKind } from "./kinds.ts";

export interface Resource {
  readonly kind: ResourceKind;
  readonly code: string;
  /** Amounts are whole numbers, of which this many make one of the kind's units. */
  readonly scale: number;
  /** On a usual day. */
  readonly available: number;
  /** Whether a mold keeps it until it is poured and cooled, or needs it only on the day that it is made. */
  readonly isKept: boolean;
  readonly holdDays: number;
  /** The entry of day 0. Those before it are molding days; those after the last day are hold days. */
  readonly origin: number;
  readonly free: Int32Array;
  /** What one unit was worth on the day drafted last. */
  price: number;
}

/** What one mold takes. */
export interface Need {
  readonly resource: Resource;
  readonly amount: number;
}

export function amountOf(needs: readonly Need[], resource: Resource): number {
  for (const need of needs) if (need.resource === resource) return need.amount;
  return 0;
}

function leastFree({ free, origin }: Resource, from: number, to: number): number {
  let least = free[origin + from] ?? 0;
  for (let day = from + 1; day <= to; day++) least = Math.min(least, free[origin + day] ?? 0);
  return Math.max(0, least);
}

/** The last day on which a mold has the resource. */
export function lastDayOf(resource: Resource, moldDay: number, pourDay: number): number {
  return resource.isKept ? pourDay + resource.holdDays : moldDay;
}

export function freeFor(resource: Resource, moldDay: number, pourDay: number): number {
  return leastFree(resource, moldDay, lastDayOf(resource, moldDay, pourDay));
}

/** Takes from one day through another; a negative amount gives back. */
export function take({ free, origin }: Resource, from: number, to: number, amount: number): void {
  const last = Math.min(origin + to, free.length - 1);
  for (let entry = Math.max(0, origin + from); entry <= last; entry++)
    free[entry] = (free[entry] ?? 0) - amount;
}

export function takeForMolds(needs: readonly Need[], moldDay: number, pourDay: number, molds: number): void {
  for (const { resource, amount } of needs)
    take(resource, moldDay, lastDayOf(resource, moldDay, pourDay), amount * molds);
}

/** Molds that are made already need only what they keep. */
export function takeForStanding(needs: readonly Need[], from: number, pourDay: number, molds: number): void {
  for (const { resource, amount } of needs) {
    if (resource.isKept) take(resource, from, pourDay + resource.holdDays, amount * molds);
  }
}

/** How many of the wanted molds can be made on one day for a pour. */
export function moldsAllowed(
  needs: readonly Need[],
  moldDay: number,
  pourDay: number,
  wanted: number,
): number {
  let molds = wanted;
  for (const { resource, amount } of needs) {
    molds = Math.min(molds, Math.floor(freeFor(resource, moldDay, pourDay) / amount));
    if (molds === 0) break;
  }
  return molds;
}

/** How many can be gathered over the molding days of a pour, which are listed from the latest back. */
export function moldsGathered(
  needs: readonly Need[],
  moldDays: readonly number[],
  pourDay: number,
  wanted: number,
): number {
  if (moldDays.length === 1) return moldsAllowed(needs, moldDays[0] ?? 0, pourDay, wanted);
  let gathered = 0;
  /** Further molds for which there is enough of what they keep, from the day looked at through the pour. */
  let room = wanted;
  let seenFrom: number | undefined;
  for (const moldDay of moldDays) {
    let made = room;
    for (const { resource, amount } of needs) {
      const to =
        resource.isKept && seenFrom !== undefined ? seenFrom - 1 : lastDayOf(resource, moldDay, pourDay);
      const allowed = Math.floor(leastFree(resource, moldDay, to) / amount);
      if (resource.isKept) room = Math.min(room, allowed);
      made = Math.min(made, allowed);
    }
    gathered += made;
    room -= made;
    if (room === 0) break;
    seenFrom = moldDay;
  }
  return gathered;
}
