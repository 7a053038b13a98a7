/** What is left to plan with: the one place where fixed and pinned heats are deducted. */
import {
  addDays,
  addTo,
  compareText,
  daysBetween,
  groupBy,
  indexBy,
  sumBy,
  type CalendarDate,
} from "@heatplan/common";
import { inMeltOrder, meltRanks } from "../plan/melt-order.ts";
import type { Batch, Heat } from "../plan/plan.ts";
import { fixedHeatsIn } from "../problem/melt-shop.ts";
import { moldsFor } from "../problem/molds.ts";
import type { FixedHeat, Mold, OrderLine, Problem } from "../problem/problem.ts";
import { furnacesOn, mayMelt, type DayFurnace } from "../problem/shop-day.ts";
import { KINDS, RESOURCE_KINDS, type ResourceKind } from "./kinds.ts";
import { moldingDaysOf, type MoldingDays } from "./molding-days.ts";
import { take, takeForMolds, takeForStanding, type Need, type Resource } from "./resource.ts";

/** Its `heats` and `families` are those that can still be added. */
export interface FreeFurnace extends DayFurnace {
  /** The fixed heats of its day, then the pinned ones. */
  given: Pick<Heat, "family" | "wash">[];
}

export interface FreeShop {
  /** By day, sorted by code. */
  furnacesByDay: FreeFurnace[][];
  /** The resources that the lines of any pattern may need. Standing molds have not taken theirs yet. */
  pools: Resource[];
  moldingDays: MoldingDays;
  /** A line's pattern comes first. */
  needsOf: (mold: Mold) => Need[];
  /** Each less what the pinned heats hold. */
  openPieces: (line: OrderLine) => number;
  pinnedPieces: (line: OrderLine) => number;
  standingMolds: (line: OrderLine) => number;
}

export function byCode(a: { code?: string }, b: { code?: string }): number {
  return compareText(a.code ?? "", b.code ?? "");
}

function resourcesOf(
  problem: Problem,
  kind: ResourceKind,
  origin: number,
  days: number,
): Map<string, Resource> {
  const { scale, isKept } = KINDS[kind];
  const whole = (units: number): number => Math.floor(units * scale + 1e-6);
  const stocks = KINDS[kind].stocks(problem);
  const memory = new Int32Array(sumBy(stocks, ({ holdDays = 0 }) => origin + days + holdDays));
  const resources = new Map<string, Resource>();
  let end = 0;
  for (const { code, available, availableOn, holdDays = 0 } of stocks) {
    const free = memory.subarray(end, (end += origin + days + holdDays)).fill(whole(available));
    if (availableOn)
      free.set(free.map((_, entry) => whole(availableOn(addDays(problem.planDate, entry - origin)))));
    resources.set(code, {
      kind,
      code,
      scale,
      available: whole(available),
      isKept,
      holdDays,
      origin,
      free,
      price: 0,
    });
  }
  for (const { code, from, to, count } of KINDS[kind].gone(problem)) {
    const resource = resources.get(code);
    const last = to === undefined ? Infinity : daysBetween(problem.planDate, to);
    if (resource) take(resource, daysBetween(problem.planDate, from), last, count);
  }
  return resources;
}

/** New heats come after the fixed ones, so the melt order may leave them fewer families. */
function freeFurnace(problem: Problem, furnace: DayFurnace, fixed: FixedHeat[], pinned: Heat[]): FreeFurnace {
  const given = [...fixed, ...pinned];
  const free = { ...furnace, heats: Math.max(0, furnace.heats - given.length), given };
  const last = fixed.at(-1);
  if (!last || last.wash || problem.washes?.length) return free;
  const rankOf = meltRanks(problem);
  const codes = problem.families.map(({ code }) => code).filter((code) => mayMelt(furnace, code));
  return { ...free, families: codes.filter((code) => rankOf(code) >= rankOf(last.family)) };
}

