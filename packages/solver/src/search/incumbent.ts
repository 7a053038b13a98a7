import { totalValue, type Charge } from "../day/day.ts";

/** Sums of floats differ by about this share when their terms are added in another order. */
export const ROUNDING = 1e-11;

/** What a search must beat, and where it hands in what does. */
export type Target = Pick<Incumbent, "value" | "cutoff" | "offer">;

/** The best charges found so far for a day, or for a part of one. */
export class Incumbent {
  charges: Charge[];
  value: number;

  constructor(charges: Charge[]) {
    this.charges = charges;
    this.value = totalValue(charges);
  }

  /** Whatever cannot be worth more than this is not worth searching. */
  get cutoff(): number {
    return this.value + 10 * ROUNDING * (this.value + 10);
  }

  /** Keeps the charges if they are better, and says whether they were. */
  offer(charges: Charge[]): boolean {
    const value = totalValue(charges);
    if (value <= this.value * (1 + ROUNDING)) return false;
    this.charges = charges;
    this.value = value;
    return true;
  }
}
