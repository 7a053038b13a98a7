/**
 * Bin packing: splits a pool's molds into its real heats.
 *
 * Depth first, one heat at a time and heavy molds first. The heats may together waste only what the pool has to
 * spare, which cuts most branches. Exponential at worst, so past a limit of steps the answer is "unknown".
 */
import { sumBy } from "@heatplan/common";
import { gramsOf, type Charge, type HeatKind, type Lot } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";

const STEPS_PER_HEAT = 10_000;
/** The search cannot be interrupted, so it must stay short. */
const MOST_STEPS = 3_000_000;
const FRUGAL_SHARE = 1.3;
/** The search recurses once for each lot that it places. */
const MOST_LOTS = 1000;

export type Split = Charge[] | "impossible" | "unknown";

class Splitter {
  private readonly open: Lot[];
  private readonly charges: Charge[];
  private readonly hasMinimum: boolean;
  /** Each heat may waste only its share of the spare room: not exhaustive, but it cannot strand the last heats. */
  private readonly isFrugal: boolean;
  private readonly mostSteps: number;
  steps = 0;

  constructor(lots: readonly Lot[], heats: readonly HeatKind[], isFrugal: boolean, mostSteps: number) {
    this.mostSteps = mostSteps;
    this.open = lots.map(({ item, molds }) => ({ item, molds })).sort((a, b) => b.item.grams - a.item.grams);
    this.charges = heats.map((kind) => ({ kind, lots: [] }));
    this.charges.sort((a, b) => a.kind.capacityGrams - b.kind.capacityGrams);
    this.hasMinimum = heats.some((kind) => kind.minGrams > 0);
    this.isFrugal = isFrugal;
  }

  private get isOverLimit(): boolean {
    return this.steps > this.mostSteps;
  }

  run(): Split {
    if (this.fillHeat(0, gramsOf(this.open))) return this.charges.filter(({ lots }) => lots.length > 0);
    return this.isOverLimit || this.isFrugal ? "unknown" : "impossible";
  }

  /** What the heat may weigh, so that the later ones get neither too much nor too little. */
  private loadRange(
    kind: HeatKind,
    position: number,
    openGrams: number,
  ): { lowest: number; highest: number } {
    const heats = this.charges.slice(position);
    const spare = sumBy(heats, (heat) => heat.kind.capacityGrams) - openGrams;
    const excess = openGrams - sumBy(heats, (heat) => heat.kind.minGrams);
    const share = this.isFrugal ? Math.min(1, FRUGAL_SHARE / heats.length) : 1;
    return {
      lowest: Math.max(kind.minGrams, kind.capacityGrams - share * spare),
      highest: Math.min(
        kind.capacityGrams,
        kind.minGrams + Math.floor((this.hasMinimum ? share : 1) * excess),
      ),
    };
  }

  private fillHeat(position: number, openGrams: number): boolean {
    const { open, charges } = this;
    const charge = charges[position];
    if (!charge || openGrams === 0) return openGrams === 0;
    const { lowest, highest } = this.loadRange(charge.kind, position, openGrams);
    const mostWaste = highest - lowest;
    // Among heats that are all alike, the heaviest mold may as well go in the first.
    const isSymmetric = charges.every(({ kind }, index) => index <= position || kind === charge.kind);

    const close = (room: number): boolean => {
      if (room > mostWaste) return false;
      const lightest = open.findLast((lot) => lot.molds > 0);
      if (!this.hasMinimum && lightest && lightest.item.grams <= room) return false;
      this.steps += 20;
      return this.fillHeat(position + 1, openGrams - (highest - room));
    };
    const add = (from: number, room: number, gramsFromHere: number): boolean => {
      let later = gramsFromHere;
      for (let index = from; index < open.length && room - later <= mostWaste; index += 1) {
        const lot = open[index];
        this.steps += 1;
        if (!lot || lot.molds === 0) continue;
        const { item } = lot;
        later -= item.grams * lot.molds;
        for (let molds = Math.min(lot.molds, Math.floor(room / item.grams)); molds > 0; molds -= 1) {
          const roomAfter = room - item.grams * molds;
          this.steps += 2;
          if (this.isOverLimit) return false;
          if (roomAfter - later > mostWaste) break;
          lot.molds -= molds;
          charge.lots.push({ item, molds });
          if (add(index + 1, roomAfter, later)) return true;
          charge.lots.pop();
          lot.molds += molds;
        }
        if (isSymmetric && room === highest) return false;
      }
      return close(room);
    };
    return mostWaste >= 0 && add(0, highest, openGrams);
  }
}

export function split(
  lots: readonly Lot[],
  heats: readonly HeatKind[],
  effort: number,
  budget: Budget,
): Split {
  const [only] = heats;
  if (only && heats.length === 1) {
    const grams = gramsOf(lots);
    if (grams === 0) return [];
    return grams >= only.minGrams && grams <= only.capacityGrams
      ? [{ kind: only, lots: [...lots] }]
      : "impossible";
  }
  if (lots.length > MOST_LOTS) return "unknown";
  const attempt = (isFrugal: boolean): Split => {
    const splitter = new Splitter(
      lots,
      heats,
      isFrugal,
      Math.min(MOST_STEPS, STEPS_PER_HEAT * heats.length * Math.sqrt(effort)),
    );
    const outcome = splitter.run();
    budget.spend(splitter.steps + 10 * lots.length);
    return outcome;
  };
  const outcome = attempt(false);
  return outcome === "unknown" && heats.length > 2 ? attempt(true) : outcome;
}
