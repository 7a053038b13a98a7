import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { Listener } from "../src/server/listener.ts";

it("answers a request that offers HTTP/2 as any other, and upgrades only to a WebSocket", async () => {
  const listener = await Listener.take("127.0.0.1", 0);
  onTestFinished(() => listener.close());
  listener.open({
    request: async (incoming, response) => response.end(`answered ${await text(incoming)}`),
    upgrade: (_incoming, socket) => socket.end("HTTP/1.1 200 OK\r\n\r\nupgraded"),
  });
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  async function offer(upgrade, body) {
    const headers = { connection: "Upgrade", upgrade };
    const sent = request(listener.url, { agent, headers, method: body ? "POST" : "GET" }).end(body);
    return text((await once(sent, "response"))[0]);
  }

  expect(await offer("h2c")).toBe("answered ");
  const long = "x".repeat(300_000);
  expect(await offer("h2c", long)).toBe(`answered ${long}`);
  expect(await offer("websocket")).toBe("upgraded");
});
