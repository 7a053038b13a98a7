/**
 * Limits that may be exceeded, at a price: an augmented Lagrangian. Each has a price that rises while it is exceeded
 * and falls while it is not, a spring that makes each further unit dearer, and at the end a toll on any excess at all.
 */

/** A limit that is far from reached loses its price no faster than one with this many usual molds to spare. */
const MOST_SLACK = 2;
/** Once there is a toll, an excess raises its price by this share of it too, however small the excess is. */
const TOLL_PUSH = 0.1;

export class SoftLimits {
  /** What is taken beyond what there is, in the limit's own whole units. */
  readonly excess: Float64Array;
  /** Usual molds in one unit. Prices and springs are for a usual mold. */
  private readonly scales: Float64Array;
  private readonly prices: Float64Array;
  private readonly springs: Float64Array;
  private stiffness = 1;
  private toll = 0;
  private count = 0;

  constructor(most: number) {
    this.excess = new Float64Array(most);
    this.scales = new Float64Array(most);
    this.prices = new Float64Array(most);
    this.springs = new Float64Array(most);
  }

  /** Returns the new limit's number. */
  add(free: number, usualAmount: number, spring: number): number {
    this.excess[this.count] = -free;
    this.scales[this.count] = 1 / usualAmount;
    this.springs[this.count] = spring;
    return this.count++;
  }

  /** Of taking a further amount; a negative one gives back. */
  cost(limit: number, amount: number): number {
    const scale = this.scales[limit] ?? 0;
    const excess = this.excess[limit] ?? 0;
    const price = this.prices[limit] ?? 0;
    const spring = this.stiffness * (this.springs[limit] ?? 0);
    const before = excess * scale;
    const after = (excess + amount) * scale;
    const from = price + spring * before;
    const to = price + spring * after;
    if (from <= 0 && to <= 0) return 0;
    const tolls = (after > 0 ? 1 + after : 0) - (before > 0 ? 1 + before : 0);
    return ((to > 0 ? to * to : 0) - (from > 0 ? from * from : 0)) / (2 * spring) + this.toll * tolls;
  }

  /** Returns its cost. */
  take(limit: number, amount: number): number {
    const cost = this.cost(limit, amount);
    this.excess[limit] = (this.excess[limit] ?? 0) + amount;
    return cost;
  }

  /** Moves each price by `rate` times what its spring adds to it. */
  adjust(rate: number, stiffness: number, toll: number): void {
    [this.stiffness, this.toll] = [stiffness, toll];
    for (let limit = 0; limit < this.count; limit++) {
      const excess = (this.excess[limit] ?? 0) * (this.scales[limit] ?? 0);
      const push = excess > 0 ? excess + TOLL_PUSH * toll : Math.max(-MOST_SLACK, excess);
      this.prices[limit] = Math.max(0, (this.prices[limit] ?? 0) + rate * (this.springs[limit] ?? 0) * push);
    }
  }
}
