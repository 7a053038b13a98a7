/** Which broken rules an edit is refused for. They name each heat as the planner saw it before the edit. */
import { isDeepStrictEqual } from "node:util";
import type { Text } from "@heatplan/common";
import { wordBreach, type RuleName, type Violation } from "@heatplan/solver";
import type { RankedProblem } from "../book/ranked-problem.ts";
import { Refusal } from "../core/refusal.ts";
import { dayOf } from "./plan-day.ts";
import type { PlanContent } from "./plan-record.ts";
import { checkContent, withItsDay } from "./plan-view.ts";
import type { Release } from "./read-plans.ts";

/** A draft may fall short of these for a while, but only an edit that says so may add to the shortfall. */
const SHORTFALLS: readonly RuleName[] = ["minimum-charge", "pinned-pieces"];

export function refuseNewViolations(
  snapshot: RankedProblem,
  { before, after }: Record<"before" | "after", PlanContent>,
  releases: readonly Release[],
  mayFallShortOf: RuleName | undefined,
): void {
  const [old, found] = [checkContent(snapshot, before, releases), checkContent(snapshot, after, releases)];
  const countIn = (violations: Violation[], rule: RuleName): number =>
    violations.filter((violation) => violation.rule === rule).length;
  const isTolerated = (rule: RuleName): boolean =>
    rule === mayFallShortOf || (SHORTFALLS.includes(rule) && countIn(found, rule) <= countIn(old, rule));
  const stood = (violation: Violation): boolean =>
    old.some((earlier) => isDeepStrictEqual(factsOf(before, earlier), factsOf(after, violation)));
  const broken = found.filter((violation) => !isTolerated(violation.rule) && !stood(violation));
  if (broken.length === 0) return;
  throw new Refusal(
    broken.map((violation) => ({ code: "RULE_BROKEN", text: asOnScreen(violation, before, after) })),
  );
}

function heatIdOf(content: PlanContent, { date, heat }: Violation): string | undefined {
  return heat === undefined ? undefined : dayOf(content, date).heats[heat]?.id;
}

function factsOf(content: PlanContent, violation: Violation): object {
  return { ...violation, text: undefined, heat: heatIdOf(content, violation) };
}

function asOnScreen(violation: Violation, before: PlanContent, after: PlanContent): Text {
  const id = heatIdOf(after, violation);
  if (id === undefined) return violation.text;
  const index = dayOf(before, violation.date).heats.findIndex((heat) => heat.id === id);
  const { en, zh } = wordBreach({ ...violation, heat: index < 0 ? undefined : index });
  const text = index < 0 ? { en: `The new heat: ${en}`, zh: `新炉次：${zh}` } : { en, zh };
  return after.days.length > 1 ? withItsDay({ ...violation, text }).text : text;
}
