/** What a gram of poured metal is worth, in days late. */
import { addTo, sumBy } from "@heatplan/common";
import type { Resource } from "../../limits/resource.ts";
import type { Grid } from "./parts.ts";

/** A full heat where flasks are ample, and where at least `SHORT_SHARE` of the needed ones are lacking. */
const AMPLE_HEAT_VALUE = 10;
const SHORT_HEAT_VALUE = 17;
const SHORT_SHARE = 0.2;

/** The mean size of the heat that a line could go into. */
export function usualHeatGrams({ lines, slotsByDay }: Grid): number {
  const slots = slotsByDay.flat().filter((slot) => !slot.partner);
  const furnaceGrams = sumBy(slots, (slot) => slot.furnaceGrams) / slots.length;
  return sumBy(lines, (line) => Math.min(furnaceGrams, line.family.capacityGrams)) / lines.length;
}

/** The share of the flasks that full heats of average molds would need, and that the shop has. */
function flaskCover(grid: Grid): number {
  const { lines, slotsByDay, days } = grid;
  const shopGrams = slotsByDay.flat().filter((slot) => !slot.partner).length * usualHeatGrams(grid);
  const shareOfBook = Math.min(1, shopGrams / sumBy(lines, (line) => line.molds * line.moldGrams));
  const needs = new Map<Resource, number>();
  for (const line of lines) {
    for (const { resource, amount } of line.needs) {
      if (resource.kind !== "pattern") addTo(needs, resource, amount * line.molds * shareOfBook);
    }
  }
  const covered = sumBy(needs, ([{ free, origin, holdDays }, need]) =>
    Math.min(need, sumBy(free.subarray(origin, origin + days), (left) => Math.max(0, left)) / (holdDays + 1)),
  );
  return covered > 0 ? covered / sumBy(needs.values(), Number) : 1;
}

/**
 * Where flasks are short, keeping dates favours light molds and leaves heats part empty.
 * Metal then counts for more, so that they stay full.
 */
export function gramValue(grid: Grid): number {
  const shortness = Math.min(1, (1 - flaskCover(grid)) / SHORT_SHARE);
  const heatValue = AMPLE_HEAT_VALUE + shortness * (SHORT_HEAT_VALUE - AMPLE_HEAT_VALUE);
  return heatValue / usualHeatGrams(grid);
}
