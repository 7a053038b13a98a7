/** Long computations run on worker threads, so that the process keeps answering and outlives their crashes. */
import { totalmem } from "node:os";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { errorCode, type WorkerEntry } from "@heatplan/common/node";
import { Piscina } from "piscina";
import { perPlant, type Plant } from "../core/plant.ts";
import { Refusal } from "../core/refusal.ts";
import type { ThreadMessage } from "./thread-job.ts";

export interface ThreadRunOptions<Event> {
  /** Hears every event, in order, before the result comes. */
  onEvent?: (event: Event) => void;
  /** Asks the job to end with what it has. */
  stop?: AbortSignal;
  /** Ends the thread; the job rejects. */
  kill?: AbortSignal;
}

export interface ThreadPool<Input, Output, Event> {
  run: (input: Input, options?: ThreadRunOptions<Event>) => Promise<Output>;
}

/** A job has outgrown its thread. The thread is replaced, and the process goes on. */
export class OutOfMemory extends Refusal {
  constructor() {
    const text = {
      en: "This takes more memory than one job may use. Nothing was changed. Try it with fewer days or order lines, or ask the admin to give Heatplan more memory.",
      zh: "此任务所需内存超过了单个任务的上限，数据未作任何更改。请减少天数或订单行后重试，或请管理员为 Heatplan 增加内存。",
    };
    super([{ code: "LIMIT", text }]);
  }
}

/** A thread's heap gets at most half of the machine or container, so that the system does not end the whole process. */
function heapMbWithin(mostMb: number): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(mostMb, Math.floor(bytes / 2 / 2 ** 20));
}

/** A thread that has worked before is faster, so an idle one is kept for a while. */
const IDLE_MS = 10 * 60_000;

/**
 * When cores are short, answering people comes before any thread, and a pool that gives way comes after the others.
 * One that comes last gives way to those too. Only Linux lowers one thread alone this way.
 */
const NICENESS = { usual: 5, givesWay: 12, last: 14 };

/** A pool for each plant, on a file whose default export is a `threadJob`. Its first thread starts with it. */
export function threadPool<Input, Output, Event = never>(
  entry: WorkerEntry,
  maxThreads: number,
  { turn = "usual", heapMb = 2048 }: { turn?: keyof typeof NICENESS; heapMb?: number } = {},
): (plant: Plant) => ThreadPool<Input, Output, Event> {
  return perPlant((plant) => {
    const pool = new Piscina<ThreadMessage<Input>, Output>({
      ...entry,
      minThreads: 1,
      maxThreads,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: heapMbWithin(heapMb) },
      niceIncrement: process.platform === "linux" ? NICENESS[turn] : 0,
    });
    pool.on("error", (err: unknown) => plant.logger.error({ err }, "worker thread failed"));
    plant.onClose(() => pool.destroy());

    async function run(input: Input, { onEvent, stop, kill }: ThreadRunOptions<Event> = {}): Promise<Output> {
      const { port1: inbox, port2: events } = new MessageChannel();
      const stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
      const raiseFlag = (): void => void Atomics.store(stopFlag, 0, 1);
      if (stop?.aborted) raiseFlag();
      stop?.addEventListener("abort", raiseFlag);
      inbox.on("message", (event: Event) => onEvent?.(event));
      try {
        const output = await pool.run({ input, events, stopFlag }, { transferList: [events], signal: kill });
        // The result comes by another channel and can overtake the last events.
        for (let late; (late = receiveMessageOnPort(inbox));) onEvent?.(late.message as Event);
        return output;
      } catch (error) {
        throw errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new OutOfMemory() : error;
      } finally {
        stop?.removeEventListener("abort", raiseFlag);
        inbox.close();
      }
    }

    return { run };
  });
}
