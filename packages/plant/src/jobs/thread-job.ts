/** The thread's side of a pool in threads.ts. */
import type { MessagePort } from "node:worker_threads";

export interface ThreadMessage<Input> {
  input: Input;
  events: MessagePort;
  /** Shared memory, because a busy thread receives no messages. */
  stopFlag: Int32Array;
}

export interface ThreadControls<Event> {
  emit: (event: Event) => void;
  shouldStop: () => boolean;
}

/** Makes the default export of a `*.worker.ts` file. */
export function threadJob<Input, Output, Event = never>(
  work: (input: Input, controls: ThreadControls<Event>) => Output | Promise<Output>,
): (message: ThreadMessage<Input>) => Promise<Output> {
  return async ({ input, events, stopFlag }) =>
    work(input, {
      emit: (event) => events.postMessage(event),
      shouldStop: () => Atomics.load(stopFlag, 0) !== 0,
    });
}
