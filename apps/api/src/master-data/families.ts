import {
  createFamily,
  deleteFamily,
  heaviestHeatKg,
  listFamilies,
  listLooseGrades,
  moveGrade,
  readFamilyColors,
  updateFamily,
  type Family,
  type LooseGrade,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { attempt, payload } from "../core/payload.ts";
import { addRecordMutations } from "./record-mutations.ts";
import { addBacklogField, BacklogType } from "./shared.ts";

const LIMIT = "A limit on its heats, beside each furnace's own. Null: it follows the furnaces.";
const MELT_ORDER = "A furnace melts lower numbers first in its day; families without one come last.";
const WASH_AFTER = "A lining that last held one of these families needs a wash before this one.";

export const FamilyType = builder.objectRef<Family>("Family").implement({
  description: "Grades that may be poured from one heat. A grade is in at most one family.",
  fields: (t) => ({
    code: t.exposeString("code"),
    name: t.exposeString("name"),
    capacityKg: t.float({
      description: "Its heaviest heat: `limitKg`, or else the capacity of the largest furnace.",
      resolve: (family, _, { plant, actor }) => heaviestHeatKg(plant, actor, family),
    }),
    limitKg: t.exposeFloat("capacityKg", { nullable: true, description: LIMIT }),
    color: t.loadable({
      type: "Int",
      description: "The number of its colour, from 0. It stays when other families come and go.",
      async load(codes: string[], { plant, actor }) {
        const colors = await readFamilyColors(plant, actor);
        return codes.map((code) => colors.get(code) ?? 0);
      },
      resolve: ({ code }) => code,
    }),
    meltOrder: t.exposeInt("meltOrder", { nullable: true, description: MELT_ORDER }),
    grades: t.exposeStringList("grades"),
    washAfter: t.exposeStringList("washAfter", { description: WASH_AFTER }),
    version: t.exposeInt("version"),
  }),
});
addBacklogField(FamilyType, "family");

const LooseGradeType = builder.objectRef<LooseGrade>("LooseGrade").implement({
  description:
    "A grade that castings or open lines have and that is in no family, so that no heat can hold it.",
  fields: (t) => ({ grade: t.exposeString("grade"), backlog: t.expose("backlog", { type: BacklogType }) }),
});

builder.queryFields((t) => ({
  families: t.field({
    type: [FamilyType],
    description: "All families, by code.",
    resolve: (_, __, { plant, actor }) => listFamilies(plant, actor),
  }),
  looseGrades: t.field({
    type: [LooseGradeType],
    description: "The grades in no family, the heaviest backlog first.",
    resolve: (_, __, { plant, actor }) => listLooseGrades(plant, actor),
  }),
}));

addRecordMutations(FamilyType, {
  details: (t) => ({
    name: t.string(),
    capacityKg: t.float({ description: LIMIT }),
    meltOrder: t.int({ description: MELT_ORDER }),
    washAfter: t.stringList({ description: WASH_AFTER }),
    grades: t.stringList({
      description: "All of its grades. One that is in another family is refused: use `gradeMove`.",
    }),
  }),
  create: createFamily,
  update: updateFamily,
  delete: deleteFamily,
  deleteNote: "Its grades are then in no family. Refused while a furnace lists it.",
});

const GradeMoveInput = builder.inputType("GradeMoveInput", {
  description: "A grade and its new family.",
  fields: (t) => ({
    grade: t.string({ required: true }),
    family: t.string({ description: "Null: no family." }),
  }),
});
const GradeMovePayload = payload("GradeMovePayload", "family", FamilyType);

builder.mutationField("gradeMove", (t) =>
  t.field({
    type: GradeMovePayload,
    description: "Takes a grade out of its family, if it has one, and puts it in another.",
    args: { input: t.arg({ type: GradeMoveInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => attempt(() => moveGrade(plant, actor, input)),
  }),
);
