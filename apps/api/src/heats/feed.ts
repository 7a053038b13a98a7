import {
  eventsOfHeats,
  HEAT_EVENT_KINDS,
  readHeatFeed,
  type HeatEvent,
  type HeatEventItem,
  type HeatFeed,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { pageArgs } from "../core/page.ts";
import { HeatType } from "./heat.ts";

const KindEnum = enumOf(
  "HeatEventKind",
  "What happened to a heat. REOPENED: its report was taken back.",
  HEAT_EVENT_KINDS,
);

const EventItem = builder.objectRef<HeatEventItem>("HeatEventItem").implement({
  description: "One order line's part in a heat, as the event left it.",
  fields: (t) => ({
    orderLine: t.exposeID("orderLine"),
    source: t.exposeString("source", { description: "Where the line comes from." }),
    lineKey: t.exposeString("lineKey", { description: "The line's id in its source." }),
    orderNumber: t.exposeString("orderNumber"),
    casting: t.exposeString("casting"),
    pieces: t.exposeInt("pieces", { description: "Released for the line." }),
    goodPieces: t.exposeInt("goodPieces", { nullable: true, description: "The total; null with no report." }),
    scrapPieces: t.exposeInt("scrapPieces", { nullable: true }),
    goodChange: t.exposeInt("goodChange", {
      description: "Against the heat's last event, for posting movements. May be negative.",
    }),
    scrapChange: t.exposeInt("scrapChange"),
  }),
});

const Event = builder.objectRef<HeatEvent>("HeatEvent").implement({
  description: "A release, withdrawal, report or correction of one heat. It never changes.",
  fields: (t) => ({
    cursor: t.id({
      description: "Names the event, and its place in the feed.",
      resolve: ({ id }) => String(id),
    }),
    kind: t.expose("kind", { type: KindEnum }),
    at: t.expose("at", { type: "DateTime" }),
    by: t.exposeString("actorName"),
    reason: t.exposeString("reason", { nullable: true }),
    heat: t.field({ type: HeatType, description: "As it is now.", resolve: ({ heatNumber }) => heatNumber }),
    items: t.expose("items", { type: [EventItem] }),
  }),
});

const Feed = builder.objectRef<HeatFeed>("HeatFeed").implement({
  description: "A stretch of the heats' events, oldest first.",
  fields: (t) => ({
    events: t.expose("events", { type: [Event] }),
    cursor: t.exposeID("cursor", { description: "Keep it, and pass it as `after` next time." }),
    hasMore: t.exposeBoolean("hasMore"),
  }),
});

builder.objectField(HeatType, "events", (t) =>
  t.loadableGroup({
    type: Event,
    description: "Its history, oldest first.",
    authScopes: { permission: "REPORT_ACTUALS" },
    load: (numbers: number[], { plant, actor }) => eventsOfHeats(plant, actor, numbers),
    group: (event) => event.heatNumber,
    resolve: ({ number }) => number,
  }),
);

builder.queryField("heatFeed", (t) =>
  t.field({
    type: Feed,
    description:
      "Releases, withdrawals, actuals and corrections in the order of their commits, for an ERP to read back.",
    args: {
      after: t.arg.id({ description: "Left out, the feed starts at its beginning." }),
      limit: pageArgs.limit,
    },
    resolve: (_, request, { plant, actor }) => readHeatFeed(plant, actor, request),
  }),
);
