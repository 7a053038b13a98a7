/**
 * A day's heats joined to their problem and added up once, for the rules, the measures and the LP file to read.
 * These judge the searches, so they count for themselves and use nothing of `limits`.
 */
import { addTo, indexBy, sumBy, type CalendarDate } from "@heatplan/common";
import { fixedHeatsIn, tandemCapacityGrams, tandemOf } from "../problem/melt-shop.ts";
import { moldGrams, moldsFor, patternLimits } from "../problem/molds.ts";
import type { Family, FixedHeat, OrderLine, Problem } from "../problem/problem.ts";
import { furnacesOn, heatCapacityGrams, type DayFurnace } from "../problem/shop-day.ts";
import { Ledger, Uses } from "./ledger.ts";
import type { Batch, Heat, HeatItem } from "./plan.ts";

export interface ItemTally {
  line: OrderLine;
  pieces: number;
  molds: number;
  grams: number;
  /** When its molds are made, and how many it takes of the standing ones. */
  batches: Batch[];
  standing: number;
}

/** Its `heats` are those that its fixed ones leave. */
export interface FurnaceTally extends DayFurnace {
  fixed: FixedHeat[];
}

export interface HeatTally {
  /** Its position in the day's list, from 0. */
  index: number;
  heat: Heat;
  /** Absent when the problem has no such family or furnace; the capacity is then absent too. */
  family?: Family;
  furnace?: FurnaceTally;
  /** A tandem heat's other furnace. */
  partner?: FurnaceTally;
  capacityGrams?: number;
  /** Without the items that name no line or no whole number of pieces. */
  items: ItemTally[];
  grams: number;
}

export interface DayTally {
  problem: Problem;
  lines: Map<string, OrderLine>;
  furnaces: FurnaceTally[];
  heats: HeatTally[];
  piecesByLine: Map<string, number>;
  standingByLine: Map<string, number>;
  patternLimits: Map<string, number>;
  /** What the molds that are made for these heats take, and what all else has taken. */
  uses: Uses;
  ledger: Ledger;
}

export function isWholePieces(pieces: number): boolean {
  return Number.isInteger(pieces) && pieces >= 1;
}

function tallyItem(day: DayTally, { order, pieces, molding = [] }: HeatItem): ItemTally[] {
  const { problem, lines, standingByLine, ledger } = day;
  const line = lines.get(order);
  if (!line || !isWholePieces(pieces)) return [];
  const molds = moldsFor(line, pieces);
  const stillStanding = Math.max(0, (line.standingMolds ?? 0) - (standingByLine.get(order) ?? 0));
  const sameDay = molds > stillStanding ? [{ date: problem.planDate, molds: molds - stillStanding }] : [];
  const batches = problem.molding ? molding : sameDay;
  const standing = molds - sumBy(batches, (batch) => batch.molds);
  addTo(day.piecesByLine, order, pieces);
  if (standing > 0) addTo(standingByLine, order, standing);
  ledger.count(day.uses, line, batches, problem.planDate);
  ledger.pourStanding(line, Math.min(standing, stillStanding), problem.planDate);
  return [{ line, pieces, molds, grams: molds * moldGrams(line), batches, standing }];
}

function tallyFurnace(problem: Problem, furnace: DayFurnace, date: CalendarDate): FurnaceTally {
  const fixed = fixedHeatsIn(
    problem.fixedHeats?.filter((heat) => heat.date === date),
    furnace.code,
  );
  return { ...furnace, heats: Math.max(0, furnace.heats - fixed.length), fixed };
}

function capacityOf(
  problem: Problem,
  family?: Family,
  furnace?: DayFurnace,
  partner?: DayFurnace,
): number | undefined {
  if (!family || !furnace) return undefined;
  if (!partner) return heatCapacityGrams(furnace, family);
  const tandem = tandemOf(problem, furnace.code, partner.code);
  return tandem && tandemCapacityGrams(tandem, [furnace, partner], family);
}

/** A furnace's heats in their order, tandem ones included. */
export function heatsIn({ heats }: DayTally, furnace: FurnaceTally): HeatTally[] {
  return heats.filter((tally) => tally.furnace === furnace || tally.partner === furnace);
}

type Setting = Pick<HeatTally, "family" | "furnace" | "partner" | "capacityGrams">;

/** The day's furnaces, and for any heat the family, furnaces and capacity that it names. */
export function settingsOn(problem: Problem): {
  furnaces: FurnaceTally[];
  settingOf: (heat: Heat) => Setting;
} {
  const { planDate } = problem;
  const families = indexBy(problem.families, (family) => family.code);
  const furnaces = furnacesOn(problem, planDate).map((furnace) => tallyFurnace(problem, furnace, planDate));
  function settingOf(heat: Heat): Setting {
    const family = families.get(heat.family);
    const furnace = furnaces.find(({ code }) => code === undefined || code === heat.furnace);
    const partner = furnaces.find(({ code }) => code !== undefined && code === heat.with);
    return { family, furnace, partner, capacityGrams: capacityOf(problem, family, furnace, partner) };
  }
  return { furnaces, settingOf };
}

export function tallyDay(problem: Problem, heats: readonly Heat[], ledger = new Ledger(problem)): DayTally {
  const { furnaces, settingOf } = settingsOn(problem);
  const day: DayTally = {
    problem,
    lines: indexBy(problem.orders, (line) => line.id),
    furnaces,
    heats: [],
    piecesByLine: new Map(),
    standingByLine: new Map(),
    patternLimits: patternLimits(problem),
    uses: new Uses(),
    ledger,
  };
  for (const [index, heat] of heats.entries()) {
    const items = heat.items.flatMap((item) => tallyItem(day, item));
    const grams = sumBy(items, (item) => item.grams);
    day.heats.push({ index, heat, ...settingOf(heat), items, grams });
  }
  return day;
}
