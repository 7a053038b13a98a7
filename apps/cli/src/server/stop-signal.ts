import type { Logger } from "pino";

const SHUTDOWN_LIMIT_MS = 25_000;

/**
 * Resolves when the process is told to stop. Repeats are ignored, because one Ctrl-C arrives
 * several times under npm; a shutdown that hangs is cut short instead.
 */
export function stopSignal(logger: Logger): Promise<void> {
  // A query that a dying database rejects in some library's background must not take the server down.
  process.on("unhandledRejection", (err) => logger.error({ err }, "Unhandled rejection"));

  const signalled = new Promise<NodeJS.Signals>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, resolve);
  });
  return signalled.then((signal) => {
    logger.info({ signal }, "Stopping");
    setTimeout(() => {
      logger.error("Shutdown took too long and was cut short");
      process.exit(1);
    }, SHUTDOWN_LIMIT_MS);
  });
}
