/** Whether a draft's pins can hold, and whether they do. */
import { figure } from "@heatplan/common";
import { completeDays, ProblemError, solve, type Heat, type Problem } from "@heatplan/solver";
import { narrowedTo, type RankedProblem } from "../book/ranked-problem.ts";
import { Refusal, refuse } from "../core/refusal.ts";
import { bareHeat } from "../heats/described-heat.ts";
import { dayOf } from "./plan-day.ts";
import type { DraftDay, PlanContent } from "./plan-record.ts";
import { piecesByLine } from "./planned-heat.ts";

/** The search has little more than the pinned lines before it. */
const PINS_WORK = 0.1;

/** The pinned heats, and the washes that they need. */
export function pinnedHeatsOf(problem: Problem, { date, heats }: DraftDay): (Heat & { id?: string })[] {
  const pinned = { date, heats: heats.filter((heat) => heat.pinned) };
  return completeDays({ ...problem, molding: undefined }, [pinned]).flatMap((day) => day.heats);
}

function unmetPins({ pinnedLines }: PlanContent, day: DraftDay): PlanContent["pinnedLines"] {
  const planned = piecesByLine([day]);
  return pinnedLines.filter(({ order, pieces }) => (planned.get(order) ?? 0) < pieces);
}

/** Other lines may bring a heat up to its minimum charge, so that is left to the run. */
export async function refuseClashingPins(snapshot: RankedProblem, content: PlanContent): Promise<void> {
  const day = dayOf(content, null);
  if (unmetPins(content, day).length === 0) return;
  const { pinnedLines } = content;
  const orders = pinnedLines.map(({ order }) => order);
  const pinnedHeats = pinnedHeatsOf(snapshot.problem, day).map(bareHeat);
  const problem = narrowedTo(snapshot, [{ date: day.date, heats: pinnedHeats }], orders);
  const furnaces = problem.furnaces?.map((furnace) => ({ ...furnace, minChargeKg: undefined }));
  try {
    await solve({ ...problem, furnaces, pinnedHeats, pinnedPieces: pinnedLines }, { work: PINS_WORK });
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const pins = pinnedLines.map(({ order, pieces }) => `${order} × ${figure(pieces)}`);
    const beside =
      pinnedHeats.length > 0
        ? { en: " beside the pinned heats", zh: "在已锁定的炉次之外" }
        : { en: "", zh: "" };
    refuse("RULE_BROKEN", {
      en: `No room was found on ${day.date} for ${pins.join(", ")}${beside.en}. Pin fewer pieces, or take another pin away.`,
      zh: `${day.date} ${beside.zh}排不下 ${pins.join("、")}。请减少锁定件数，或解除其他锁定。`,
    });
  }
}

/** A pin says "this goes today", so the day is not released without it. */
export function refuseUnmetPins(content: PlanContent, day: DraftDay): void {
  const unmet = day.date === dayOf(content, null).date ? unmetPins(content, day) : [];
  if (unmet.length === 0) return;
  const planned = piecesByLine([day]);
  throw new Refusal(
    unmet.map(({ order, pieces }) => {
      const [wanted, held] = [pieces, planned.get(order) ?? 0].map(figure);
      const text = {
        en: `${order}: ${wanted} pinned, but ${held} in the day's heats. Plan again to bring them in, or unpin the line.`,
        zh: `${order}：锁定了 ${wanted} 件，当天的炉次中只有 ${held} 件。请重新排产，或解除锁定。`,
      };
      return { code: "RULE_BROKEN", text };
    }),
  );
}
