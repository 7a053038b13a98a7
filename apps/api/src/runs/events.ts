import { gapOf, watchRun, type RunEvent } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { PlanType } from "../plans/plan.ts";
import { PlannedHeatType, PlanTotalsType } from "../plans/planned-heat.ts";

type EventOf<Type extends RunEvent["type"]> = Extract<RunEvent, { type: Type }>;

const RunEventType = builder.interfaceRef<RunEvent>("PlanRunEvent").implement({
  description: "Something that happened in a run. More kinds may be added: skip those that you do not know.",
  resolveType: (event) => event.type,
  fields: (t) => ({
    sequence: t.exposeInt("sequence", { description: "Counts from 1, without gaps." }),
    at: t.expose("at", { type: "DateTime", description: "When it was stored." }),
  }),
});

const interfaces = [RunEventType];

builder.objectRef<EventOf<"RunStarted">>("RunStarted").implement({
  description: "A worker took the run. After an interruption it comes again: forget the heats before it.",
  interfaces,
  fields: (t) => ({ attempt: t.exposeInt("attempt") }),
});

builder.objectRef<EventOf<"HeatFixed">>("HeatFixed").implement({
  description: "The first plan gained a heat.",
  interfaces,
  fields: (t) => ({
    date: t.expose("date", { type: "Date" }),
    heat: t.expose("heat", { type: PlannedHeatType }),
  }),
});

const ImprovedDay = builder.objectRef<EventOf<"PlanImproved">["days"][number]>("ImprovedDay").implement({
  fields: (t) => ({
    date: t.expose("date", { type: "Date" }),
    heats: t.expose("heats", { type: [PlannedHeatType] }),
  }),
});

builder.objectRef<EventOf<"PlanImproved">>("PlanImproved").implement({
  description: "A whole plan, which replaces all heats before it. A plan for several days has no bound.",
  interfaces,
  fields: (t) => ({
    days: t.expose("days", { type: [ImprovedDay] }),
    totals: t.expose("totals", { type: PlanTotalsType }),
    bound: t.exposeFloat("bound", { nullable: true }),
    gap: t.float({
      nullable: true,
      resolve: ({ totals, bound }) => (bound === null ? null : gapOf(totals.objective, bound)),
    }),
  }),
});

builder.objectRef<EventOf<"RunFinished">>("RunFinished").implement({
  description: "The last event of a run that made a draft.",
  interfaces,
  fields: (t) => ({ planId: t.exposeID("planId"), plan: t.expose("planId", { type: PlanType }) }),
});

builder.objectRef<EventOf<"RunFailed">>("RunFailed").implement({
  description: "The last event of a run that made none.",
  interfaces,
  fields: (t) => ({ message: t.string({ resolve: ({ text }, _, { locale }) => text[locale] }) }),
});

builder.subscriptionField("planRunEvents", (t) =>
  t.field({
    type: RunEventType,
    description:
      "A run's events, each once and in order, whether it is running or has ended. Completes after the last.",
    args: {
      runId: t.arg.id({ required: true }),
      after: t.arg.int({
        defaultValue: 0,
        description: "The last sequence that you have, to go on after a reconnect.",
      }),
    },
    subscribe: (_, { runId, after }, { plant, actor }) => watchRun(plant, actor, runId, after ?? 0),
    resolve: (event) => event,
  }),
);
