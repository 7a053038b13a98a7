import { customerNames } from "@heatplan/plant";
import type { ObjectRef } from "@pothos/core";
import { builder, type SchemaTypes } from "../core/builder.ts";

/** A snapshot holds only a customer's code. */
export function addCustomerName<Line extends { customer: string }>(type: ObjectRef<SchemaTypes, Line>): void {
  builder.objectField(type as unknown as ObjectRef<SchemaTypes, { customer: string }>, "customerName", (t) =>
    t.loadable({
      type: "String",
      description: "The customer's name today, or else its code.",
      load: (codes: string[], { plant, actor }) => customerNames(plant, actor, codes),
      resolve: ({ customer }) => customer,
    }),
  );
}
