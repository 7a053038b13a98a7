/**
 * The LP that sets the prices. Each family takes a blend of its proposals, at most one in all, and together they keep
 * to the stock and to the free heats. The dual values of those limits are the prices.
 */
import { addTo } from "@heatplan/common";
import { valueOf, type Day, type HeatKind, type Lot } from "../day/day.ts";
import type { Budget } from "../search/budget.ts";
import { extraHeats, spanOf, type Allotment } from "./allotment.ts";
import type { Prices } from "./pools.ts";
import { reducedGain, Simplex, type Entry, type Row, type Variable } from "./simplex.ts";

/** What a family could pour in some heats, pooled. */
export interface Proposal {
  family: number;
  heats: Map<HeatKind, number>;
  value: number;
  /** By resource. */
  uses: Map<number, number>;
}

export function proposalOf(family: number, pooled: readonly HeatKind[], lots: readonly Lot[]): Proposal {
  const heats = new Map<HeatKind, number>();
  for (const kind of pooled) addTo(heats, kind, 1);
  const uses = new Map<number, number>();
  for (const { item, molds } of lots) {
    for (const { resource, amount } of item.needs) addTo(uses, resource, amount * molds);
  }
  return { family, heats, value: valueOf(lots), uses };
}

export class Master {
  private readonly simplex = new Simplex();
  private readonly columns: { proposal: Proposal; variable: Variable }[] = [];
  private readonly familyRows = new Map<number, Row>();
  private readonly bankRows = new Map<number, Row>();
  private readonly resourceRows = new Map<number, Row>();
  private readonly day: Day;
  private readonly allotment: Allotment;

  constructor(day: Day, allotment: Allotment) {
    this.day = day;
    this.allotment = allotment;
  }

  get value(): number {
    return this.simplex.objective;
  }

  /** Adds the proposal if it is allowed and would gain more than `leastGain`; says whether it did. */
  add(proposal: Proposal, leastGain = -Infinity): boolean {
    const entries = this.entriesOf(proposal);
    if (!entries || reducedGain({ worth: proposal.value, entries }) <= leastGain) return false;
    this.columns.push({ proposal, variable: this.simplex.addVariable(proposal.value, entries) });
    return true;
  }

  solve(budget: Budget): Prices {
    this.simplex.solve(budget);
    // Rows are scaled to a limit of 1.
    const priceIn = (rows: Map<number, Row>) => (limit: number, index: number) =>
      limit > 0 ? Math.max(0, rows.get(index)?.price ?? 0) / limit : 0;
    return {
      resources: this.day.stock.map(priceIn(this.resourceRows)),
      heats: this.allotment.free.map(priceIn(this.bankRows)),
    };
  }

  /** How many heats the blend gives each kind, beyond those that it is sure of. */
  extraShares(): Map<HeatKind, number> {
    const shares = new Map<HeatKind, number>();
    for (const { proposal, variable } of this.columns) {
      if (variable.level < 1e-7) continue;
      for (const [kind, heats] of proposal.heats) {
        const extra = heats - spanOf(this.allotment, kind).least;
        if (extra > 0) addTo(shares, kind, extra * variable.level);
      }
    }
    return shares;
  }

  /** The proposals in the blend and as many of the nearest ones again: a warm start for a like LP. */
  bestProposals(): Proposal[] {
    return this.columns
      .map(({ proposal, variable }) => ({ proposal, gain: reducedGain(variable) }))
      .sort((a, b) => b.gain - a.gain)
      .slice(0, 2 * (this.familyRows.size + this.resourceRows.size))
      .map(({ proposal }) => proposal);
  }

  private entriesOf({ family, heats, uses }: Proposal): Entry[] | undefined {
    const entries: Entry[] = [];
    for (const [kind, count] of heats) {
      const extra = count - spanOf(this.allotment, kind).least;
      if (extra <= 0) continue;
      if (extra > extraHeats(this.allotment, kind)) return undefined;
      const amount = extra / (this.allotment.free[kind.bank] ?? 1);
      entries.push({ row: this.rowIn(this.bankRows, kind.bank), amount });
    }
    for (const [resource, used] of uses) {
      const stock = this.day.stock[resource] ?? 0;
      if (stock === 0) return undefined;
      entries.push({ row: this.rowIn(this.resourceRows, resource), amount: used / stock });
    }
    entries.push({ row: this.rowIn(this.familyRows, family), amount: 1 });
    return entries;
  }

  private rowIn(rows: Map<number, Row>, key: number): Row {
    const row = rows.get(key) ?? this.simplex.addRow();
    rows.set(key, row);
    return row;
  }
}
