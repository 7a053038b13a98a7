/** Turns the plant's records into the solver's problem. */
import { oncePer, type CalendarDate } from "@heatplan/common";
import type { FlaskNeed } from "@heatplan/db";
import type * as solver from "@heatplan/solver";
import type { EveryField } from "../core/every-field.ts";
import type { Settings } from "../core/settings.ts";
import { hasCastingData, type CompleteLine, type Line } from "./lines.ts";
import { meltingRulesOf } from "./melting-rules.ts";
import type { Flask, Furnace, ReleasedHeat, Shop } from "./shop.ts";
import type { MoldClock } from "./mold-days.ts";
import { fixedMoldsOf, moldingOf, withStandingMolds } from "./molding-shop.ts";
import { familyCapacityKg } from "./family-capacity.ts";

export interface Records extends Shop {
  settings: Settings;
  /** Active and held lines with open pieces. */
  lines: readonly Line[];
}

/** The problem for `planDate`, today or later, and the days after it. Held and incomplete lines are not in it. */
export function problemOf(records: Records, planDate: CalendarDate): solver.Problem {
  const { settings, calendarDays } = records;
  const molding = moldingOf(settings, records.moldingAreas, planDate);
  const calendar = {
    workingDays: settings.workingDays,
    holidays: calendarDays.filter((day) => !day.working).map((day) => day.date),
    extraDays: calendarDays.filter((day) => day.working).map((day) => day.date),
  };
  const clock = molding && { ...settings, calendar };
  const problem = {
    planDate,
    weights: settings.weights,
    urgencyCapDays: settings.urgencyCapDays ?? undefined,
    calendar,
    ...(molding && { molding }),
    families: familiesOf(records),
    furnaces: records.furnaces.map((furnace) => furnaceOf(furnace, records)),
    ...meltingRulesOf(records),
    flasks: records.flasks.flatMap(stockOf),
    fixedHeats: records.releasedHeats.map((heat) => fixedHeatOf(heat, clock)),
    orders: records.lines.map(sharedOrderOf).filter((order) => order !== null),
  };
  return withStandingMolds(problem, records.standingMolds, settings.today);
}

/** `tried` are capacities that a planner gives the furnaces for one run. */
export function familiesOf(
  { families, furnaces }: Pick<Records, "families" | "furnaces">,
  tried: readonly { capacityKg?: number }[] = [],
): EveryField<solver.Family>[] {
  return families.map((family) => ({
    code: family.code,
    capacityKg: familyCapacityKg(family, [...furnaces, ...tried]),
    grades: family.grades,
    meltOrder: family.meltOrder ?? undefined,
  }));
}

/** Most lines are the same objects from one book to the next. */
const sharedOrderOf = oncePer((line: Line) =>
  line.status === "active" && hasCastingData(line) ? orderOf(line) : null,
);

export function orderOf(line: CompleteLine): EveryField<solver.OrderLine> {
  return {
    id: line.id,
    casting: line.casting,
    customer: line.customer,
    credit: line.credit,
    grade: line.grade,
    pouredKg: line.pouredKg,
    quantity: line.openPieces,
    moldsPerDay: line.moldsPerDay,
    dueDate: line.dueDate,
    flasks: flasksByCode(line.flasks),
    priority: line.priorityOverride ?? undefined,
    cavities: line.cavities > 1 ? line.cavities : undefined,
    finishingDays: line.finishingDays || undefined,
    pattern: line.pattern ?? undefined,
    leadDays: line.leadDays ?? undefined,
    moldingArea: line.moldingArea ?? undefined,
    moldHours: line.moldHours ?? undefined,
    notBefore: line.notBefore ?? undefined,
    pourOn: line.pourOn ?? undefined,
    promisedDate: line.promisedDate ?? undefined,
    rush: line.rush || line.priorityOverride === 1 ? true : undefined,
    standingMolds: undefined,
  };
}

function furnaceOf(furnace: Furnace, { linings, families }: Shop): EveryField<solver.Furnace> {
  return {
    code: furnace.code,
    capacityKg: furnace.capacityKg,
    heats: furnace.heatsPerDay,
    families: furnace.families ?? undefined,
    minChargeKg: furnace.minChargeKg ?? undefined,
    reserveKg: furnace.reserveKg || undefined,
    reservePercent: furnace.reservePercent || undefined,
    pigsExcess: furnace.pigsExcess || undefined,
    lastFamily: families.find(({ code }) => code === linings.get(furnace.code))?.code,
    changes: furnace.changes.map(({ from, to, heats, capacityKg }) => ({
      from,
      to: to ?? undefined,
      heats: heats ?? undefined,
      capacityKg: capacityKg ?? undefined,
    })),
  };
}

/** A flask whose stock is not counted is left out, which makes it unlimited. */
function stockOf({ code, available, holdDays }: Flask): EveryField<solver.Flask>[] {
  return available === null ? [] : [{ code, available, holdDays, held: undefined }];
}

function flasksByCode(flasks: FlaskNeed[]): Record<string, number> {
  return Object.fromEntries(flasks.map(({ flask, count }) => [flask, count]));
}

function fixedHeatOf(heat: ReleasedHeat, clock: MoldClock | undefined): EveryField<solver.FixedHeat> {
  const { date, furnace, family, sequence } = heat;
  const molds = heat.items.map((item) => ({
    casting: item.casting,
    molds: item.molds,
    flasks: flasksByCode(item.flasks),
    pattern: item.pattern ?? undefined,
    ...(clock && fixedMoldsOf(heat, item, clock)),
  }));
  return {
    date,
    furnace,
    family,
    sequence,
    items: molds,
    wash: heat.wash || undefined,
    with: heat.with ?? undefined,
    withSequence: heat.withSequence ?? undefined,
  };
}
