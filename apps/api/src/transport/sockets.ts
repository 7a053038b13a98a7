import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { actorsByCredential } from "@heatplan/plant";
import type { GraphQLSchema } from "graphql";
import { CloseCode, handleProtocols, type WebSocket as ProtocolSocket } from "graphql-ws";
import { WebSocket, WebSocketServer } from "ws";
import { reportFault } from "./errors.ts";
import type { Gateway } from "./gateway.ts";
import { LIMITS } from "./limits.ts";
import { closeUnlessCurrent, createProtocol, type Peer } from "./socket-protocol.ts";

export interface Sockets {
  accept(request: IncomingMessage, stream: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

/** Credentials are read again this often. Unlike a notification, a reading cannot be missed. */
const RECHECK_MS = 1_500;
/** A client that has not answered one ping by the next is cut off. */
const PING_MS = 20_000;
const BATCH_BYTES = 64 * 1024;
const GOING_AWAY = 1001;
const GOODBYE_MS = 1_000;

export function serveSockets(gateway: Gateway, schema: GraphQLSchema): Sockets {
  const { plant, site, metrics } = gateway;
  const protocol = createProtocol(gateway, schema);
  const server = new WebSocketServer({ noServer: true, maxPayload: LIMITS.requestBytes, handleProtocols });
  const peers = new Set<Peer>();
  const stopRechecking = recheckCredentials(gateway, peers);

  function open(socket: WebSocket, request: IncomingMessage): void {
    const peer: Peer = { socket, request };
    const openedAt = performance.now();
    const closed = protocol.opened(adapt(gateway, peer), peer);
    peers.add(peer);
    metrics.sockets.inc();
    keepAlive(socket);
    limitStranger(peer);

    // These are the client's faults, such as too large a message. `ws` closes the socket with the fitting code.
    socket.on("error", (error) => plant.logger.debug({ err: error }, "socket error"));
    socket.once("close", (code, reason) => {
      peers.delete(peer);
      metrics.sockets.dec();
      const seconds = Math.round((performance.now() - openedAt) / 1000);
      plant.logger.info({ actor: peer.identity?.actor.id, code, seconds }, "socket closed");
      closed(code, reason.toString()).catch((error: unknown) => reportFault(gateway, error));
    });
  }

  return {
    accept(request, stream, head) {
      // Browsers let any page open a socket to any server, and send the cookies along.
      if (site.isOwnRequest(request)) return server.handleUpgrade(request, stream, head, open);
      stream.on("error", () => stream.destroy());
      stream.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n", () =>
        stream.destroy(),
      );
    },

    async close() {
      stopRechecking();
      const allClosed = new Promise((resolve) => server.close(resolve));
      for (const { socket } of peers) socket.close(GOING_AWAY, "Going away");
      const deadline = setTimeout(() => peers.forEach(({ socket }) => socket.terminate()), GOODBYE_MS);
      await allClosed;
      clearTimeout(deadline);
    },
  };
}

function adapt(gateway: Gateway, { socket, request }: Peer): ProtocolSocket {
  const hasClosed = new Promise<void>((resolve) => socket.once("close", () => resolve()));
  return {
    protocol: socket.protocol,
    close: (code, reason) => socket.close(code, reason),
    // Beyond one batch it settles only when the data has left or the socket is gone, which holds a subscription
    // to its reader's pace.
    send: (data) =>
      new Promise((resolve) => {
        if (socket.bufferedAmount > LIMITS.unreadBytes) socket.terminate();
        if (socket.readyState !== WebSocket.OPEN) return resolve(hasClosed);
        batchWrites(request.socket);
        socket.send(data, () => resolve());
        if (socket.bufferedAmount < BATCH_BYTES) resolve();
      }),
    onMessage: (receive) =>
      socket.on("message", (data: Buffer) => {
        if (socket.readyState !== WebSocket.OPEN) return;
        receive(data.toString()).catch((error: unknown) => {
          reportFault(gateway, error);
          socket.close(CloseCode.InternalServerError, "Internal server error");
        });
      }),
  };
}

/** Events that are ready together leave in one system call, which is most of the cost with hundreds of sockets. */
function batchWrites(stream: Duplex): void {
  if (stream.writableCorked) return;
  stream.cork();
  setImmediate(() => stream.uncork());
}

/** `ws` has one limit for the life of a socket, so a stranger's bytes are counted as they arrive. */
function limitStranger(peer: Peer): void {
  const stream = peer.request.socket;
  const readBefore = stream.bytesRead;
  stream.prependListener("data", function count() {
    if (peer.identity) stream.off("data", count);
    else if (stream.bytesRead - readBefore > LIMITS.anonymousRequestBytes) peer.socket.terminate();
  });
}

function keepAlive(socket: WebSocket): void {
  let hasAnswered = true;
  const timer = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, PING_MS);
  socket.on("pong", () => (hasAnswered = true));
  socket.once("close", () => clearInterval(timer));
}

/** Ends the sockets of those who were signed out, disabled, revoked or given another role, on whichever server. */
function recheckCredentials({ plant }: Gateway, peers: ReadonlySet<Peer>): () => void {
  let isChecking = false;

  async function check(): Promise<void> {
    const admitted = [...peers].flatMap((peer) =>
      peer.identity ? [{ peer, id: peer.identity.credentialId }] : [],
    );
    if (isChecking || admitted.length === 0) return;
    isChecking = true;
    try {
      const actors = await actorsByCredential(plant, [...new Set(admitted.map(({ id }) => id))]);
      for (const { peer, id } of admitted) closeUnlessCurrent(peer, actors.get(id)?.role);
    } catch {
      // Without the database nothing new reaches a socket either.
      plant.logger.warn("could not check the sockets' credentials");
      // Open dashboards then ask again, fail, and say that they are offline. It is done at each failure, because
      // the database may have come back and gone again since the last.
      plant.signals.wakeAll();
    } finally {
      isChecking = false;
    }
  }

  const timer = setInterval(() => void check(), RECHECK_MS).unref();
  return () => clearInterval(timer);
}
