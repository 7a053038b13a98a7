import {
  addWash,
  correctHeat,
  moveReleasedHeat,
  nameHeatGrade,
  reopenHeat,
  reportHeat,
  withdrawHeat,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { attempt, payload } from "../core/payload.ts";
import { ScrapReasonEnum } from "./departures.ts";
import { HeatType } from "./heat.ts";

const HeatPayload = payload("HeatPayload", "heat", HeatType);

const ScrapCauseInput = builder.inputType("ScrapCauseInput", {
  description: "Those of a line's scrap pieces that have one reason.",
  fields: (t) => ({
    reason: t.field({ type: ScrapReasonEnum, required: true }),
    pieces: t.int({ required: true }),
  }),
});

const AddedMoldsInput = builder.inputType("AddedMoldsInput", {
  description: "Molds that were poured beyond the plan, for any line of the heat's family.",
  fields: (t) => ({
    orderLine: t.id({ required: true }),
    molds: t.int({ required: true }),
    fromHeat: t.int({ description: "The heat that they were released in. They leave it." }),
  }),
});

const LineCountInput = builder.inputType("LineCountInput", {
  description: "One line's totals in the heat. Pieces that are neither good nor scrap were not poured.",
  fields: (t) => ({
    orderLine: t.id({ required: true }),
    goodPieces: t.int({ required: true }),
    scrapPieces: t.int({ required: true }),
    scrapCauses: t.field({ type: [ScrapCauseInput], description: "For all of the scrap, or some of it." }),
  }),
});

const ActualsInput = builder.inputType("ActualsInput", {
  description: "What was poured in one heat.",
  fields: (t) => ({
    number: t.int({ required: true }),
    version: t.int({ required: true }),
    items: t.field({ type: [LineCountInput] }),
    added: t.field({ type: [AddedMoldsInput], description: "All of them: a correction replaces the list." }),
    date: t.field({ type: "Date", description: "The day on which it was really poured." }),
    tappedKg: t.float({ description: "All metal that left the furnace, the pigged metal too." }),
    piggedKg: t.float(),
    failed: t.boolean({
      description:
        "It was melted and gave no good piece. Needs a reason. Lines that are not listed were not poured.",
    }),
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

const MoveInput = builder.inputType("HeatMoveInput", {
  description: "Where a released heat is melted instead. What is left out stays as it is.",
  fields: (t) => ({
    number: t.int({ required: true }),
    version: t.int({ required: true }),
    date: t.field({ type: "Date" }),
    furnace: t.string(),
    with: t.string({ description: "A tandem heat's second furnace." }),
    sequence: t.int({
      description:
        "It goes before the waiting heat that has this sequence. Left out, it goes as late as the melt order allows.",
    }),
    beyondLimits: t.boolean({
      description:
        "Takes what is otherwise refused with LIMIT: an extra heat, a day off, a light heat, too few flasks, a turn against the melt order, a day too soon or too late for its molds.",
    }),
    reason: t.string(),
  }),
});

const GradeInput = builder.inputType("HeatGradeInput", {
  description: "The grade that a released heat is melted to.",
  fields: (t) => ({
    number: t.int({ required: true }),
    version: t.int({ required: true }),
    grade: t.string({ description: "One of its family's. Left out, none is named." }),
  }),
});

const WashInput = builder.inputType("HeatWashInput", {
  description: "The heat that needs a wash.",
  fields: (t) => ({ number: t.int({ required: true }) }),
});

builder.mutationFields((t) => ({
  heatWashAdd: t.field({
    type: HeatPayload,
    description:
      "Releases a wash before a heat whose lining needs one, and gives that heat. A repeat changes nothing.",
    args: { input: t.arg({ type: WashInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => addWash(plant, actor, input)),
  }),
  heatMove: t.field({
    type: HeatPayload,
    description:
      "Moves an unpoured heat to another furnace, day or turn. It keeps its number, and linings get the washes that they then need. A repeat changes nothing.",
    args: { input: t.arg({ type: MoveInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => moveReleasedHeat(plant, actor, input)),
  }),
  heatGradeSet: t.field({
    type: HeatPayload,
    description: "Names the grade to melt in an unpoured heat, for its pour sheet.",
    args: { input: t.arg({ type: GradeInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => nameHeatGrade(plant, actor, input)),
  }),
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
