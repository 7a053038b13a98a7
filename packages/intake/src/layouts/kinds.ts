import type { Text } from "@heatplan/common";
import type { Field } from "./fields.ts";

export const SHEET_KINDS = ["orderLines", "castings", "customers", "families", "flasks", "furnaces"] as const;
export type SheetKind = (typeof SHEET_KINDS)[number];

export interface KindDefinition {
  label: Text;
  /** In the order in which they claim columns: "Material" is the casting, unless a better column is. */
  fields: readonly Field[];
  /** A sheet needs a column, and a row a value, for one field of each group. */
  required: readonly (readonly [Field, ...Field[]])[];
}

const CASTING_DATA = [
  "castingName",
  "grade",
  "pouredKg",
  "netKg",
  "yield",
  "moldsPerDay",
  "cavities",
  "finishingDays",
  "flasks",
  "flasksPerMold",
] as const;

export const KINDS: Record<SheetKind, KindDefinition> = {
  orderLines: {
    label: { en: "Order lines", zh: "订单行" },
    fields: [
      "order",
      "casting",
      "line",
      "quantity",
      "quantityUnit",
      "delivered",
      "openQuantity",
      "dueDate",
      "customer",
      "customerName",
      "credit",
      ...CASTING_DATA,
      "priority",
      "status",
      "formerOrders",
    ],
    required: [["order"], ["casting"], ["quantity", "openQuantity"], ["dueDate"]],
  },
  castings: {
    label: { en: "Castings", zh: "铸件" },
    fields: ["casting", ...CASTING_DATA],
    required: [["casting"]],
  },
  customers: {
    label: { en: "Customers", zh: "客户" },
    fields: ["customer", "customerName", "credit"],
    required: [["customer"]],
  },
  families: {
    label: { en: "Families", zh: "合金族" },
    fields: ["family", "familyName", "capacityKg", "grades", "meltOrder"],
    required: [["family"]],
  },
  flasks: {
    label: { en: "Flasks", zh: "砂箱" },
    fields: ["flask", "flaskName", "available", "holdDays"],
    required: [["flask"]],
  },
  furnaces: {
    label: { en: "Furnaces", zh: "熔炉" },
    fields: ["furnace", "furnaceName", "capacityKg", "heatsPerDay"],
    required: [["furnace"]],
  },
};
