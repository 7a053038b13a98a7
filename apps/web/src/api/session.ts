"use client";
import { useApolloClient } from "@apollo/client/react";
import { createContext, use, useEffect } from "react";
import { defer, repeat, retry } from "rxjs";
import { PlantChangedDocument, SessionDocument, type SessionQuery } from "@/generated/graphql.ts";
import { goToSignIn } from "./client.ts";
import { changes } from "./live.ts";
import { type LiveQuery, useLiveQuery } from "./use-live-query.ts";

const RESUBSCRIBE_MS = 2000;
/** The plant's date turns at midnight with no signal, on screens that stay open for days. */
const CHECK_DATE_MS = 300_000;

type SignedInUser = NonNullable<SessionQuery["viewer"]>;
export type Permission = SignedInUser["permissions"][number];
export type Viewer = SignedInUser & { can: (permission: Permission) => boolean };

export const SessionContext = createContext<SessionQuery | undefined>(undefined);

function usePlantChanges(signedIn: boolean): void {
  const client = useApolloClient();
  useEffect(() => {
    if (!signedIn) return;
    const subscription = defer(() =>
      client.subscribe({ query: PlantChangedDocument, fetchPolicy: "no-cache" }),
    )
      .pipe(retry({ delay: RESUBSCRIBE_MS }), repeat({ delay: RESUBSCRIBE_MS }))
      .subscribe(({ data }) => changes.next(data?.plantChanged.topics ?? "everything"));
    return () => subscription.unsubscribe();
  }, [client, signedIn]);
}

/** Loads who is signed in, and keeps the page listening for changes while someone is. */
export function useSessionQuery(): LiveQuery<SessionQuery> {
  const session = useLiveQuery(SessionDocument, { topics: ["ACCESS", "SETTINGS"] });
  const { data, refetch } = session;
  usePlantChanges(Boolean(data?.viewer));

  useEffect(() => {
    if (data && !data.viewer) goToSignIn();
    const timer = setInterval(() => void refetch(), CHECK_DATE_MS);
    return () => clearInterval(timer);
  }, [data, refetch]);
  return session;
}

export function useViewer(): Viewer {
  const viewer = use(SessionContext)?.viewer;
  if (!viewer) throw new Error("useViewer works only on pages inside the shell.");
  return { ...viewer, can: (permission) => viewer.permissions.includes(permission) };
}

export function usePlant(): SessionQuery["plant"] {
  const session = use(SessionContext);
  if (!session) throw new Error("usePlant works only on pages inside the shell.");
  return session.plant;
}
