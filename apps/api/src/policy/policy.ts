import {
  estimatePolicy,
  listPolicyChanges,
  previewRanking,
  savePolicy,
  tryPolicy,
  type Policy,
  type PolicyChange,
  type RankedLine,
  type RankingPreview,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { GoalEnum } from "../core/enums.ts";
import { attempt } from "../core/payload.ts";
import { PlantType } from "../core/plant.ts";
import { PriorityType, WeightsInput, WeightsType } from "../core/weights.ts";
import { ComparisonType, FINGERPRINT } from "../decisions/comparison.ts";
import { PlantPayload } from "../master-data/plant-settings.ts";
import { EDIT, VERSION } from "../master-data/shared.ts";
import { OrderLineType } from "../orders/order-line.ts";

const CAP =
  "Days to the due date beyond this, early or overdue, count as this many in urgency. Null: no cap.";

builder.objectField(PlantType, "urgencyCapDays", (t) =>
  t.exposeInt("urgencyCapDays", {
    nullable: true,
    description: CAP,
    authScopes: { permission: "READ_PRIORITY" },
  }),
);

const PolicyType = builder.objectRef<Policy>("Policy").implement({
  description: "What a manager decides about ranking.",
  fields: (t) => ({
    weights: t.expose("weights", { type: WeightsType }),
    goal: t.expose("goal", { type: GoalEnum }),
    urgencyCapDays: t.exposeInt("urgencyCapDays", { nullable: true, description: CAP }),
  }),
});

const PolicyChangeType = builder.objectRef<PolicyChange>("PolicyChange").implement({
  description: "Who changed the policy, when, and from what to what.",
  fields: (t) => ({
    at: t.expose("at", { type: "DateTime" }),
    by: t.exposeString("by"),
    before: t.expose("before", { type: PolicyType }),
    after: t.expose("after", { type: PolicyType }),
  }),
});

const RankedLineType = builder.objectRef<RankedLine>("RankedLine").implement({
  description: "A line's place under the weights tried, and under the plant's. Places count from 1.",
  fields: (t) => ({
    line: t.expose("line", { type: OrderLineType }),
    priority: t.expose("priority", { type: PriorityType }),
    rank: t.exposeInt("rank"),
    currentRank: t.exposeInt("currentRank"),
  }),
});

const PreviewType = builder.objectRef<RankingPreview>("WeightsPreview").implement({
  description: "How other weights would rank the open lines.",
  fields: (t) => ({
    top: t.expose("top", { type: [RankedLineType] }),
    dropped: t.expose("dropped", {
      type: [RankedLineType],
      description: "Among the top lines now, and no longer then.",
    }),
    lineCount: t.exposeInt("lineCount"),
    movedCount: t.exposeInt("movedCount", { description: "Lines whose place changes." }),
  }),
});

builder.queryFields((t) => ({
  policyChanges: t.field({
    type: [PolicyChangeType],
    description: "The last 100 changes of the weights, the goal or the urgency cap, newest first.",
    resolve: (_, __, { plant, actor }) => listPolicyChanges(plant, actor),
  }),
  weightsPreview: t.field({
    type: PreviewType,
    description: "Ranks the open lines under other weights. Changes nothing.",
    args: {
      weights: t.arg({ type: WeightsInput, required: true }),
      urgencyCapDays: t.arg.int({ description: `${CAP} Left out: the plant's.` }),
      limit: t.arg.int({ defaultValue: 20, description: "How many top lines, at most 100." }),
    },
    resolve: (_, trial, { plant, actor }) => previewRanking(plant, actor, trial),
  }),
  policyOutcome: t.field({
    type: ComparisonType,
    description:
      "The coming weeks under another policy. What is left out is the plant's. Asking for other values cancels the caller's last question.",
    args: {
      weights: t.arg({ type: WeightsInput }),
      goal: t.arg({ type: GoalEnum }),
      urgencyCapDays: t.arg.int({ description: CAP }),
      estimate: t.arg.boolean({
        description: "A quick first answer, and not the forecast that saving would give.",
      }),
    },
    resolve: (_, { estimate, ...trial }, { plant, actor }) =>
      (estimate ? estimatePolicy : tryPolicy)(plant, actor, trial),
  }),
}));

const PolicyUpdateInput = builder.inputType("PolicyUpdateInput", {
  description: EDIT,
  fields: (t) => ({
    version: t.int({ required: true, description: `${VERSION} It is \`plant.version\`.` }),
    weights: t.field({ type: WeightsInput }),
    goal: t.field({ type: GoalEnum }),
    urgencyCapDays: t.int({ description: CAP }),
    fingerprint: t.string({ description: FINGERPRINT }),
  }),
});

builder.mutationField("policyUpdate", (t) =>
  t.field({
    type: PlantPayload,
    description: "Sets the plant's weights, goal or urgency cap, for every later plan and for the forecast.",
    args: { input: t.arg({ type: PolicyUpdateInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => savePolicy(plant, actor, input)),
  }),
);
