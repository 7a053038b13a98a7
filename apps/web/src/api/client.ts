import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from "@apollo/client";
import { ErrorLink } from "@apollo/client/link/error";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { OperationTypeNode } from "graphql";
import type { Locale } from "@/i18n/preferences.ts";
import { refusalIn } from "./failure.ts";
import { createSocket } from "./socket.ts";

const OPEN_PAGES = ["/sign-in", "/welcome"];

let isLeaving = false;

/** A full page load, so that nothing of the last user stays in memory. */
export function goToSignIn(): void {
  // Every query on screen is refused at once, and each further call would abort the load under way.
  if (isLeaving || OPEN_PAGES.includes(location.pathname)) return;
  isLeaving = true;
  const here = location.pathname + location.search;
  location.replace(here === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(here)}`);
}

export function createApiClient(locale: Locale): ApolloClient {
  const signInWhenAsked = new ErrorLink(({ error }) => {
    if (refusalIn(error)?.code === "UNAUTHENTICATED") goToSignIn();
  });
  const transport = ApolloLink.split(
    ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
    new GraphQLWsLink(createSocket(locale)),
    new HttpLink({ uri: "/graphql", headers: { "accept-language": locale } }),
  );
  // The server says when data changed and screens then ask again, so a cache could only be wrong.
  const uncached = { fetchPolicy: "no-cache" } as const;
  return new ApolloClient({
    link: signInWhenAsked.concat(transport),
    cache: new InMemoryCache(),
    defaultOptions: { watchQuery: uncached, query: uncached, mutate: uncached },
    // A refetch that joined a request already under way could miss the change that caused it.
    queryDeduplication: false,
    devtools: { enabled: false },
  });
}
