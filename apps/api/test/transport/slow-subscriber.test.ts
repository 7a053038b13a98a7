import { once } from "node:events";
import { createServer } from "node:http";
import { createApiKey, identifyApiKey, SYSTEM } from "@heatplan/plant";
import { buildSchema } from "graphql";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { createDocuments } from "../../src/transport/documents.ts";
import { createMetrics } from "../../src/transport/metrics.ts";
import { siteAt } from "../../src/transport/site.ts";
import { serveSockets } from "../../src/transport/sockets.ts";
import { testPlant } from "../support/test-api.ts";

const EVENT = "x".repeat(500_000);
const EVENTS = 1000;

/** A socket to a server whose one subscription offers 500 MB as fast as it is taken. */
async function subscribeToFlood() {
  const source = { taken: 0, hasEnded: false, contexts: new Set() };
  const schema = buildSchema("type Query { unused: Int } type Subscription { flood: String }");
  Object.assign(schema.getSubscriptionType().getFields().flood, {
    async *subscribe() {
      try {
        while (source.taken < EVENTS) yield ++source.taken;
      } finally {
        source.hasEnded = true;
      }
    },
    resolve(_event, _args, context) {
      source.contexts.add(context);
      return EVENT;
    },
  });

  const plant = await testPlant();
  const { secret } = await createApiKey(plant, SYSTEM, { name: "Reader", role: "service" });
  const identify = () => identifyApiKey(plant, secret);
  const gateway = {
    plant,
    site: siteAt(),
    documents: createDocuments(schema),
    metrics: createMetrics(),
    identify,
  };
  const sockets = serveSockets(gateway, schema);
  const server = createServer().on("upgrade", sockets.accept);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => sockets.close().then(() => server.close()));

  const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`, "graphql-transport-ws");
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "connection_init" }));
  await once(socket, "message");
  socket.send(JSON.stringify({ id: "1", type: "subscribe", payload: { query: "subscription { flood }" } }));
  return { socket, source };
}

it("takes events from their source only as fast as the subscriber reads, each with a context of its own", async () => {
  const { socket, source } = await subscribeToFlood();
  const leads = [];
  socket.on("message", () => {
    if (leads.push(source.taken - leads.length) > 20) socket.pause();
  });
  await expect.poll(() => leads.length).toBeGreaterThan(20);
  // The source is ahead by no more than fits in the operating system's buffers.
  expect(Math.max(...leads)).toBeLessThan(EVENTS / 5);

  socket.terminate();
  await expect.poll(() => source.hasEnded).toBe(true);
  expect(source.taken).toBeLessThan(EVENTS);
  expect(source.contexts.size).toBeGreaterThan(20);
});
