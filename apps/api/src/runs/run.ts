import { required } from "@heatplan/common";
import {
  listRuns,
  MOST_OPEN_RUNS,
  planDefaults,
  readRun,
  replan,
  RUN_STATUSES,
  startRun,
  stopRun,
} from "@heatplan/plant";
import type { FurnaceDay, PlanDefaults, Run } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import type { Context } from "../core/context.ts";
import { enumOf, GoalEnum } from "../core/enums.ts";
import { pageArgs, pageType } from "../core/page.ts";
import { attempt, payload, type Outcome } from "../core/payload.ts";
import { WeightsInput } from "../core/weights.ts";
import { MethodEnum, PlanRequestType, PlanStartEnum } from "../plans/plan-request.ts";
import { PlanType } from "../plans/plan.ts";

const RunStatusEnum = enumOf(
  "PlanRunStatus",
  "A run that is stopped while it searches is FINISHED, with its best plan so far.",
  RUN_STATUSES,
);

const RunType = builder.objectRef<Run>("PlanRun").implement({
  description: "One search for a plan. Follow it with `planRunEvents`.",
  fields: (t) => ({
    id: t.exposeID("id"),
    status: t.expose("status", { type: RunStatusEnum }),
    request: t.expose("request", { type: PlanRequestType }),
    startedBy: t.exposeString("startedBy"),
    createdAt: t.expose("createdAt", { type: "DateTime" }),
    basePlanId: t.id({
      nullable: true,
      description: "The draft that it plans again.",
      resolve: ({ request }) => request.basePlanId,
    }),
    stopRequested: t.exposeBoolean("stopRequested"),
    plan: t.field({
      type: PlanType,
      nullable: true,
      description: "Null until the run has finished.",
      resolve: ({ planId }) => planId,
    }),
  }),
});

const FurnaceDayType = builder.objectRef<FurnaceDay>("FurnaceDay").implement({
  description: "What a furnace offers on a date, its dated changes applied.",
  fields: (t) => ({
    code: t.exposeString("code"),
    heats: t.exposeInt("heats", { description: "For the whole day, released ones included." }),
    releasedHeats: t.exposeInt("releasedHeats"),
    capacityKg: t.exposeFloat("capacityKg"),
  }),
});

const PlanDefaultsType = builder.objectRef<PlanDefaults>("PlanDefaults").implement({
  fields: (t) => ({
    date: t.expose("date", { type: "Date" }),
    days: t.exposeInt("days"),
    moldingFrom: t.expose("moldingFrom", {
      type: "Date",
      nullable: true,
      description: "With molding, the day on which these days' first molds are made: release them by then.",
    }),
    isWorkingDay: t.exposeBoolean("isWorkingDay"),
    furnaces: t.expose("furnaces", { type: [FurnaceDayType] }),
  }),
});

const RunFilter = builder.inputType("PlanRunFilter", {
  fields: (t) => ({ statuses: t.field({ type: [RunStatusEnum] }) }),
});

builder.queryFields((t) => ({
  planRun: t.field({
    type: RunType,
    nullable: true,
    description: "A run. It is kept for a week after it ends; its plan is kept longer.",
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, { plant, actor }) => readRun(plant, actor, id),
  }),
  planRuns: t.field({
    type: pageType(RunType),
    description: "Runs, the newest first.",
    args: { filter: t.arg({ type: RunFilter }), ...pageArgs },
    resolve: (_, query, { plant, actor }) => listRuns(plant, actor, query),
  }),
  planDefaults: t.field({
    type: PlanDefaultsType,
    description:
      "What a run would use on a date; without one, on the first working day that has nothing released or has forecast heats.",
    args: { date: t.arg({ type: "Date" }) },
    resolve: (_, { date }, { plant, actor }) => planDefaults(plant, actor, date),
  }),
}));

const FurnaceSettingInput = builder.inputType("FurnaceSettingInput", {
  description: "Other figures for a furnace in this run. Its outages and dated limits still hold.",
  fields: (t) => ({
    code: t.string({ required: true }),
    heats: t.int({ description: "A day, released ones included." }),
    capacityKg: t.float({ description: "A release is checked against the furnace's real capacity." }),
  }),
});

const RunStartInput = builder.inputType("PlanRunStartInput", {
  fields: (t) => ({
    date: t.field({ type: "Date", description: "By default that of `planDefaults`." }),
    days: t.int({ description: "Calendar days, 1 to 90. By default 1." }),
    startFrom: t.field({
      type: PlanStartEnum,
      description:
        "By default SCHEDULE, unless the method, the goal, the weights or a date beyond the forecast rule it out.",
    }),
    method: t.field({ type: MethodEnum }),
    goal: t.field({ type: GoalEnum, description: "By default the plant's. One day from scratch has none." }),
    weights: t.field({
      type: WeightsInput,
      description: "By default the plant's. Only a manager may release a plan made with others.",
    }),
    furnaces: t.field({ type: [FurnaceSettingInput] }),
    seed: t.int(),
    timeLimitSeconds: t.float({
      description:
        "0.1 to 600. Without one the run ends by proof or by work, and the same data gives the same plan.",
    }),
  }),
});

const ReplanInput = builder.inputType("PlanReplanInput", {
  fields: (t) => ({ planId: t.id({ required: true }) }),
});
const RunStopInput = builder.inputType("PlanRunStopInput", {
  fields: (t) => ({ runId: t.id({ required: true }) }),
});
const RunPayload = payload("PlanRunPayload", "run", RunType);

function withRun({ plant, actor }: Context, action: () => Promise<string>): Promise<Outcome<Run>> {
  return attempt(async () => required(await readRun(plant, actor, await action()), "the run"));
}

builder.mutationFields((t) => ({
  planRunStart: t.field({
    type: RunPayload,
    description: `Queues a run on the data as it is now. One user or key may have ${MOST_OPEN_RUNS} runs waiting or running.`,
    args: { input: t.arg({ type: RunStartInput, required: true }) },
    resolve: (_, { input }, context) => withRun(context, () => startRun(context.plant, context.actor, input)),
  }),
  planReplan: t.field({
    type: RunPayload,
    description:
      "Queues a run with a draft's settings and, unless it was a trial of others, the plant's present weights and goal, around its pins and without its excluded lines. It makes a new draft. A partly released plan is planned again from its next unreleased day.",
    args: { input: t.arg({ type: ReplanInput, required: true }) },
    resolve: (_, { input }, context) =>
      withRun(context, () => replan(context.plant, context.actor, input.planId)),
  }),
  planRunStop: t.field({
    type: RunPayload,
    description: "Ends a run with its best plan so far.",
    args: { input: t.arg({ type: RunStopInput, required: true }) },
    resolve: (_, { input }, context) =>
      withRun(context, () => stopRun(context.plant, context.actor, input.runId)),
  }),
}));
