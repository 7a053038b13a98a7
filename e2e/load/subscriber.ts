import { once } from "node:events";
import { WebSocket } from "ws";

export interface Arrival {
  sequence: number;
  isHeat: boolean;
  /** Milliseconds since the epoch. */
  at: number;
}

/**
 * One socket that speaks just enough graphql-ws to time events. It does not parse them, since a real
 * subscriber does that on a machine of its own.
 */
export async function connectSubscriber(url: string, headers: object) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws");
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "connection_init", payload: headers }));
  await once(socket, "message");

  function follow(query: string, runId: string): Promise<Arrival[]> {
    const arrivals: Arrival[] = [];
    socket.send(
      JSON.stringify({ id: runId, type: "subscribe", payload: { query, variables: { runId, after: 0 } } }),
    );
    return new Promise((resolve, reject) => {
      socket.once("close", (code) => reject(new Error(`The socket closed with ${code}.`)));
      socket.on("message", (bytes: Buffer) => {
        const head = bytes.toString("utf8", 0, 300);
        const sequence = /"sequence":(\d+)/.exec(head)?.[1];
        if (sequence)
          arrivals.push({ sequence: Number(sequence), isHeat: head.includes("HeatFixed"), at: Date.now() });
        else if (head.includes('"type":"complete"')) resolve(arrivals);
        else reject(new Error(head));
      });
    }).finally(() => socket.terminate());
  }

  return { follow };
}
