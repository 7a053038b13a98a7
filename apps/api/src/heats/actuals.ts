import { correctHeat, reopenHeat, reportHeat, withdrawHeat } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { attempt, payload } from "../core/payload.ts";
import { HeatType } from "./heat.ts";

const HeatPayload = payload("HeatPayload", "heat", HeatType);

const LineCountInput = builder.inputType("LineCountInput", {
  description: "One line's totals in the heat. Pieces that are neither good nor scrap were not poured.",
  fields: (t) => ({
    orderLine: t.id({ required: true }),
    goodPieces: t.int({ required: true }),
    scrapPieces: t.int({ required: true }),
  }),
});

const ActualsInput = builder.inputType("ActualsInput", {
  description: "What was poured in one heat.",
  fields: (t) => ({
    number: t.int({ required: true }),
    version: t.int({ required: true }),
    items: t.field({ type: [LineCountInput] }),
    reason: t.string({ description: "Kept in the heat's history." }),
  }),
});

const ReopenInput = builder.inputType("HeatReopenInput", {
  description: "The heat whose report is taken back.",
  fields: (t) => ({
    number: t.int({ required: true }),
    version: t.int({ required: true }),
    reason: t.string(),
  }),
});

const WithdrawInput = builder.inputType("HeatWithdrawInput", {
  description: "The heat that will not be poured, and why.",
  fields: (t) => ({ number: t.int({ required: true }), reason: t.string({ required: true }) }),
});

builder.mutationFields((t) => ({
  heatReport: t.field({
    type: HeatPayload,
    description:
      "Reports a heat of today or earlier as poured; lines that are not listed, as planned. Scrap and unpoured pieces are open again. A repeat changes nothing.",
    args: { input: t.arg({ type: ActualsInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => reportHeat(plant, actor, input)),
  }),
  heatCorrect: t.field({
    type: HeatPayload,
    description:
      "Replaces the listed lines' counts in a poured heat, also for scrap found later. A repeat changes nothing.",
    args: { input: t.arg({ type: ActualsInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => correctHeat(plant, actor, input)),
  }),
  heatReopen: t.field({
    type: HeatPayload,
    description: "Takes a heat's report back, so that it is released and unreported again.",
    args: { input: t.arg({ type: ReopenInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => reopenHeat(plant, actor, input)),
  }),
  heatWithdraw: t.field({
    type: HeatPayload,
    description: "Withdraws an unpoured heat for good. Its pieces, flasks and furnace slot are free again.",
    args: { input: t.arg({ type: WithdrawInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => withdrawHeat(plant, actor, input)),
  }),
}));
