/** Fingerprints of a schedule's lines and days. Whatever has a mark that the last schedule lacks has changed. */
import { compareText, groupBy, sumBy, type CalendarDate } from "@heatplan/common";
import type { Goal, HeatItem, ScheduleBasis, ScheduleDay } from "../plan/plan.ts";
import { pourDatesOf } from "../plan/pour-dates.ts";
import { cavitiesOf, committedPourDate, flasksOf, moldsFor, pourByDate } from "../problem/molds.ts";
import type { Family, OrderLine, PinnedPour, Problem } from "../problem/problem.ts";
import { familiesByGrade, furnacesOn, hoursOn } from "../problem/shop-day.ts";

/** 32-bit FNV-1a. */
function markOf(facts: unknown[]): number {
  const text = JSON.stringify(facts);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** Stored schedules hold these marks, so what a problem does not use adds nothing to them. */
function ifAny(facts: unknown[]): unknown[] {
  return facts.some((fact) => (Array.isArray(fact) ? fact.length > 0 : Boolean(fact))) ? facts : [];
}

/** By line, the pinned pours that are still to come and that the days do not hold. */
function unmetPins(
  { pinnedPours = [], planDate }: Problem,
  days: readonly ScheduleDay[],
): Map<string, PinnedPour[]> {
  const unmet = pinnedPours.filter(({ order, date, furnace, pieces }) => {
    const heats = days
      .find((day) => day.date === date)
      ?.heats.filter((heat) => (furnace ?? heat.furnace) === heat.furnace);
    const items = (heats ?? []).flatMap((heat) => heat.items).filter((item) => item.order === order);
    return date >= planDate && sumBy(items, (item) => item.pieces) < pieces;
  });
  return groupBy(unmet, ({ order }) => order);
}

/** A schedule made under another policy is no guide. Goal `priority` follows nothing but the weights. */
export function policyMark({ weights, urgencyCapDays }: Problem, goal: Goal): number {
  return markOf(goal === "priority" ? [goal, weights.urgency, weights.credit, urgencyCapDays] : [goal]);
}

/** Held flasks and fixed heats are left out: they change with every release, which is no news. */
export function dayMark(problem: Problem, date: CalendarDate): number {
  const furnaces = furnacesOn(problem, date).map((furnace) => markOf(Object.values(furnace)));
  const flasks = problem.flasks.map(({ code, available, holdDays = 0 }) =>
    markOf([code, available, holdDays]),
  );
  const { molding, washes, tandems } = problem;
  const hours = molding?.areas?.map((area) => markOf([area.code, hoursOn(area, date)])).sort();
  const rules = [molding?.leadDays, molding?.waitDays, hours, washes, tandems];
  return markOf([date, furnaces.sort(), flasks.sort(), ...ifAny(rules)]);
}

/** The standing molds of a line that the days do not pour. */
function unpouredMolds({ orders }: Problem, days: readonly ScheduleDay[]): (line: OrderLine) => number {
  const itemsOf = groupBy(
    orders.some((line) => line.standingMolds)
      ? days.flatMap(({ heats }) => heats.flatMap(({ items }) => items))
      : [],
    ({ order }) => order,
  );
  return (line) => {
    if (!line.standingMolds) return 0;
    const notMade = ({ pieces, molding = [] }: HeatItem): number =>
      moldsFor(line, pieces) - sumBy(molding, ({ molds }) => molds);
    return Math.max(0, line.standingMolds - sumBy(itemsOf.get(line.id) ?? [], notMade));
  };
}

interface LineState {
  family: Family | undefined;
  isExcluded: boolean;
  unplanned: number;
  unpoured: number;
  pins: PinnedPour[] | undefined;
}

function lineMark(
  problem: Problem,
  line: OrderLine,
  { family, isExcluded, unplanned, unpoured, pins }: LineState,
): number {
  const facts: Record<Exclude<keyof OrderLine, "customer" | "finishingDays">, unknown> = {
    id: line.id,
    quantity: unplanned,
    dueDate: pourByDate(line),
    credit: line.credit,
    priority: line.priority,
    casting: line.casting,
    pouredKg: line.pouredKg,
    moldsPerDay: line.moldsPerDay,
    cavities: cavitiesOf(line),
    flasks: flasksOf(line).sort(([a], [b]) => compareText(a, b)),
    grade: family?.code,
    notBefore: line.notBefore,
    pourOn: line.pourOn,
    promisedDate: line.promisedDate && committedPourDate(line),
    rush: line.rush,
    pattern: line.pattern,
    leadDays: line.leadDays?.toString(),
    moldingArea: line.moldingArea,
    moldHours: line.moldHours,
    standingMolds: unpoured,
  };
  const all = Object.values(facts);
  return markOf([
    [all[0], all[1], all[2], isExcluded],
    [all[3], all[4], problem.weights.urgency, problem.weights.credit],
    [...all.slice(5, 11), family?.capacityKg],
    ...ifAny([...all.slice(11), pins]),
  ]);
}

/** Marks the lines of one problem under one schedule after another, each only as often as it differs. */
export class LineMarker {
  private readonly problem: Problem;
  private readonly known: ({ unplanned: number; mark: number } | undefined)[] = [];

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /** A mark holds the pieces that the days leave unplanned, not the open ones: pouring as planned changes nothing. */
  marks(days: readonly ScheduleDay[], planned = pourDatesOf(days)): number[] {
    const { problem, known } = this;
    const families = familiesByGrade(problem);
    const excluded = new Set(problem.excluded);
    const pinsOf = unmetPins(problem, days);
    const unpouredOf = unpouredMolds(problem, days);
    return problem.orders.map((line, index) => {
      const unplanned = line.quantity - (planned.get(line.id)?.pieces ?? 0);
      const [unpoured, pins] = [unpouredOf(line), pinsOf.get(line.id)];
      const isPlain = unpoured === 0 && !pins;
      const earlier = known[index];
      if (isPlain && earlier?.unplanned === unplanned) return earlier.mark;
      const state = {
        family: families.get(line.grade),
        isExcluded: excluded.has(line.id),
        unplanned,
        unpoured,
        pins,
      };
      const mark = lineMark(problem, line, state);
      known[index] = isPlain ? { unplanned, mark } : undefined;
      return mark;
    });
  }
}

export function basisOf(
  problem: Problem,
  goal: Goal,
  days: readonly ScheduleDay[],
  marker = new LineMarker(problem),
): ScheduleBasis {
  const planned = pourDatesOf(days);
  const marks = [...marker.marks(days, planned), ...days.map(({ date }) => dayMark(problem, date))];
  const unfinished = problem.orders.filter(
    (line) => (planned.get(line.id)?.pieces ?? Infinity) < line.quantity,
  );
  return {
    policy: policyMark(problem, goal),
    marks: Array.from(Int32Array.from(marks).sort()),
    unfinished: unfinished.map((line) => line.id).sort(compareText),
  };
}
