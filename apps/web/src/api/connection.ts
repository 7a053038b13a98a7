import { useSyncExternalStore } from "react";
import { Subject } from "rxjs";

const troubles = new Set<unknown>();
const troublesChanged = new Subject<void>();

/** The dashboard counts as offline while any source (the socket, a live query) is in trouble. */
export function reportTrouble(source: unknown, inTrouble: boolean): void {
  if (inTrouble) troubles.add(source);
  else troubles.delete(source);
  troublesChanged.next();
}

function watchTroubles(onChange: () => void): () => void {
  const subscription = troublesChanged.subscribe(onChange);
  return () => subscription.unsubscribe();
}

export function useIsOffline(): boolean {
  return useSyncExternalStore(
    watchTroubles,
    () => troubles.size > 0,
    () => false,
  );
}
