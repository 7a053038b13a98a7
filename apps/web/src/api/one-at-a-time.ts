/**
 * Calls made while `work` runs share one further run. So answers arrive in order, a slow server is never
 * flooded, and each caller's promise stands for a run that began after its call.
 */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let last = Promise.resolve();
  let waiting: Promise<void> | undefined;
  const start = (): Promise<void> => {
    waiting = undefined;
    return work();
  };
  return () => {
    waiting ??= last.then(start, start);
    last = waiting;
    return waiting;
  };
}
