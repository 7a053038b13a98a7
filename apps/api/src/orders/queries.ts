import {
  findOrderLine,
  LINE_SORTS,
  LINE_VIEWS,
  listOrderLines,
  summarizeBook,
  type BookSummary,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";
import { pageArgs, pageType } from "../core/page.ts";
import { BacklogType, sortInput } from "../master-data/shared.ts";
import { OrderLineType } from "./order-line.ts";

const ViewEnum = enumOf(
  "OrderLineView",
  "OPEN is every active or held line with open pieces; OVERDUE, NEEDS_DATA, NO_FAMILY and HELD are parts of it. " +
    "RELEASED lines have nothing open and wait for heats. FINISHED ones are made, or closed by their source.",
  LINE_VIEWS,
);

export const OrderLinePage = pageType(OrderLineType);
const OrderLineSort = sortInput("OrderLine", LINE_SORTS);
const OrderLineFilter = builder.inputType("OrderLineFilter", {
  description: "Which order lines to list.",
  fields: (t) => ({
    view: t.field({ type: ViewEnum, description: "OPEN when left out." }),
    search: t.string({
      description: "Words that must all occur in its id, order, customer, casting, grade or family.",
    }),
    family: t.string({ description: "An exact code." }),
    customer: t.string({ description: "An exact code." }),
    casting: t.string({ description: "An exact code." }),
  }),
});

const OrderBookType = builder.objectRef<BookSummary>("OrderBook").implement({
  description: "The open lines as a whole, and those that need attention.",
  fields: (t) => ({
    open: t.expose("open", { type: BacklogType }),
    overdue: t.expose("overdue", { type: BacklogType }),
    needsData: t.expose("needsData", { type: BacklogType }),
    noFamily: t.expose("noFamily", { type: BacklogType }),
    held: t.expose("held", { type: BacklogType }),
  }),
});

builder.queryFields((t) => ({
  orderLines: t.field({
    type: OrderLinePage,
    description:
      "Order lines, the highest priority first. Customer service gets them by due date and may not sort by priority.",
    args: { filter: t.arg({ type: OrderLineFilter }), sort: t.arg({ type: OrderLineSort }), ...pageArgs },
    resolve: (_, request, { plant, actor }) => listOrderLines(plant, actor, request),
  }),
  orderLine: t.field({
    type: OrderLineType,
    nullable: true,
    description: "One order line, open or not.",
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, { plant, actor }) => findOrderLine(plant, actor, id),
  }),
  orderBook: t.field({
    type: OrderBookType,
    description: "Sums over the open lines.",
    resolve: (_, __, { plant, actor }) => summarizeBook(plant, actor),
  }),
}));
