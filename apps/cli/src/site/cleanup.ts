type Step = () => unknown;

/** Names what must be undone at the end. */
export type Defer = (step: Step) => void;

/** Runs the work, then all deferred steps, last first, whatever fails. The first failure is the one thrown. */
export async function withCleanup<Result>(work: (defer: Defer) => Promise<Result>): Promise<Result> {
  const steps: Step[] = [];
  const outcome = work((step) => steps.unshift(step));
  const failures: unknown[] = [];
  await outcome.catch((error: unknown) => failures.push(error));
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
  return outcome;
}
