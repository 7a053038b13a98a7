/** What was poured in a period. Only reported heats count, on the day they were released for. */
import { compareText, groupBy, sumBy } from "@heatplan/common";
import { heatItems, heats } from "@heatplan/db";
import { and, between, desc, eq, sql, type SQL } from "drizzle-orm";
import type { Reader } from "../core/settings.ts";
import { monthOf, shareOf, type Period } from "./period.ts";

export interface Pouring {
  /** The month (`2026-03`), furnace or family; empty for the whole period. */
  key: string;
  heats: number;
  plannedKg: number;
  /** Good and scrap. */
  pouredKg: number;
  scrapKg: number;
  /** Poured weight per heat. */
  averageKg: number | null;
  /** Poured weight over the heats' capacity. */
  utilization: number | null;
  /** Poured over planned weight. */
  pouredShare: number | null;
  /** Scrap over poured weight. */
  scrapShare: number | null;
}

export interface PouringReport {
  total: Pouring;
  byMonth: Pouring[];
  /** Furnaces and families come heaviest first. */
  byFurnace: Pouring[];
  byFamily: Pouring[];
}

export interface CastingScrap {
  casting: string;
  pouredPieces: number;
  scrapPieces: number;
  scrapKg: number;
}

interface Sums {
  heats: number;
  capacityGrams: number;
  plannedGrams: number;
  pouredGrams: number;
  scrapGrams: number;
}

const pouredPieces = sql`(${heatItems.goodPieces} + ${heatItems.scrapPieces})`;
const scrapKg = sql<number>`sum(${heatItems.scrapPieces} * ${heatItems.pieceKg})`;

function pouredIn({ from, to }: Period): SQL | undefined {
  return and(eq(heats.status, "poured"), between(heats.date, from, to));
}

export async function readPouring(reader: Reader, period: Period): Promise<PouringReport> {
  const heat = reader
    .select({
      month: monthOf(heats.date).as("month"),
      furnace: heats.furnace,
      family: heats.family,
      capacityKg: heats.capacityKg,
      plannedKg: heats.plannedKg,
      pouredKg: sql`sum(${pouredPieces} * ${heatItems.pieceKg})`.as("poured_kg"),
      scrapKg: scrapKg.as("scrap_kg"),
    })
    .from(heats)
    .innerJoin(heatItems, eq(heatItems.heatNumber, heats.number))
    .where(pouredIn(period))
    .groupBy(heats.number)
    .as("heat");
  const cells = await reader
    .select({
      month: heat.month,
      furnace: heat.furnace,
      family: heat.family,
      heats: sql<number>`count(*)::int`,
      capacityGrams: sql<number>`(1000 * sum(${heat.capacityKg}))::float8`,
      plannedGrams: sql<number>`(1000 * sum(${heat.plannedKg}))::float8`,
      pouredGrams: sql<number>`(1000 * sum(${heat.pouredKg}))::float8`,
      scrapGrams: sql<number>`(1000 * sum(${heat.scrapKg}))::float8`,
    })
    .from(heat)
    .groupBy(sql`1, 2, 3`);

  const by = (dimension: "month" | "furnace" | "family"): Pouring[] =>
    [...groupBy(cells, (cell) => cell[dimension])]
      .map(([key, group]) => pouringOf(key, group))
      .sort((a, b) => compareText(a.key, b.key));
  return {
    total: pouringOf("", cells),
    byMonth: by("month"),
    byFurnace: by("furnace").sort(heaviestFirst),
    byFamily: by("family").sort(heaviestFirst),
  };
}

function heaviestFirst(a: Pouring, b: Pouring): number {
  return b.pouredKg - a.pouredKg;
}

function pouringOf(key: string, cells: Sums[]): Pouring {
  const sum = (figure: keyof Sums): number => sumBy(cells, (cell) => cell[figure]);
  const poured = sum("pouredGrams");
  return {
    key,
    heats: sum("heats"),
    plannedKg: sum("plannedGrams") / 1000,
    pouredKg: poured / 1000,
    scrapKg: sum("scrapGrams") / 1000,
    averageKg: shareOf(poured / 1000, sum("heats")),
    utilization: shareOf(poured, sum("capacityGrams")),
    pouredShare: shareOf(poured, sum("plannedGrams")),
    scrapShare: shareOf(sum("scrapGrams"), poured),
  };
}

/** Every casting that had scrap, the heaviest loss first. */
export function readScrapByCasting(reader: Reader, period: Period): Promise<CastingScrap[]> {
  return reader
    .select({
      casting: heatItems.casting,
      pouredPieces: sql<number>`sum(${pouredPieces})::int`,
      scrapPieces: sql<number>`sum(${heatItems.scrapPieces})::int`,
      scrapKg: sql<number>`${scrapKg}::float8`,
    })
    .from(heatItems)
    .innerJoin(heats, eq(heats.number, heatItems.heatNumber))
    .where(pouredIn(period))
    .groupBy(heatItems.casting)
    .having(sql`${scrapKg} > 0`)
    .orderBy(desc(scrapKg), heatItems.casting);
}
