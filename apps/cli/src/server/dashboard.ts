import { installedPath, RUNS_FROM_SOURCE } from "@heatplan/common/node";
import next from "next";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { UpgradeListener } from "./listener.ts";

export interface Dashboard {
  handleRequest: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  handleUpgrade: UpgradeListener;
  close: () => Promise<void>;
}

/** The built dashboard; from source, Next's development server with hot reloading. */
export async function startDashboard(url: URL): Promise<Dashboard> {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  // Next closes every socket that it does not know, the GraphQL one too, so it gets a server that never listens.
  const httpServer = createServer();
  const app = next({
    dev: RUNS_FROM_SOURCE,
    dir: installedPath("apps/web"),
    hostname: url.hostname,
    port: Number(url.port),
    httpServer,
  });
  await app.prepare();
  return {
    handleRequest: app.getRequestHandler(),
    handleUpgrade(request, socket, head) {
      const isHotReload = RUNS_FROM_SOURCE && httpServer.emit("upgrade", request, socket, head);
      if (!isHotReload) socket.destroy();
    },
    close: () => app.close(),
  };
}
