import {
  comparePlans,
  URGENT_DAYS,
  type ComparedPlan,
  type LineDifference,
  type PlanComparison,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { PlanType } from "./plan.ts";
import { addCustomerName } from "./customer-name.ts";

const ComparedPlanType = builder.objectRef<ComparedPlan>("ComparedPlan").implement({
  description: `A line is urgent when it is overdue, or must be poured within ${URGENT_DAYS} days of the earlier plan's first day.`,
  fields: (t) => ({
    plan: t.expose("planId", { type: PlanType }),
    urgentLines: t.exposeInt("urgentLines"),
    urgentLinesCovered: t.exposeInt("urgentLinesCovered", {
      description: "Those that get at least one piece.",
    }),
    urgentLinesFinished: t.exposeInt("urgentLinesFinished", {
      description: "Those that get all their open pieces.",
    }),
  }),
});

const LineDifferenceType = builder.objectRef<LineDifference>("LineDifference").implement({
  description: "A line that the two plans give different numbers of pieces.",
  fields: (t) => ({
    order: t.exposeID("order"),
    casting: t.exposeString("casting"),
    customer: t.exposeString("customer"),
    dueDate: t.expose("dueDate", { type: "Date" }),
    urgent: t.exposeBoolean("urgent"),
    pieceKg: t.exposeFloat("pieceKg"),
    firstPieces: t.exposeInt("firstPieces"),
    secondPieces: t.exposeInt("secondPieces"),
  }),
});

addCustomerName(LineDifferenceType);

const PlanComparisonType = builder.objectRef<PlanComparison>("PlanComparison").implement({
  fields: (t) => ({
    first: t.expose("first", { type: ComparedPlanType }),
    second: t.expose("second", { type: ComparedPlanType }),
    differences: t.expose("differences", {
      type: [LineDifferenceType],
      description: "The earliest due first.",
    }),
  }),
});

builder.queryField("planComparison", (t) =>
  t.field({
    type: PlanComparisonType,
    description: "Two plans side by side.",
    args: { firstId: t.arg.id({ required: true }), secondId: t.arg.id({ required: true }) },
    resolve: (_, { firstId, secondId }, { plant, actor }) => comparePlans(plant, actor, firstId, secondId),
  }),
);