function freeFurnaces(problem: Problem, days: number): FreeFurnace[][] {
  const fixedOn = groupBy(problem.fixedHeats ?? [], ({ date }) => daysBetween(problem.planDate, date));
  const pinned = inMeltOrder(problem, problem.pinnedHeats ?? []);
  return Array.from({ length: days }, (_, day) =>
    furnacesOn(problem, addDays(problem.planDate, day))
      .sort(byCode)
      .map((furnace) => {
        const { code } = furnace;
        const isIn = (heat: Heat): boolean =>
          day === 0 && (code === undefined || [heat.furnace, heat.with].includes(code));
        return freeFurnace(problem, furnace, fixedHeatsIn(fixedOn.get(day), code), pinned.filter(isIn));
      }),
  );
}

export function freeShop(problem: Problem, days: number): FreeShop {
  const { planDate, fixedHeats = [], pinnedHeats = [], pinnedPieces = [] } = problem;
  const moldingDays = moldingDaysOf(problem, days);
  const kinds = RESOURCE_KINDS.map((kind) => ({
    kind,
    resources: resourcesOf(problem, kind, moldingDays.origin, days),
  }));
  function needsOf(mold: Mold): Need[] {
    const needs: Need[] = [];
    for (const { kind, resources } of kinds) {
      const takes = resources.size > 0 ? KINDS[kind].takes(mold) : [];
      if (takes.length > 1) takes.sort(([a], [b]) => compareText(a, b));
      for (const [code, units] of takes) {
        const resource = resources.get(code);
        if (resource) needs.push({ resource, amount: Math.max(1, Math.ceil(units * resource.scale - 1e-6)) });
      }
    }
    return needs;
  }
  /** Returns how many of the molds were made already. */
  function deduct(mold: Mold, molds: number, batches: readonly Batch[], date: CalendarDate): number {
    const [needs, pourDay] = [needsOf(mold), daysBetween(planDate, date)];
    for (const batch of batches) takeForMolds(needs, daysBetween(planDate, batch.date), pourDay, batch.molds);
    const made = Math.max(0, molds - sumBy(batches, (batch) => batch.molds));
    takeForStanding(needs, -Infinity, pourDay, made);
    return made;
  }

  for (const { date, items } of fixedHeats) {
    for (const { molds, molding = [{ date, molds }], ...mold } of items) deduct(mold, molds, molding, date);
  }
  const lines = indexBy(pinnedHeats.length > 0 ? problem.orders : [], ({ id }) => id);
  const [piecesPinned, standingPinned] = [new Map<string, number>(), new Map<string, number>()];
  const less = (tally: Map<string, number>, id: string, count = 0): number =>
    Math.max(0, count - (tally.get(id) ?? 0));
  for (const { order, pieces, molding = [] } of pinnedHeats.flatMap(({ items }) => items)) {
    const line = lines.get(order);
    if (!line) continue;
    const molds = moldsFor(line, pieces);
    const sameDay = [
      { date: planDate, molds: Math.max(0, molds - less(standingPinned, order, line.standingMolds)) },
    ];
    addTo(standingPinned, order, deduct(line, molds, problem.molding ? molding : sameDay, planDate));
    addTo(piecesPinned, order, pieces);
  }
  const wanted = new Map<string, number>();
  for (const { order, pieces } of pinnedPieces) wanted.set(order, Math.max(pieces, wanted.get(order) ?? 0));

  const pools = kinds.flatMap(({ kind, resources }) =>
    kind === "pattern" ? [] : [...resources.values()].sort(byCode),
  );
  // What others have overdrawn is no fault of a plan.
  for (const { free } of pools) free.set(free.map((left) => Math.max(0, left)));
  return {
    furnacesByDay: freeFurnaces(problem, days),
    pools,
    moldingDays,
    needsOf,
    openPieces: ({ id, quantity }) => less(piecesPinned, id, quantity),
    pinnedPieces: ({ id }) => less(piecesPinned, id, wanted.get(id)),
    standingMolds: ({ id, standingMolds }) => less(standingPinned, id, standingMolds),
  };
}
