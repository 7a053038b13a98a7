/** What a stored plan comes to, worked out from its snapshot. */
import { figure, type Text } from "@heatplan/common";
import { checkSchedule, OPTIMAL_GAP, type RuleName, type Violation } from "@heatplan/solver";
import { narrowedTo, type RankedProblem } from "../book/ranked-problem.ts";
import type { Plant } from "../core/plant.ts";
import { describeDays } from "../heats/described-heat.ts";
import type { LapsedPin, PlanContent, PlanRecord } from "./plan-record.ts";
import type { PlannedDay } from "./planned-heat.ts";
import type { Plan, Release } from "./read-plans.ts";
import { loadSnapshot } from "./snapshots.ts";

export interface PlanQuality {
  /** No plan has a higher objective. */
  bound: number;
  /** The most by which the best possible plan can be better, as a share of the bound. */
  gap: number;
  /** Proven within 0.01 %. */
  optimal: boolean;
  /** The bound holds only for plans that keep the pins. */
  withPins: boolean;
}

export interface PinCost {
  /** Of the objective of the best plan without pins. */
  share: number;
  /** Less weight poured; below 0 when the pins made the heats heavier. */
  pouredKg: number;
}

/** No edit can reach a released day, so these no longer bind it. */
const DRAFT_RULES: readonly RuleName[] = ["excluded-lines", "pinned-pieces", "minimum-charge"];

export async function daysOf(plant: Plant, plan: PlanRecord): Promise<PlannedDay[]> {
  return describeDays(await loadSnapshot(plant.db, plan.snapshotId), plan.content.days);
}

/** What a draft still lacks: pieces that are pinned but not planned, a heat under its minimum charge. */
export async function warningsOf(plant: Plant, plan: Plan): Promise<Violation[]> {
  return checkContent(await loadSnapshot(plant.db, plan.snapshotId), plan.content, plan.releases);
}

/** What the run left out that the planner would expect in the draft. */
export function noticesOf({ request, search }: PlanRecord): Text[] {
  const waiting = search.waitingHeats ? [waitingText(search.waitingHeats)] : [];
  return [...(request.lapsedPins ?? []).map(lapseText), ...waiting];
}

function lapseText({ order, pieces, keptPieces, isHeld }: LapsedPin): Text {
  if (keptPieces > 0) {
    const [from, to] = [pieces, keptPieces].map(figure);
    return {
      en: `The pin of ${order} was cut from ${from} to ${to}: no more pieces are open.`,
      zh: `${order} 的锁定已从 ${from} 件减为 ${to} 件：待排数量只剩这些。`,
    };
  }
  const cause = isHeld
    ? { en: "the line is on hold", zh: "该订单行已暂停" }
    : { en: "the line has no pieces left that can be planned", zh: "该订单行已没有可排产的件数" };
  return { en: `The pin of ${order} was dropped: ${cause.en}.`, zh: `${order} 的锁定已取消：${cause.zh}。` };
}

function waitingText(count: number): Text {
  const heats = count === 1 ? "1 heat of the schedule waits" : `${count} heats of the schedule wait`;
  return {
    en: `${heats} for the order of a held date. Plan again when it is in, or on the day that the work must begin.`,
    zh: `排程中有 ${count} 个炉次在等待保留日期的订单。请在订单录入后，或在必须开工的当天重新排产。`,
  };
}

/** An edit of one day can break a rule on another, so in a plan of several days each text names its day. */
export function checkContent(
  ranked: RankedProblem,
  { days, pinnedLines, excluded }: PlanContent,
  releases: readonly Release[],
): Violation[] {
  const released = new Set(releases.map((release) => release.date));
  const problem = { ...narrowedTo(ranked, days), pinnedPieces: pinnedLines, excluded };
  const violations = checkSchedule(problem, days).filter(
    ({ rule, date = "" }) => !(released.has(date) && DRAFT_RULES.includes(rule)),
  );
  return days.length > 1 ? violations.map(withItsDay) : violations;
}

export function withItsDay(violation: Violation): Violation {
  const { date, text } = violation;
  return { ...violation, text: { en: `On ${date}: ${text.en}`, zh: `${date}：${text.zh}` } };
}

export function gapOf(objective: number, bound: number): number {
  return bound > 0 ? Math.max(0, 1 - objective / bound) : 0;
}

export function qualityOf({ search: { proof, unpinned }, totals }: PlanRecord): PlanQuality | null {
  if (!proof) return null;
  // An edit may have dropped a pin, after which only the bound without pins is sure to hold.
  const edited = Math.abs(totals.objective - proof.objective) > 1e-6 * Math.max(1, proof.objective);
  const { bound } = edited ? (unpinned ?? proof) : proof;
  const gap = gapOf(totals.objective, bound);
  return { bound, gap, optimal: gap <= OPTIMAL_GAP, withPins: unpinned !== undefined && !edited };
}

/** As the run found it: what is edited afterwards is not the pins' doing. */
export function pinCostOf({ search: { proof, unpinned } }: PlanRecord): PinCost | null {
  if (!proof || !unpinned) return null;
  return { share: gapOf(proof.objective, unpinned.objective), pouredKg: unpinned.pouredKg - proof.pouredKg };
}
