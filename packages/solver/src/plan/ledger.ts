/** The checker's own count of what is taken of each flask, pattern and crew, and of what each lining holds. */
import { addDays, indexBy, sumBy, type CalendarDate } from "@heatplan/common";
import { flasksOf, patternOf, patternUses } from "../problem/molds.ts";
import type { Flask, Mold, Period, Problem } from "../problem/problem.ts";
import { covers } from "../problem/shop-day.ts";
import type { Batch } from "./plan.ts";

export type UseKind = "flask" | "pattern" | "crew";
type Use = Period & { count: number };

/** Sorts before every date. */
const LONG_AGO = "";

export class Uses {
  private readonly all: Record<UseKind, Map<string, Use[]>> = {
    flask: new Map(),
    pattern: new Map(),
    crew: new Map(),
  };

  of(kind: UseKind): ReadonlyMap<string, readonly Use[]> {
    return this.all[kind];
  }

  on(kind: UseKind, code: string, date: CalendarDate): number {
    return sumBy(this.all[kind].get(code) ?? [], (use) => (covers(use, date) ? use.count : 0));
  }

  take(kind: UseKind, code: string, { from, to, count }: Use): void {
    const uses = this.all[kind].get(code);
    const alike = uses?.findLast((use) => use.from === from && use.to === to);
    if (alike) alike.count += count;
    else if (uses) uses.push({ from, to, count });
    else this.all[kind].set(code, [{ from, to, count }]);
  }

  add(other: Uses): void {
    for (const kind of ["flask", "pattern", "crew"] as const) {
      for (const [code, uses] of other.of(kind)) for (const use of uses) this.take(kind, code, use);
    }
  }
}

export interface Lining {
  family?: string;
  /** Whether a heat of the plan left it so. */
  isPlanned: boolean;
  /** How many of the furnace's fixed heats it has seen. */
  fixedSeen: number;
}

export class Ledger {
  /** By standing molds, by heats outside the plan, and by its earlier days. */
  readonly taken = new Uses();
  readonly linings = new Map<string | undefined, Lining>();
  readonly firstMoldingDate: CalendarDate;
  private readonly flasks: Map<string, Flask>;

  constructor(problem: Problem) {
    this.firstMoldingDate = problem.molding?.from ?? problem.planDate;
    this.flasks = indexBy(problem.flasks, ({ code }) => code);
    for (const { code, held = [] } of problem.flasks)
      for (const use of held) this.taken.take("flask", code, use);
    for (const { pattern, date, molds } of patternUses(problem)) {
      this.taken.take("pattern", pattern, { from: date, to: date, count: molds });
    }
    for (const line of problem.orders)
      if (line.standingMolds) this.occupy(this.taken, line, line.standingMolds, LONG_AGO);
    for (const { date, items } of problem.fixedHeats ?? []) {
      for (const { molds, molding = [{ date, molds }], ...mold } of items) {
        this.count(this.taken, mold, molding, date);
        this.occupy(this.taken, mold, molds - sumBy(molding, (batch) => batch.molds), LONG_AGO, date);
      }
    }
  }

  /** Pattern and hours count on the molding day; a flask from then through the pouring day and its hold days. */
  count(uses: Uses, mold: Mold, batches: readonly Batch[], pourDate: CalendarDate): void {
    for (const { date, molds } of batches) {
      const { moldingArea, moldHours } = mold;
      uses.take("pattern", patternOf(mold), { from: date, to: date, count: molds });
      if (moldingArea && moldHours)
        uses.take("crew", moldingArea, { from: date, to: date, count: molds * moldHours });
      this.occupy(uses, mold, molds, date, pourDate);
    }
  }

  /** Standing molds hold their flasks for good, until a heat takes them. */
  pourStanding(mold: Mold, molds: number, date: CalendarDate): void {
    this.occupy(this.taken, mold, -molds, LONG_AGO);
    this.occupy(this.taken, mold, molds, LONG_AGO, date);
  }

  left(kind: UseKind, code: string, stock: number, date: CalendarDate): number {
    return Math.max(0, stock - this.taken.on(kind, code, date));
  }

  /** Flasks that are free on a day and on each of its hold days. */
  flasksFree({ code, available, holdDays = 0 }: Flask, date: CalendarDate): number {
    const period = { from: date, to: addDays(date, holdDays) };
    // The number taken rises only where a period starts.
    const rises = (this.taken.of("flask").get(code) ?? [])
      .map(({ from }) => from)
      .filter((from) => covers(period, from));
    return Math.min(...[date, ...new Set(rises)].map((day) => this.left("flask", code, available, day)));
  }

  private occupy(uses: Uses, mold: Mold, molds: number, from: CalendarDate, pourDate?: CalendarDate): void {
    if (molds === 0) return;
    for (const [code, count] of flasksOf(mold)) {
      const holdDays = this.flasks.get(code)?.holdDays;
      const to = pourDate && holdDays ? addDays(pourDate, holdDays) : pourDate;
      uses.take("flask", code, { from, to, count: count * molds });
    }
  }
}
