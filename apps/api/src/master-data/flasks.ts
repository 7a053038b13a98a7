import { createFlask, deleteFlask, listFlasks, updateFlask, type Flask } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { addRecordMutations } from "./record-mutations.ts";

const AVAILABLE = "How many the shop has. Null until they are counted; the flask then limits nothing.";
const HOLD_DAYS = "Calendar days after the pouring day for which a used flask stays occupied.";

export const FlaskType = builder.objectRef<Flask>("Flask").implement({
  description: "A type of sand box.",
  fields: (t) => ({
    code: t.exposeString("code"),
    name: t.exposeString("name"),
    available: t.exposeInt("available", { nullable: true, description: AVAILABLE }),
    holdDays: t.exposeInt("holdDays", { description: HOLD_DAYS }),
    version: t.exposeInt("version"),
  }),
});

builder.queryField("flasks", (t) =>
  t.field({
    type: [FlaskType],
    description: "All flask types, by code.",
    resolve: (_, __, { plant, actor }) => listFlasks(plant, actor),
  }),
);

addRecordMutations(FlaskType, {
  details: (t) => ({
    name: t.string(),
    available: t.int({ description: AVAILABLE }),
    holdDays: t.int({ description: HOLD_DAYS }),
  }),
  create: createFlask,
  update: updateFlask,
  delete: deleteFlask,
  deleteNote: "Refused while a casting uses it.",
});
