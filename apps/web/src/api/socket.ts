import { type Client, createClient } from "graphql-ws";
import type { Locale } from "@/i18n/preferences.ts";
import { reportTrouble } from "./connection.ts";
import { changes } from "./live.ts";

const PING_EVERY_MS = 10_000;
const PONG_WITHIN_MS = 10_000;
const LONGEST_RETRY_MS = 4000;
const NORMAL_CLOSURE = 1000;

function waitBeforeRetry(retries: number): Promise<void> {
  // The jitter keeps a plant's browsers from all returning in the same instant after a restart.
  const delayMs = Math.min(LONGEST_RETRY_MS, 400 * 2 ** retries) * (0.5 + Math.random() / 2);
  return new Promise((resolve) => setTimeout(resolve, delayMs));
}

/** Opens with the first subscription and never gives up reconnecting. */
export function createSocket(locale: Locale): Client {
  let pongDeadline: ReturnType<typeof setTimeout> | undefined;
  const socket = createClient({
    url: () => `${location.origin.replace(/^http/, "ws")}/graphql`,
    connectionParams: { locale },
    keepAlive: PING_EVERY_MS,
    lazyCloseTimeout: 1000,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: waitBeforeRetry,
    on: {
      // A dropped network closes nothing by itself; only a missing pong shows it.
      ping: (received) => {
        if (!received) pongDeadline = setTimeout(() => socket.terminate(), PONG_WITHIN_MS);
      },
      pong: () => clearTimeout(pongDeadline),
      connected: () => reportTrouble(socket, false),
      closed: (event) => {
        clearTimeout(pongDeadline);
        if ((event as CloseEvent).code === NORMAL_CLOSURE) return;
        reportTrouble(socket, true);
        // The sign-in may have ended; asking over HTTP finds that out.
        changes.next(["ACCESS"]);
      },
    },
  });
  return socket;
}
