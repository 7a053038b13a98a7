import type { CalendarDate } from "@heatplan/common";
import { may, type Permission } from "@heatplan/plant";
import SchemaBuilder from "@pothos/core";
import DataloaderPlugin from "@pothos/plugin-dataloader";
import ScopeAuthPlugin from "@pothos/plugin-scope-auth";
import { GraphQLError } from "graphql";
import type { Context } from "./context.ts";

interface Types {
  Context: Context;
  DefaultFieldNullability: false;
  AuthScopes: { permission: Permission };
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: CalendarDate; Output: CalendarDate };
    DateTime: { Input: Date; Output: Date };
    JSON: { Input: unknown; Output: unknown };
  };
}

export type SchemaTypes = PothosSchemaTypes.ExtendDefaultTypes<Types>;

const HIDDEN = { en: "Your role may not see this.", zh: "您的角色无权查看此内容。" };

/**
 * Output fields are non-null and inputs optional, unless they say otherwise. The plant's functions check
 * permissions; `authScopes: { permission }` is for hiding single fields of a record that may be read.
 */
export const builder = new SchemaBuilder<Types>({
  plugins: [ScopeAuthPlugin, DataloaderPlugin],
  defaultFieldNullability: false,
  scopeAuth: {
    authScopes: ({ viewer }) => ({ permission: (permission) => viewer !== null && may(viewer, permission) }),
    unauthorizedError: (_parent, { locale }) =>
      new GraphQLError(HIDDEN[locale], { extensions: { code: "FORBIDDEN" } }),
  },
});

builder.queryType({});
builder.mutationType({});
builder.subscriptionType({});
