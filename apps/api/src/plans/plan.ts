import {
  daysOf,
  listPlans,
  noticesOf,
  pinCostOf,
  PLAN_SORTS,
  PLAN_STANDINGS,
  PLAN_STATUSES,
  progressOf,
  qualityOf,
  readPlans,
  warningsOf,
} from "@heatplan/plant";
import type { Page, PinCost, Plan, PlanProgress, PlanQuality } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { pageArgs } from "../core/page.ts";
import { PlanDayType, ReleaseType } from "./plan-day.ts";
import { PlanRequestType } from "./plan-request.ts";
import { PlanTotalsType } from "./planned-heat.ts";

const PlanStatusEnum = enumOf("PlanStatus", "A plan is RELEASED once any of its days is.", PLAN_STATUSES);
const PlanSortEnum = enumOf(
  "PlanSort",
  "NEWEST: the last made first. DATE: the latest plan date first.",
  PLAN_SORTS,
);
const StopCauseEnum = enumOf(
  "StopCause",
  "What ended a search: a proof, its work budget, the clock, or a planner.",
  ["proof", "work", "time", "stop"],
);

const PlanStandingEnum = enumOf(
  "PlanStanding",
  "RELEASED: all its heats are with the shop. WITHDRAWN: some were, and none is now.",
  PLAN_STANDINGS,
);

const PlanProgressType = builder.objectRef<PlanProgress>("PlanProgress").implement({
  description: "How much of a plan is with the shop. What was withdrawn does not count.",
  fields: (t) => ({
    standing: t.expose("standing", { type: PlanStandingEnum }),
    days: t.exposeInt("days", { description: "The days that have heats." }),
    releasedDays: t.exposeInt("releasedDays"),
    releasedHeats: t.exposeInt("releasedHeats"),
  }),
});

const PlanQualityType = builder.objectRef<PlanQuality>("PlanQuality").implement({
  description: "How close a plan is proven to be to the best possible one.",
  fields: (t) => ({
    bound: t.exposeFloat("bound", { description: "No plan on the same data has a higher objective." }),
    gap: t.exposeFloat("gap", {
      description: "The objective's shortfall against the bound, as a share of it.",
    }),
    optimal: t.exposeBoolean("optimal", { description: "The gap is at most 0.01 %." }),
    withPins: t.exposeBoolean("withPins", { description: "The bound holds for plans that keep the pins." }),
  }),
});

const PinCostType = builder.objectRef<PinCost>("PinCost").implement({
  description: "What a plan gives up against the best one found without pins and exclusions.",
  fields: (t) => ({
    share: t.exposeFloat("share", { description: "Of the objective." }),
    pouredKg: t.exposeFloat("pouredKg", { description: "Below 0 when the pinned plan pours more." }),
  }),
});

const PinnedLine = builder.objectRef<Plan["content"]["pinnedLines"][number]>("PinnedLine").implement({
  description: "The plan's first day must hold at least these pieces of the line.",
  fields: (t) => ({ order: t.exposeID("order"), pieces: t.exposeInt("pieces") }),
});

/** A field of this type may resolve to a plan's id. Nothing is cached: one request may edit a plan twice. */
export const PlanType = builder.loadableObjectRef("Plan", {
  load: (ids: string[], { plant, actor }) => readPlans(plant, actor, ids),
  sort: (plan: Plan) => plan.id,
  loaderOptions: { cache: false },
});

