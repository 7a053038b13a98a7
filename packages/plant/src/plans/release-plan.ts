import { planRevisions } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { rank } from "../book/ranked-problem.ts";
import { hasMoreOpenLines } from "../book/read-open-lines.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { may, permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { Refusal, refuse, requireVersion } from "../core/refusal.ts";
import { readSettings, type Settings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { amendForecast, changeSchedule } from "../forecast/adopt.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import { latestForecast } from "../forecast/forecast.ts";
import type { Outcome } from "../forecast/what-would-change.ts";
import { bookHeats } from "../heats/book-heats.ts";
import { describeDays } from "../heats/described-heat.ts";
import { gradeAmong } from "../heats/name-grade.ts";
import { OutOfMemory } from "../jobs/threads.ts";
import { endReleasedMoves } from "../moves/store-moves.ts";
import { afterRelease, draftOutcome } from "./draft-outcome.ts";
import { refuseUnmetPins } from "./pins.ts";
import { dayOf } from "./plan-day.ts";
import { followsPolicy } from "./plan-policy.ts";
import { requirePlan, type DraftDay, type PlanRecord } from "./plan-record.ts";
import { releasesOfPlan, type Release } from "./read-plans.ts";
import { checkRelease } from "./release-check.ts";

const releaseInput = z.object({
  planId: z.string(),
  date: fields.date.nullish(),
  version: z.int().nullish(),
});

/** The schedule of more open lines takes too long for the shop to wait. The forecast then follows the release. */
export const RELEASE_LIMITS = { scheduledLines: 50_000 };

type ReleaseInput = z.output<typeof releaseInput>;

/**
 * Makes one day of a draft the plant's plan, wholly or not at all, and the schedule that the draft showed the
 * forecast. Resolves to the plan's id.
 */
export async function releasePlan(
  plant: Plant,
  actor: Actor,
  raw: z.input<typeof releaseInput>,
): Promise<string> {
  permit(actor, "RELEASE");
  const input = validate(releaseInput, raw);
  const releaseAlone = (): Promise<string> => change(plant, actor, (work) => release(plant, work, input));
  const isHuge = await hasMoreOpenLines(plant.db, RELEASE_LIMITS.scheduledLines);
  if (isHuge || !(await latestForecast(plant))) return releaseAlone();
  try {
    return await changeSchedule(
      plant,
      actor,
      (current) => prepare(plant, current, input),
      (work, { version, outcome }) => release(plant, work, { ...input, version }, outcome),
    );
  } catch (err) {
    if (err instanceof Refusal && !(err instanceof OutOfMemory)) throw err;
    // The shop must get its heats even while no schedule can be worked out.
    plant.logger.error({ err }, "could not work out what a release changes");
    return releaseAlone();
  }
}

async function prepare(
  plant: Plant,
  current: CurrentSchedule,
  { planId, date, version }: ReleaseInput,
): Promise<{ version: number; outcome: Outcome | undefined }> {
  const plan = await requirePlan(plant.db, planId);
  const day = dayOf(plan.content, date);
  const releases = await releasesOfPlan(plant.db, plan.id);
  const isReleased = releases.some((release) => release.date === day.date);
  const outcome = isReleased ? undefined : await draftOutcome(plant, current, plan, day);
  return {
    version: version ?? plan.version,
    outcome: outcome && afterRelease(outcome, day.date, day.heats.length),
  };
}

async function release(
  plant: Plant,
  work: Change,
  { planId, date, version }: ReleaseInput,
  outcome?: Outcome,
): Promise<string> {
  const plan = await requirePlan(work.tx, planId);
  const day = dayOf(plan.content, date);
  const releases = await releasesOfPlan(work.tx, plan.id);
  const earlier = releases.find((release) => release.date === day.date);
  if (earlier) {
    refuseUnlessRepeated(earlier, work.actor);
    return plan.id;
  }
  requireVersion(plan, version ?? plan.version);
  await releaseDay(work, await readSettings(plant, work.tx), plan, day);
  if (!outcome) {
    await amendForecast(work, (projection) => ({
      ...projection,
      heats: projection.heats.filter((heat) => heat.date !== day.date),
    }));
  }
  return plan.id;
}

async function releaseDay(
  current: Change,
  settings: Settings,
  plan: PlanRecord,
  day: DraftDay,
): Promise<void> {
  if (!followsPolicy(plan.request, settings) && !may(current.actor, "SET_POLICY")) {
    refuse("NEEDS_MANAGER", {
      en: "This draft was made with other weights or another goal than the plant has now. Plan again with the plant's, or ask a manager to release it.",
      zh: "此草案使用的权重或目标与工厂当前设置不同。请按工厂设置重新排产，或请经理下达。",
    });
  }
  refuseUnmetPins(plan.content, day);
  const problem = await checkRelease(current.tx, settings, plan.request, day);
  const heats = describeDays(rank(problem), [day]).flatMap((described) => described.heats);
  for (const heat of heats) {
    // The grade may have left its family, or been respelled, since it was named.
    const grades = problem.families.find(({ code }) => code === heat.family)?.grades ?? [];
    if (heat.meltGrade) heat.meltGrade = gradeAmong(grades, heat.meltGrade, heat.family);
  }
  const heatNumbers = await bookHeats(current, plan.id, day.date, heats);
  await endReleasedMoves(current, day.date, day.heats);
  await current.tx.delete(planRevisions).where(eq(planRevisions.planId, plan.id));
  current.audit({
    subject: "plan",
    key: String(plan.number),
    action: "release",
    after: { date: day.date, heatNumbers, weights: plan.request.weights },
  });
  current.touch("PLANS");
}

/** The same request again succeeds and does nothing. Anyone else learns who was first. */
function refuseUnlessRepeated({ date, releasedById, releasedBy, heats }: Release, actor: Actor): void {
  if (heats.every((heat) => heat.status === "withdrawn")) {
    refuse("WRONG_STATE", {
      en: `This plan's heats for ${date} were released and then withdrawn. Plan the day again.`,
      zh: `此计划 ${date} 的炉次已下达并被撤回。请重新排产。`,
    });
  }
  if (releasedById === actor.id) return;
  refuse("WRONG_STATE", {
    en: `${releasedBy} has already released this plan for ${date}. Nothing was released twice.`,
    zh: `${releasedBy} 已下达此计划 ${date} 的炉次，未重复下达。`,
  });
}
