import { heatItemsOfLines } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { OrderLineType } from "../orders/order-line.ts";
import { HeatItemType } from "./heat.ts";

builder.objectField(OrderLineType, "heatItems", (t) =>
  t.loadableGroup({
    type: HeatItemType,
    description: "The line's parts in released, poured and withdrawn heats, oldest first.",
    load: (ids: string[], { plant, actor }) => heatItemsOfLines(plant, actor, ids),
    group: (item) => item.orderLine,
    resolve: ({ id }) => id,
  }),
);
