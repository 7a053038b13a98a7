import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from "@apollo/client";
import { ErrorLink } from "@apollo/client/link/error";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { OperationTypeNode } from "graphql";
import { map } from "rxjs";
import { createFormat } from "@/i18n/format.ts";
import type { Language } from "@/i18n/preferences.ts";
import { refusalIn } from "./failure.ts";
import { mapSentences, withLocalDates } from "./sentence-dates.ts";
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

function localDatesLink(formatTag: string): ApolloLink {
  const format = createFormat(formatTag);
  const rewrite = (text: string): string =>
    withLocalDates(text, format, new Date().toISOString().slice(0, 10));
  return new ApolloLink((operation, forward) =>
    forward(operation).pipe(
      map((reply) => ({
        ...reply,
        data: mapSentences(reply.data, rewrite) as typeof reply.data,
        ...(reply.errors && {
          errors: reply.errors.map((error) => ({ ...error, message: rewrite(error.message) })),
        }),
      })),
    ),
  );
}

export function createApiClient({ locale, formatTag }: Language): ApolloClient {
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
    link: ApolloLink.from([signInWhenAsked, localDatesLink(formatTag), transport]),
    cache: new InMemoryCache(),
    defaultOptions: { watchQuery: uncached, query: uncached, mutate: uncached },
    // A refetch that joined a request already under way could miss the change that caused it.
    queryDeduplication: false,
    devtools: { enabled: false },
  });
}
