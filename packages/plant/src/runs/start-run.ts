import { required, type CalendarDate } from "@heatplan/common";
import { runs } from "@heatplan/db";
import { and, eq, inArray, sql } from "drizzle-orm";
import type { z } from "zod";
import { familiesOf, problemOf } from "../book/problem-of.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { sendSignal } from "../core/signals.ts";
import { validate } from "../core/validate.ts";
import { readGroundwork, type Groundwork } from "../forecast/compute.ts";
import { scheduleRequest, standingHeats } from "../forecast/forecast-problem.ts";
import { isCurrent } from "../forecast/status.ts";
import { enqueue } from "../jobs/queue.ts";
import { withFurnaceSettings } from "../plans/furnace-settings.ts";
import { requirePlan, type PlanRecord, type PlanRequest } from "../plans/plan-record.ts";
import { releasesOfPlan, type Release } from "../plans/read-plans.ts";
import { storeRunStart } from "../plans/run-schedule.ts";
import { storeSnapshot } from "../plans/snapshots.ts";
import { carriedFrom, lapsedPins } from "./carried.ts";
import { withLiningsAfter } from "./earlier-days.ts";
import { SOLVE_TASK } from "./run-record.ts";
import { refuseFullDays, refuseUnfitRequest, requestOf, runInput } from "./run-request.ts";

/** Queued or running, for one user or key. */
export const MOST_OPEN_RUNS = 5;

/** Stores the problem as it stands and queues its run, in one transaction. Resolves to the run's id. */
export async function startRun(plant: Plant, actor: Actor, raw: z.input<typeof runInput>): Promise<string> {
  permit(actor, "PLAN");
  const input = validate(runInput, raw);
  const groundwork = await readGroundwork(plant);
  return queueRun(plant, actor, groundwork, requestOf(groundwork.book, input, groundwork.last));
}

/**
 * Plans a draft's days again on today's data, around its pins and without its excluded lines. Unless the draft was
 * a trial of others, that is under the plant's present weights and goal. The draft stays.
 */
export async function replan(plant: Plant, actor: Actor, planId: string): Promise<string> {
  permit(actor, "PLAN");
  const plan = await requirePlan(plant.db, planId);
  const groundwork = await readGroundwork(plant);
  const { today, weights, goal } = groundwork.book.settings;
  const base = restOf(plan, await releasesOfPlan(plant.db, plan.id), today);
  const request = { ...base.request, ...(!base.request.isTrial && { weights, goal }), basePlanId: base.id };
  refuseUnfitRequest(groundwork.book, request);
  return queueRun(plant, actor, groundwork, request, base);
}

/** Once its first day is released or past, a plan's pins are spent, and it goes on from the next day that waits. */
function restOf(plan: PlanRecord, releases: readonly Release[], today: CalendarDate): PlanRecord {
  const released = new Set(releases.map((release) => release.date));
  if (plan.date >= today && !released.has(plan.date)) return plan;
  const { days, excluded } = plan.content;
  const next = days.find(({ date, heats }) => date >= today && heats.length > 0 && !released.has(date));
  const { date } = next ?? plan;
  const rest = days.filter((day) => day.date >= date).map((day) => ({ date: day.date, heats: [] }));
  return {
    ...plan,
    request: { ...plan.request, date, days: rest.length },
    content: { days: rest, pinnedLines: [], excluded },
  };
}

async function queueRun(
  plant: Plant,
  actor: Actor,
  { book, last }: Groundwork,
  request: PlanRequest,
  base?: PlanRecord,
): Promise<string> {
  refuseFullDays(book, request);
  const asked = {
    ...problemOf(withFurnaceSettings(book, request.furnaces), request.date),
    weights: request.weights,
  };
  const problem =
    request.startFrom === "schedule" ? withLiningsAfter(asked, standingHeats(book, last)) : asked;
  return plant.db.transaction(async (tx) => {
    await refuseTooManyRuns(tx, actor);
    const snapshotId = await storeSnapshot(tx, problem, book.lines);
    const carried = base && carriedFrom(base, problem, snapshotId);
    const [run] = await tx
      .insert(runs)
      .values({
        snapshotId,
        request: { ...request, lapsedPins: base && lapsedPins(base, problem, book), carried },
        startedById: actor.id,
        startedBy: actor.name,
      })
      .returning({ id: runs.id });
    const { id } = required(run, "the new run");
    if (request.startFrom === "schedule") {
      const { revision, today } = book.settings;
      const start = { ...scheduleRequest(book, last), isCurrent: isCurrent(last, book.settings) };
      start.problem = { ...start.problem, families: familiesOf(book, request.furnaces) };
      await storeRunStart(tx, id, { revision, date: today, adoptions: last?.adoptions ?? 0 }, start);
    }
    await enqueue(tx, SOLVE_TASK, id);
    await sendSignal(tx, { topics: ["RUNS"] });
    return id;
  });
}

async function refuseTooManyRuns(tx: Reader, actor: Actor): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`runs of ${actor.id}`}))`);
  const open = await tx.$count(
    runs,
    and(eq(runs.startedById, actor.id), inArray(runs.status, ["queued", "running"])),
  );
  if (open < MOST_OPEN_RUNS) return;
  refuse("LIMIT", {
    en: `You have ${open} runs waiting or running, which is the limit. Wait for one to end, or stop one.`,
    zh: `您已有 ${open} 个运算在排队或进行中，达到上限。请等待其结束，或先停止一个。`,
  });
}