PlanType.implement({
  description: "One or more days of heats, as a run made them and planners edited them.",
  fields: (t) => ({
    id: t.exposeID("id"),
    number: t.exposeInt("number", { description: "What people call the plan." }),
    version: t.exposeInt("version"),
    date: t.expose("date", { type: "Date", description: "Its first day." }),
    status: t.field({
      type: PlanStatusEnum,
      resolve: ({ releases }) => (releases.length > 0 ? "released" : "draft"),
    }),
    progress: t.field({ type: PlanProgressType, resolve: progressOf }),
    releases: t.expose("releases", { type: [ReleaseType] }),
    createdBy: t.exposeString("createdBy"),
    createdAt: t.expose("createdAt", { type: "DateTime" }),
    request: t.expose("request", { type: PlanRequestType }),
    totals: t.expose("totals", { type: PlanTotalsType }),
    quality: t.field({
      type: PlanQualityType,
      nullable: true,
      description: "Null for several days.",
      resolve: qualityOf,
    }),
    searchSeconds: t.float({ resolve: ({ search }) => search.seconds }),
    stoppedBy: t.field({ type: StopCauseEnum, nullable: true, resolve: ({ search }) => search.stoppedBy }),
    canUndo: t.exposeBoolean("canUndo"),
    lastEdit: t.string({
      nullable: true,
      description: "What `planUndo` would take back, in words.",
      resolve: ({ lastEdit }, _, { locale }) => lastEdit?.[locale],
    }),
    isSuperseded: t.exposeBoolean("isSuperseded", {
      description: "A draft whose first day has since been released from another plan.",
    }),
    pinnedLines: t.field({ type: [PinnedLine], resolve: ({ content }) => content.pinnedLines }),
    excludedLines: t.idList({ resolve: ({ content }) => content.excluded }),
    pinCost: t.field({
      type: PinCostType,
      nullable: true,
      description: "For one day that was planned around pins.",
      resolve: pinCostOf,
    }),
    basePlanId: t.id({
      nullable: true,
      description: "The draft whose pins it was made around.",
      resolve: ({ request }) => request.basePlanId,
    }),
    warnings: t.stringList({
      description: "Pinned pieces that the draft does not hold yet, and heats under their minimum charge.",
      resolve: async (plan, _, { plant, locale }) =>
        (await warningsOf(plant, plan)).map(({ text }) => text[locale]),
    }),
    notices: t.stringList({
      description: "Pins that lapsed when it was planned again, and heats that wait for a held date's order.",
      resolve: (plan, _, { locale }) => noticesOf(plan).map((text) => text[locale]),
    }),
    days: t.field({
      type: [PlanDayType],
      resolve: async (plan, _, { plant }) => (await daysOf(plant, plan)).map((day) => ({ ...day, plan })),
    }),
    day: t.field({
      type: PlanDayType,
      nullable: true,
      description: "The day with that date; without one, the first.",
      args: { date: t.arg({ type: "Date" }) },
      async resolve(plan, { date }, { plant }) {
        const day = (await daysOf(plant, plan)).find((day) => day.date === (date ?? plan.date));
        return day && { ...day, plan };
      },
    }),
  }),
});

const PlanPage = builder.objectRef<Page<Plan>>("PlanPage").implement({
  fields: (t) => ({ totalCount: t.exposeInt("totalCount"), nodes: t.expose("nodes", { type: [PlanType] }) }),
});

const PlanFilter = builder.inputType("PlanFilter", {
  fields: (t) => ({
    status: t.field({ type: PlanStatusEnum }),
    from: t.field({ type: "Date", description: "The earliest first day." }),
    to: t.field({ type: "Date", description: "The latest first day." }),
    superseded: t.boolean(),
    awaitingRelease: t.field({
      type: "Date",
      description:
        "Plans whose heats for this day could be released now: drafts that begin on it, and plans of which another day is released.",
    }),
  }),
});

builder.queryFields((t) => ({
  plan: t.field({
    type: PlanType,
    nullable: true,
    description: "A draft or a released plan.",
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_, { id }, { plant, actor }) => (await readPlans(plant, actor, [id]))[0],
  }),
  plans: t.field({
    type: PlanPage,
    description: "Drafts and released plans.",
    args: { filter: t.arg({ type: PlanFilter }), sort: t.arg({ type: PlanSortEnum }), ...pageArgs },
    resolve: (_, query, { plant, actor }) => listPlans(plant, actor, query),
  }),
}));
