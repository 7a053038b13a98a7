/**
 * A packing LP that grows: maximise c·x subject to A·x ≤ 1 and x ≥ 0.
 *
 * The revised primal simplex with a dense inverse. x = 0 is feasible and stays so as rows and columns arrive, so every
 * solve starts warm. A pivot costs O(nonzeros + rows²) at worst, and the rows are few. Bounds never rest on its
 * accuracy: it only suggests prices.
 */
import type { Budget } from "../../search/budget.ts";

const PIVOT_TOLERANCE = 1e-9;
const GAIN_TOLERANCE = 1e-11;
const PIVOTS_PER_ROW = 20;

export interface Row {
  /** The dual value of the row's constraint. */
  price: number;
  index: number;
}

export interface Entry {
  row: Row;
  amount: number;
}

export interface Variable {
  worth: number;
  entries: Entry[];
  /** 0 unless the variable is basic. */
  level: number;
}

/** One place in the basis, with its row of the inverse. */
interface Place {
  variable: Variable;
  inverse: Float64Array;
  /** How fast its variable falls as the entering one rises. */
  rate: number;
}

export class Simplex {
  private readonly rows: Row[] = [];
  private readonly variables: Variable[] = [];
  private readonly basis: Place[] = [];
  private width = 16;
  private largestWorth = 0;

  get objective(): number {
    return this.basis.reduce((sum, { variable }) => sum + variable.worth * variable.level, 0);
  }

  addRow(): Row {
    const row = { price: 0, index: this.rows.length };
    if (row.index === this.width) this.widen();
    this.rows.push(row);
    const slack = this.addVariable(0, [{ row, amount: 1 }]);
    // Limits that differ a little keep ties, and with them cycling, out of the ratio test.
    slack.level = 1 + 1e-11 * (1 + (row.index % 17));
    const inverse = new Float64Array(this.width);
    inverse[row.index] = 1;
    this.basis.push({ variable: slack, inverse, rate: 0 });
    return row;
  }

  addVariable(worth: number, entries: Entry[]): Variable {
    const variable = { worth, entries, level: 0 };
    this.variables.push(variable);
    this.largestWorth = Math.max(this.largestWorth, worth);
    return variable;
  }

  solve(budget: Budget): void {
    for (let pivots = PIVOTS_PER_ROW * this.rows.length; pivots > 0 && !budget.interruption; pivots -= 1) {
      budget.spend(this.variables.length + 4 * this.rows.length);
      const entering = this.mostGainful();
      const leaving = entering && this.firstToEmpty(entering);
      if (!entering || !leaving) return;
      budget.spend((this.basis.filter(({ rate }) => rate !== 0).length * this.rows.length) >> 4);
      this.pivot(entering, leaving);
    }
  }

  private widen(): void {
    this.width *= 2;
    for (const place of this.basis) {
      const inverse = new Float64Array(this.width);
      inverse.set(place.inverse);
      place.inverse = inverse;
    }
  }

  private mostGainful(): Variable | undefined {
    let best: Variable | undefined;
    let bestGain = GAIN_TOLERANCE * this.largestWorth;
    for (const variable of this.variables) {
      if (variable.level > 0) continue;
      const gain = reducedGain(variable);
      if (gain <= bestGain) continue;
      best = variable;
      bestGain = gain;
    }
    return best;
  }

  private firstToEmpty({ entries }: Variable): Place | undefined {
    let first: Place | undefined;
    let shortest = Infinity;
    for (const place of this.basis) {
      let rate = 0;
      for (const { row, amount } of entries) rate += amount * (place.inverse[row.index] ?? 0);
      place.rate = rate;
      if (rate <= PIVOT_TOLERANCE || place.variable.level >= shortest * rate) continue;
      first = place;
      shortest = place.variable.level / rate;
    }
    return first;
  }

  private pivot(entering: Variable, leaving: Place): void {
    const size = this.rows.length;
    const gain = reducedGain(entering);
    const level = leaving.variable.level / leaving.rate;
    const source = leaving.inverse;
    for (let index = 0; index < size; index += 1) source[index] = (source[index] ?? 0) / leaving.rate;
    for (const place of this.basis) {
      const { variable, inverse, rate } = place;
      if (place === leaving || Math.abs(rate) < 1e-14) continue;
      variable.level = Math.max(0, variable.level - rate * level);
      for (let index = 0; index < size; index += 1) {
        inverse[index] = (inverse[index] ?? 0) - rate * (source[index] ?? 0);
      }
    }
    for (const row of this.rows) row.price += gain * (source[row.index] ?? 0);
    leaving.variable.level = 0;
    leaving.variable = entering;
    entering.level = level;
  }
}

export function reducedGain({ worth, entries }: Pick<Variable, "worth" | "entries">): number {
  let gain = worth;
  for (const { row, amount } of entries) gain -= amount * row.price;
  return gain;
}
