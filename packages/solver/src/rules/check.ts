/** The checker. It judges a plan from the problem as the file states it, whatever search made the plan. */
import { addDays, groupBy, indexBy } from "@heatplan/common";
import { tallyDay, type DayTally } from "../plan/day-tally.ts";
import { Ledger } from "../plan/ledger.ts";
import { measurePlan } from "../plan/measure-plan.ts";
import type { PlanFile } from "../plan/plan-file.ts";
import type { Heat, ScheduleDay } from "../plan/plan.ts";
import { lineAfter } from "../plan/problem-after.ts";
import { patternOf } from "../problem/molds.ts";
import type { OrderLine, Problem } from "../problem/problem.ts";
import { claimedObjective } from "./claimed-objective.ts";
import { dayOrder } from "./day-order.ts";
import { excludedLines } from "./excluded-lines.ts";
import { furnaceFamily } from "./furnace-family.ts";
import { heatCapacity } from "./heat-capacity.ts";
import { heatsPerDay } from "./heats-per-day.ts";
import { knownNames } from "./known-names.ts";
import { meltOrder } from "./melt-order.ts";
import { minimumCharge } from "./minimum-charge.ts";
import { oneFamily } from "./one-family.ts";
import { openQuantity } from "./open-quantity.ts";
import { moldingDays } from "./molding-days.ts";
import { notBefore } from "./not-before.ts";
import { standingMolds } from "./standing-molds.ts";
import { crewHours, flaskStock, patternLimit } from "./stocks.ts";
import { tandem } from "./tandem.ts";
import { wash } from "./wash.ts";
import { pinnedHeats } from "./pinned-heats.ts";
import { pinnedPieces } from "./pinned-pieces.ts";
import type { Breach, Violation } from "./violation.ts";
import { wholePieces } from "./whole-pieces.ts";
import { wordBreach } from "./wording.ts";
import { workingDay } from "./working-day.ts";

const DAY_RULES = [
  knownNames,
  wholePieces,
  oneFamily,
  furnaceFamily,
  workingDay,
  heatsPerDay,
  heatCapacity,
  minimumCharge,
  meltOrder,
  wash,
  tandem,
  flaskStock,
  patternLimit,
  crewHours,
  moldingDays,
  standingMolds,
  notBefore,
  openQuantity,
  excludedLines,
  pinnedHeats,
  pinnedPieces,
];

function worded(breach: Breach): Violation {
  return { ...breach, text: wordBreach(breach) };
}

function checkDay(day: DayTally): Breach[] {
  return DAY_RULES.flatMap((rule) => [...rule(day)]);
}

/** Every rule that the heats break on the problem's plan date. */
export function checkPlan(problem: Problem, heats: readonly Heat[]): Violation[] {
  return checkDay(tallyDay(problem, heats)).map(worded);
}

/** Checks each day against what the days before it left open and held. Pins bind the first day listed. */
export function checkSchedule(problem: Problem, days: readonly ScheduleDay[]): Violation[] {
  const lines = indexBy(problem.orders, (line) => line.id);
  const byPattern = groupBy(problem.orders, patternOf);

  /** A day's rules read only its own lines and those that share their patterns; a long schedule stays quick. */
  function linesOf(heats: Heat[]): OrderLine[] {
    const patterns = new Set<string>();
    for (const { items } of heats) {
      for (const { order } of items) {
        const line = lines.get(order);
        if (line) patterns.add(patternOf(line));
      }
    }
    const sharing: OrderLine[] = [];
    for (const pattern of patterns)
      for (const line of byPattern.get(pattern) ?? []) sharing.push(lines.get(line.id) ?? line);
    return sharing;
  }

  const ledger = new Ledger(problem);
  let shop = problem;
  return days.flatMap(({ date, heats }) => {
    const day = tallyDay({ ...shop, planDate: date, orders: linesOf(heats) }, heats, ledger);
    const breaches = [...dayOrder(date, shop.planDate), ...checkDay(day)];
    ledger.taken.add(day.uses);
    shop = { ...problem, planDate: addDays(date, 1), pinnedHeats: undefined, pinnedPieces: undefined };
    for (const line of day.problem.orders) lines.set(line.id, lineAfter(day, line));
    return breaches.map((breach) => worded({ ...breach, date }));
  });
}

/** For what a search has made, in which a broken rule is a fault of the program. */
export function assertSound(problem: Problem, days: readonly ScheduleDay[]): void {
  const [violation] = checkSchedule(problem, days);
  if (violation) throw new Error(`The solver broke a rule on ${violation.date}. ${violation.text.en}`);
}

/** Checks a plan or a schedule, and a plan's objective where the file states one. */
export function checkPlanFile(problem: Problem, file: PlanFile): Violation[] {
  if ("days" in file) return checkSchedule(problem, file.days);
  const violations = checkPlan(problem, file.heats);
  if (file.objective === undefined) return violations;
  const breaches = [...claimedObjective(file.objective, measurePlan(problem, file.heats).objective)];
  return [...violations, ...breaches.map(worded)];
}
