import { createSourceEventStream, execute, type ExecutionArgs, type ExecutionResult } from "graphql";

interface SubscriptionHooks {
  readonly newContext: () => unknown;
  /** Called once, however a subscription that started comes to its end. */
  readonly onEnd: () => void;
  readonly onStart: () => void;
}

/**
 * graphql-js's `subscribe`, with a new context for each event. Loaders cache by context, so one context for
 * the life of a subscription would serve stale rows and grow without end.
 *
 * An event is taken from the source only when the one before it has been written to the socket. A slow
 * reader therefore holds back its own source, and nothing queues for it here.
 */
export async function subscribeAfresh(
  args: ExecutionArgs,
  { newContext, onStart, onEnd }: SubscriptionHooks,
): Promise<AsyncIterableIterator<ExecutionResult> | ExecutionResult> {
  const stream = await createSourceEventStream(args);
  if (!(Symbol.asyncIterator in stream)) return stream;

  const source = stream[Symbol.asyncIterator]();
  let hasEnded = false;
  onStart();

  async function end(): Promise<IteratorResult<ExecutionResult>> {
    if (!hasEnded) {
      hasEnded = true;
      onEnd();
      await source.return?.();
    }
    return { done: true, value: undefined };
  }

  // Not a generator, whose `return` would wait behind a `next` that may never settle.
  const results: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      try {
        const event = await source.next();
        if (event.done) return await end();
        return { value: await execute({ ...args, rootValue: event.value, contextValue: newContext() }) };
      } catch (error) {
        await end();
        throw error;
      }
    },
    return: end,
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}
