import { errorCode, Failure } from "@heatplan/common/node";
import { once } from "node:events";
import { createServer, IncomingMessage, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";

export type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

export interface Handlers {
  request: RequestListener;
  upgrade: UpgradeListener;
}

const DRAIN_LIMIT_MS = 10_000;
/** Longer than the 60 s for which common proxies keep an idle connection, so that they close it first. */
const KEEP_ALIVE_MS = 65_000;

const NOT_READY: Handlers = {
  request(_request, response) {
    const headers = { "content-type": "text/plain; charset=utf-8", connection: "close", refresh: "2" };
    response.writeHead(503, headers).end("Heatplan is starting or stopping.\nHeatplan 正在启动或停止。\n");
  },
  upgrade: (_request, socket) => socket.destroy(),
};

/**
 * Java's HTTP client and `curl --http2` offer an upgrade to HTTP/2 with ordinary requests. Node 20 would hand those
 * to the `upgrade` listener, unless the request says that it is none.
 */
class WebSocketOnlyRequest extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && (this.method === "CONNECT" || /websocket/i.test(this.headers.upgrade ?? ""));
  }

  set upgrade(offersUpgrade: boolean) {
    this.offersUpgrade = offersUpgrade;
  }
}

/** The one port. It is taken before anything else starts, and answers 503 until it is opened. */
export class Listener {
  private handlers = NOT_READY;
  private requestsInFlight = 0;

  private constructor(
    private readonly server: Server,
    private readonly host: string,
  ) {
    server.on("request", (request, response) => {
      this.requestsInFlight += 1;
      response.once("close", () => (this.requestsInFlight -= 1));
      this.handlers.request(request, response);
    });
    server.on("upgrade", (request, socket, head) => {
      socket.on("error", () => socket.destroy());
      this.handlers.upgrade(request, socket, head);
    });
  }

  static async take(host: string, port: number): Promise<Listener> {
    const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, IncomingMessage: WebSocketOnlyRequest });
    const listener = new Listener(server, host);
    await once(server.listen({ host, port, backlog: 2048 }), "listening").catch((error: unknown) => {
      throw cannotListen(host, port, errorCode(error));
    });
    return listener;
  }

  /** The address as a browser on this machine reaches it. */
  get url(): URL {
    const host = ["0.0.0.0", "::"].includes(this.host) ? "127.0.0.1" : this.host;
    const { port } = this.server.address() as AddressInfo;
    return new URL(`http://${host.includes(":") ? `[${host}]` : host}:${port}`);
  }

  open(handlers: Handlers): void {
    this.handlers = handlers;
  }

  /** Turns new requests away and lets those under way finish. */
  async drain(): Promise<void> {
    this.handlers = NOT_READY;
    const deadline = Date.now() + DRAIN_LIMIT_MS;
    while (this.requestsInFlight > 0 && Date.now() < deadline) await sleep(20);
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }
}

function cannotListen(host: string, port: number, code: string | undefined): Failure {
  if (code === "EADDRINUSE") {
    return new Failure({
      en: `Port ${port} is already in use. Stop the program that has it, or choose another with --port.`,
      zh: `端口 ${port} 已被占用。请停止占用它的程序，或用 --port 指定其他端口。`,
    });
  }
  return new Failure({
    en: `Cannot listen on ${host}, port ${port} (${code}). Give --host an address of this machine, and --port a number above 1023.`,
    zh: `无法监听 ${host} 的端口 ${port}（${code}）。请用 --host 指定本机地址，并用 --port 指定大于 1023 的端口。`,
  });
}
