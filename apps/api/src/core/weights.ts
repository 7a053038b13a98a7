import type { Priority, Weights } from "@heatplan/plant";
import { builder } from "./builder.ts";

export const WeightsType = builder.objectRef<Weights>("Weights").implement({
  description:
    "How much each factor counts in a line's priority: w1, w2 and w3. Each is above 0, and they add up to 1.",
  fields: (t) => ({
    urgency: t.exposeFloat("urgency"),
    credit: t.exposeFloat("credit"),
    load: t.exposeFloat("load"),
  }),
});

export const WeightsInput = builder.inputType("WeightsInput", {
  description: "Each above 0, and together 1.",
  fields: (t) => ({
    urgency: t.float({ required: true }),
    credit: t.float({ required: true }),
    load: t.float({ required: true }),
  }),
});

export const PriorityType = builder.objectRef<Priority>("Priority").implement({
  description: "A line's priority and its three factors, each from 0 to 1 and not yet weighted.",
  authScopes: { permission: "READ_PRIORITY" },
  fields: (t) => ({
    value: t.exposeFloat("value", {
      description: "The weighted sum of the factors, or a manager's override.",
    }),
    overridden: t.exposeBoolean("overridden"),
    urgency: t.exposeFloat("urgency"),
    credit: t.exposeFloat("credit"),
    load: t.exposeFloat("load"),
  }),
});
