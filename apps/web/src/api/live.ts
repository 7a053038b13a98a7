import { Subject } from "rxjs";
import type { PlantChangedSubscription } from "@/generated/graphql.ts";

export type Topic = PlantChangedSubscription["plantChanged"]["topics"][number];

/** What changed on the server; "everything" after a gap in which signals may have been missed. */
export const changes = new Subject<readonly Topic[] | "everything">();

/** The refetch of each live query on screen. */
export const liveQueries = new Set<() => Promise<void>>();

/** Resolves when every live query on screen shows the server's present state, or has failed to. */
export async function refreshLiveQueries(): Promise<void> {
  await Promise.all([...liveQueries].map((refetch) => refetch()));
}
