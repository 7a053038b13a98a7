import { Refusal } from "@heatplan/plant";
import type { GraphQLFieldResolver, GraphQLSchema } from "graphql";
import { refusalError, unauthenticated, type Context } from "./context.ts";

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Closes every operation to those who are not signed in, unless it has `extensions: { public: true }`, and words refusals in the caller's language. */
export function guardRoots(schema: GraphQLSchema): GraphQLSchema {
  for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    for (const field of Object.values(root?.getFields() ?? {})) {
      const isPublic = field.extensions.public === true;
      if (field.subscribe) field.subscribe = guarded(field.subscribe, isPublic);
      else if (field.resolve) field.resolve = guarded(field.resolve, isPublic);
    }
  }
  return schema;
}

function guarded(resolve: Resolver, isPublic: boolean): Resolver {
  return async (source, args, context, info) => {
    if (!isPublic && !context.viewer) throw unauthenticated(context.locale);
    try {
      return await resolve(source, args, context, info);
    } catch (error) {
      throw error instanceof Refusal ? refusalError(error, context.locale) : error;
    }
  };
}
