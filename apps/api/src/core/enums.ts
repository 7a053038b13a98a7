import { CREDIT_GRADES, GOALS, PERMISSIONS, ROLES } from "@heatplan/plant";
import type { EnumRef } from "@pothos/core";
import { builder, type SchemaTypes } from "./builder.ts";

/** An enum over the plant's own values: `on-time` and `orderLine` appear as ON_TIME and ORDER_LINE. */
export function enumOf<const Value extends string>(
  name: string,
  description: string,
  values: readonly Value[],
): EnumRef<SchemaTypes, Value> {
  const nameOf = (value: string): string => value.replace(/(?<=[a-z])(?=[A-Z])|-/g, "_").toUpperCase();
  return builder.enumType(name, {
    description,
    values: Object.fromEntries(values.map((value) => [nameOf(value), { value }])),
  }) as EnumRef<SchemaTypes, Value>;
}

export const RoleEnum = enumOf(
  "Role",
  "Customer service, planner, manager, admin: each may do all that the one before may.",
  ROLES,
);
export const PermissionEnum = enumOf("Permission", "Something that a role may do.", PERMISSIONS);
export const CreditGradeEnum = enumOf(
  "CreditGrade",
  "A customer's standing, from A, the best, to E.",
  CREDIT_GRADES,
);
export const GoalEnum = enumOf("Goal", "What a plan over several days aims at.", GOALS);
