import type { Locale } from "@heatplan/common";
import type { Actor, Plant, Refusal } from "@heatplan/plant";
import { GraphQLError } from "graphql";

/** What one operation, or one download, is done with. */
export interface Context {
  readonly plant: Plant;
  readonly locale: Locale;
  /** Null when nobody is signed in. */
  readonly viewer: Actor | null;
  /** The viewer. Reading it throws UNAUTHENTICATED when there is none. */
  readonly actor: Actor;
}

export function createContext(plant: Plant, viewer: Actor | null, locale: Locale): Context {
  const context = { plant, locale, viewer };
  // Not enumerable, so that copying the context does not trip it.
  return Object.defineProperty(context, "actor", {
    get(): Actor {
      if (!viewer) throw unauthenticated(locale);
      return viewer;
    },
  }) as Context;
}

export function unauthenticated(locale: Locale): GraphQLError {
  const text = { en: "Sign in, or send an API key.", zh: "请先登录，或提供 API 密钥。" };
  return new GraphQLError(text[locale], { extensions: { code: "UNAUTHENTICATED" } });
}

export function refusalError({ objections }: Refusal, locale: Locale): GraphQLError {
  const message = objections.map(({ text }) => text[locale]).join(" ");
  return new GraphQLError(message, {
    extensions: { code: objections[0]?.code, field: objections[0]?.field },
  });
}
