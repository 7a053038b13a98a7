import {
  COMMITMENTS,
  HEAT_STANDINGS,
  LOOKUP_VIEWS,
  lookUpLines,
  OUTLOOK_STATES,
  readOutlooks,
  type DateReason,
  type Line,
  type LineOutlook,
  type Pour,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { pageArgs } from "../core/page.ts";
import { OrderLineType } from "../orders/order-line.ts";
import { OrderLinePage } from "../orders/queries.ts";

export const HeatStandingEnum = enumOf(
  "HeatStanding",
  "Whether a heat was poured, is released to the shop, or is only forecast.",
  HEAT_STANDINGS,
);

const OutlookStateEnum = enumOf(
  "OutlookState",
  "POURED: every piece is. FIRM: the rest is in released heats. FORECAST: the date can still move. UNDATED: some pieces are in no heat or in a blocked one, or the line is on hold.",
  OUTLOOK_STATES,
);

const CommitmentEnum = enumOf(
  "Commitment",
  "A date of a line that outranks priority and lateness.",
  COMMITMENTS,
);

export const DateReasonType = builder.objectRef<DateReason>("DateReason").implement({
  description: "What decides a date, or why there is none. It never tells of priority or credit.",
  fields: (t) => ({
    code: t.exposeString("code", { description: "Such as `held` or `needs-casting-data`." }),
    text: t.string({ resolve: ({ text }, _, { locale }) => text[locale] }),
    until: t.expose("until", {
      type: "Date",
      nullable: true,
      description: "The day on which the wait ends.",
    }),
    remedy: t.string({
      description: "What would help.",
      resolve: ({ remedy }, _, { locale }) => remedy[locale],
    }),
  }),
});

const PourType = builder.objectRef<Pour>("OutlookPour").implement({
  description: "A line's pieces in one released heat, or on one day of the forecast.",
  fields: (t) => ({
    standing: t.expose("standing", { type: HeatStandingEnum }),
    date: t.expose("date", { type: "Date" }),
    heatNumber: t.exposeInt("heatNumber", { nullable: true, description: "Null in the forecast." }),
    pieces: t.exposeInt("pieces", { description: "Once poured, the good ones." }),
    scrapPieces: t.exposeInt("scrapPieces"),
  }),
});

const OutlookType = builder.objectRef<LineOutlook>("Outlook").implement({
  description: "When an order line is poured and ready.",
  fields: (t) => ({
    state: t.expose("state", { type: OutlookStateEnum }),
    pouredPieces: t.exposeInt("pouredPieces", {
      description: "Good pieces, those that the line's source reports as done included.",
    }),
    stockPieces: t.exposeInt("stockPieces", { description: "Covered by finished castings in stock." }),
    releasedPieces: t.exposeInt("releasedPieces", {
      description: "In released heats with no report yet, as far as the line still needs them.",
    }),
    forecastPieces: t.exposeInt("forecastPieces"),
    undatedPieces: t.exposeInt("undatedPieces", { description: "Open, and in no heat." }),
    pours: t.field({ type: [PourType], description: "By date.", resolve: ({ pours }) => pours }),
    lastPourDate: t.expose("lastPourDate", {
      type: "Date",
      nullable: true,
      description: "Null while any piece has no date.",
    }),
    readyDate: t.expose("readyDate", {
      type: "Date",
      nullable: true,
      description: "The last pour plus the casting's finishing days.",
    }),
    isLate: t.exposeBoolean("isLate", {
      description: "It will not be ready by its due date. A line without a date can be late too.",
    }),
    daysLate: t.exposeInt("daysLate", {
      description: "From the due date to the ready date; 0 when in time.",
    }),
    slippedFrom: t.expose("slippedFrom", {
      type: "Date",
      nullable: true,
      description: "The earliest ready date shown since yesterday, where the line has slipped from it.",
    }),
    firstReadyDate: t.expose("firstReadyDate", {
      type: "Date",
      nullable: true,
      description: "The first ready date that the line was given. It never changes.",
    }),
    missed: t.expose("missed", {
      type: CommitmentEnum,
      nullable: true,
      description: "The commitment that the line will not keep, or has not.",
    }),
    reason: t.expose("reason", {
      type: DateReasonType,
      nullable: true,
      description: "Why the line is late, misses a commitment or has no date.",
    }),
  }),
});

builder.objectField(OrderLineType, "outlook", (t) =>
  t.loadable({
    type: OutlookType,
    description: "When it is poured and ready, by released heats and the forecast.",
    load: (lines: Line[], { plant, actor }) => readOutlooks(plant, actor, lines),
    resolve: (line) => line,
  }),
);

const LookupViewEnum = enumOf(
  "LookupView",
  "Lines that slipped since yesterday, are late, have no date, or miss a commitment, as of the latest forecast. " +
    "ALL_LATE is every late line, and LATE those of them that have a date.",
  LOOKUP_VIEWS,
);

const LookupFilter = builder.inputType("OrderLookupFilter", {
  description: "Both, where both are given.",
  fields: (t) => ({
    search: t.string({ description: "Words, each part of the line's id, order, customer or casting." }),
    view: t.field({ type: LookupViewEnum }),
  }),
});

builder.queryField("orderLookup", (t) =>
  t.field({
    type: OrderLinePage,
    description:
      "Finds order lines of any status: exact matches first, then unfinished lines by due date. A view lists the most pressing first.",
    args: { filter: t.arg({ type: LookupFilter }), ...pageArgs },
    resolve: (_, request, { plant, actor }) => lookUpLines(plant, actor, request),
  }),
);
