import { applySetup, needsSetup, readSetup, type GradeProposal, type Setup } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { GoalEnum } from "../core/enums.ts";
import { attempt } from "../core/payload.ts";
import { PlantType } from "../core/plant.ts";
import { PlantPayload } from "../master-data/plant-settings.ts";
import { BacklogType } from "../master-data/shared.ts";

builder.objectField(PlantType, "needsSetup", (t) =>
  t.boolean({
    description: "True until it has an order line and a furnace.",
    resolve: (_, __, { plant }) => needsSetup(plant),
  }),
);

const ProposalType = builder.objectRef<GradeProposal>("GradeProposal").implement({
  description: "A grade in no family, and a family for it. Near equivalents get the same one.",
  fields: (t) => ({
    grade: t.exposeString("grade"),
    family: t.exposeString("family", { description: "The code of an existing family, or of one to make." }),
    backlog: t.expose("backlog", { type: BacklogType }),
  }),
});

const SetupType = builder.objectRef<Setup>("Setup").implement({
  description: "What stands between the imported lines and a first plan.",
  fields: (t) => ({
    proposals: t.expose("proposals", { type: [ProposalType] }),
    castingsWithoutMoldsPerDay: t.exposeInt("castingsWithoutMoldsPerDay"),
    heaviestMoldKg: t.exposeFloat("heaviestMoldKg", {
      description: "Among the open lines; 0 when there are none.",
    }),
  }),
});

builder.queryField("setup", (t) =>
  t.field({
    type: SetupType,
    description: "Proposals for the guided set-up.",
    resolve: (_, __, { plant, actor }) => readSetup(plant, actor),
  }),
);

const FurnaceInput = builder.inputType("SetupFurnaceInput", {
  description: "A first furnace, which melts any family.",
  fields: (t) => ({
    code: t.string({ required: true }),
    capacityKg: t.float({ required: true }),
    heatsPerDay: t.int({ required: true }),
  }),
});

const GradeInput = builder.inputType("SetupGradeInput", {
  description: "A family that does not exist is made, and follows the furnaces.",
  fields: (t) => ({ grade: t.string({ required: true }), family: t.string({ required: true }) }),
});

const ApplyInput = builder.inputType("SetupApplyInput", {
  description: "The answers of the guided set-up. Each may be left out.",
  fields: (t) => ({
    name: t.string({ description: "The plant's." }),
    timeZone: t.string(),
    goal: t.field({ type: GoalEnum, description: "Only a manager may give it. ON_TIME suits most plants." }),
    furnace: t.field({ type: FurnaceInput }),
    grades: t.field({ type: [GradeInput] }),
    moldsPerDay: t.int({ description: "For every casting that has none." }),
  }),
});

builder.mutationField("setupApply", (t) =>
  t.field({
    type: PlantPayload,
    description: "Adds a furnace, puts grades in families and fills in molds a day, all or nothing.",
    args: { input: t.arg({ type: ApplyInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => applySetup(plant, actor, input)),
  }),
);
