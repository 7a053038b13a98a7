import type { DescribedItem, PlannedHeat, PlanTotals } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { DescribedHeatType } from "../heats/described-heat.ts";
import { HeatType } from "../heats/heat.ts";
import { FlaskNeedType } from "../master-data/castings.ts";
import { addCustomerName } from "./customer-name.ts";

function utilizationOf({ pouredKg, capacityKg }: { pouredKg: number; capacityKg: number }): number {
  return capacityKg > 0 ? pouredKg / capacityKg : 0;
}

const BatchType = builder.objectRef<NonNullable<DescribedItem["molding"]>[number]>("MoldBatch").implement({
  description: "Molds that are made on one day.",
  fields: (t) => ({ date: t.expose("date", { type: "Date" }), molds: t.exposeInt("molds") }),
});

const PlannedItemType = builder.objectRef<DescribedItem>("PlannedItem").implement({
  description: "One order line's pieces in a planned heat, with the line's data as the run saw it.",
  fields: (t) => ({
    order: t.exposeID("order", { description: "The order line's id." }),
    casting: t.exposeString("casting"),
    customer: t.exposeString("customer"),
    grade: t.exposeString("grade"),
    dueDate: t.expose("dueDate", { type: "Date" }),
    daysLate: t.int({
      description: "By which these pieces, once finished, miss the due date.",
      resolve: ({ daysLate }) => daysLate ?? 0,
    }),
    priority: t.exposeFloat("priority"),
    flasks: t.expose("flasks", { type: [FlaskNeedType], description: "For one mold." }),
    molds: t.exposeInt("molds"),
    molding: t.expose("molding", {
      type: [BatchType],
      nullable: true,
      description: "The molds that it does not list are standing ones. Null while molding is not planned.",
    }),
    pieces: t.exposeInt("pieces"),
    surplusPieces: t.exposeInt("surplusPieces", { description: "In the other cavities of the last mold." }),
    pieceKg: t.exposeFloat("pieceKg"),
    pouredKg: t.exposeFloat("pouredKg", { description: "All molds, surplus included." }),
  }),
});

addCustomerName(PlannedItemType);

export const PlannedHeatType = builder
  .objectRef<PlannedHeat & { heatNumber?: number }>("PlannedHeat")
  .implement({
    description: "One furnace load in a plan.",
    interfaces: [DescribedHeatType],
    fields: (t) => ({
      id: t.id({
        description: "Edits name a heat by it, and none changes it. In a run's events it is only the index.",
        resolve: ({ id, index }) => id ?? String(index),
      }),
      index: t.exposeInt("index", { description: "Its place among the day's heats, from 0." }),
      pinned: t.boolean({ resolve: ({ pinned }) => pinned ?? false }),
      meltGrade: t.exposeString("meltGrade", {
        nullable: true,
        description: "The grade that the planner named to melt.",
      }),
      pouredKg: t.exposeFloat("pouredKg"),
      utilization: t.float({
        description: "Poured weight over capacity, from 0 to 1.",
        resolve: utilizationOf,
      }),
      items: t.expose("items", { type: [PlannedItemType] }),
      released: t.field({
        type: HeatType,
        nullable: true,
        description: "The heat that it became on release.",
        resolve: ({ heatNumber }) => heatNumber,
      }),
    }),
  });

export const PlanTotalsType = builder.objectRef<PlanTotals>("PlanTotals").implement({
  description: "Sums over all of a plan's days.",
  fields: (t) => ({
    heatCount: t.exposeInt("heatCount"),
    lineCount: t.exposeInt("lineCount"),
    pouredKg: t.exposeFloat("pouredKg"),
    capacityKg: t.exposeFloat("capacityKg", { description: "Of the planned heats." }),
    utilization: t.float({ resolve: utilizationOf }),
    objective: t.exposeFloat("objective", {
      description: "Priority × poured kg, summed over the planned pieces.",
    }),
  }),
});
