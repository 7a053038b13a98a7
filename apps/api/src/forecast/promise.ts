import { promiseCasting, type PromisedDate } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { DateReasonType } from "./outlook.ts";

const PromisedPourType = builder.objectRef<PromisedDate["pours"][number]>("PromisedPour").implement({
  description: "Pieces that would be poured on one day.",
  fields: (t) => ({ date: t.expose("date", { type: "Date" }), pieces: t.exposeInt("pieces") }),
});

const PromiseDateType = builder.objectRef<PromisedDate>("PromiseDate").implement({
  description: "When a new order line could be ready.",
  fields: (t) => ({
    casting: t.exposeString("casting", { description: "The code, as the plant spells it." }),
    pieces: t.exposeInt("pieces"),
    pours: t.field({ type: [PromisedPourType], resolve: ({ pours }) => pours }),
    lastPourDate: t.expose("lastPourDate", { type: "Date", nullable: true }),
    finishingDays: t.exposeInt("finishingDays"),
    readyDate: t.expose("readyDate", {
      type: "Date",
      nullable: true,
      description: "Null when the pieces do not fit within the forecast, or cannot be poured at all.",
    }),
    limit: t.expose("limit", {
      type: DateReasonType,
      description: "What stands in the way of an earlier date, or of any.",
    }),
  }),
});

const PromiseDateInput = builder.inputType("PromiseDateInput", {
  description: "What a customer asks for.",
  fields: (t) => ({
    casting: t.string({ required: true, description: "Its code, in any letter case." }),
    pieces: t.int({ required: true }),
    grade: t.string({ description: "The casting's own when left out." }),
  }),
});

builder.queryField("promiseDate", (t) =>
  t.field({
    type: PromiseDateType,
    description: "The earliest date for a new order line that makes no other line late. It reserves nothing.",
    args: { input: t.arg({ type: PromiseDateInput, required: true }) },
    resolve: (_, { input }, { plant, actor }) => promiseCasting(plant, actor, input),
  }),
);
