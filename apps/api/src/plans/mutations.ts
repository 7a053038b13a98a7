import {
  addHeat,
  excludeLine,
  moveHeat,
  movePieces,
  nameDraftGrade,
  pinHeat,
  pinLine,
  releasePlan,
  removeHeat,
  setPieces,
  swapHeats,
  undoEdit,
} from "@heatplan/plant";
import type { DraftEdit, DraftTarget } from "@heatplan/plant";
import type { InputFieldBuilder, InputFieldMap } from "@pothos/core";
import { builder, type SchemaTypes } from "../core/builder.ts";
import { attempt, payload } from "../core/payload.ts";
import { PlanType } from "./plan.ts";

const PlanPayload = payload("PlanPayload", "plan", PlanType);

const ORDER = { required: true, description: "The order line's id." } as const;

type Fields = InputFieldBuilder<SchemaTypes, "InputObject">;

/** The two ways to name a heat, of which an edit takes one. */
function heat(t: Fields, name = "heat", role = "The heat"): InputFieldMap {
  return {
    [`${name}Id`]: t.id({ description: `${role}, by its \`id\`.` }),
    [name]: t.int({ description: `${role}, by its \`index\`, in place of \`${name}Id\`.` }),
  };
}

/** A mutation whose input names a draft, its version and a day, beside its own `fields`. */
function editMutation<Input>(
  name: string,
  description: string,
  fields: (t: Fields) => InputFieldMap,
  edit: DraftEdit<Input>,
): void {
  const type = builder.inputType(`${name.replace(/^plan/, "Plan")}Input`, {
    fields: (t) => ({
      planId: t.id({ required: true }),
      version: t.int({
        required: true,
        description: "The version that the edit was made from. A stale one gives CONFLICT.",
      }),
      date: t.field({
        type: "Date",
        description:
          "The day to edit; by default that of the heat whose id is given, or else the plan's first.",
      }),
      ...fields(t),
    }),
  });
  builder.mutationField(name, (t) =>
    t.field({
      type: PlanPayload,
      description,
      args: { input: t.arg({ type, required: true }) },
      resolve(_, args, { plant, actor }) {
        // Pothos cannot work out the shape of generic fields; the edit validates its input.
        const { input } = args as unknown as { input: DraftTarget & Input };
        return attempt(() => edit(plant, actor, input));
      },
    }),
  );
}

editMutation(
  "planPiecesSet",
  "Adds a line to a heat, changes its pieces there, or with 0 takes it out. An emptied heat is dropped.",
  (t) => ({ ...heat(t), order: t.id(ORDER), pieces: t.int({ required: true }) }),
  setPieces,
);

editMutation(
  "planPiecesMove",
  "Moves pieces of a line to another heat of the same day.",
  (t) => ({
    ...heat(t, "fromHeat"),
    ...heat(t, "toHeat"),
    order: t.id(ORDER),
    pieces: t.int({ description: "By default, all that the heat holds." }),
  }),
  movePieces,
);

editMutation(
  "planHeatAdd",
  "Starts a heat of the line's family in a furnace that has one to spare.",
  (t) => ({
    furnace: t.string({ required: true }),
    order: t.id(ORDER),
    pieces: t.int({ required: true }),
  }),
  addHeat,
);

editMutation("planHeatRemove", "Takes a heat out of a draft.", heat, removeHeat);

editMutation(
  "planHeatMove",
  "Gives a heat another place among the day's heats, another furnace, or both.",
  (t) => ({ ...heat(t), ...heat(t, "to", "The heat whose place it takes"), furnace: t.string() }),
  moveHeat,
);

editMutation(
  "planHeatSwap",
  "Two heats change furnaces, which needs no free slot in either.",
  (t) => ({ ...heat(t), ...heat(t, "otherHeat") }),
  swapHeats,
);

editMutation(
  "planHeatPin",
  "A pinned heat stays as it is in `planReplan`.",
  (t) => ({ ...heat(t), pinned: t.boolean({ required: true }) }),
  pinHeat,
);

editMutation(
  "planHeatGradeSet",
  "Names the grade that a heat of several is melted to. The release carries it over.",
  (t) => ({ ...heat(t), grade: t.string({ description: "One of its family's. Null names none." }) }),
  nameDraftGrade,
);

editMutation(
  "planLinePin",
  "`planReplan` gives a pinned line at least its pieces on the first day, which is not released without them.",
  (t) => ({
    order: t.id(ORDER),
    pieces: t.int({
      description:
        "By default what the day holds of it, or else all that its pattern, the flasks and the heats allow. 0 takes the pin away.",
    }),
  }),
  pinLine,
);

editMutation(
  "planLineExclude",
  "Takes a line out of a draft and keeps it out in `planReplan`, or lets it back in.",
  (t) => ({ order: t.id(ORDER), excluded: t.boolean({ required: true }) }),
  excludeLine,
);

editMutation("planUndo", "Takes back a draft's last edit.", () => ({}), undoEdit);

const PlanReleaseInput = builder.inputType("PlanReleaseInput", {
  fields: (t) => ({
    planId: t.id({ required: true }),
    date: t.field({ type: "Date", description: "The day to release; by default the plan's first." }),
    version: t.int({ description: "When given, a draft that was edited since gives CONFLICT." }),
  }),
});

builder.mutationField("planRelease", (t) =>
  t.field({
    type: PlanPayload,
    description:
      "Gives a day's heats their numbers and takes their pieces out of the open quantity, if the plant's data still allows all of it. Sending it again does nothing.",
    args: { input: t.arg({ type: PlanReleaseInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => releasePlan(plant, actor, input)),
  }),
);
