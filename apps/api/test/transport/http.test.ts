import { once } from "node:events";
import { auditServer } from "graphql-http";
import { describe, expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { duringOutage } from "../../../../packages/db/src/testing/index.ts";
import { testApi, PASSWORD } from "../support/test-api.ts";

const OTHER_SITE = "http://127.0.0.1:1";
const json = (body) => ({ method: "POST", headers: { "content-type": "application/json" }, body });

/** A logger that keeps its lines. */
function recordingLogger() {
  const lines = [];
  const record = (fields, message) => lines.push({ ...fields, message, cause: fields.err?.stack });
  const logger = { debug: record, info: record, warn: record, error: record, child: () => logger };
  return { lines, logger };
}

it("passes every MUST of the GraphQL over HTTP audit", async () => {
  const { url, service } = await testApi();
  const fetchFn = (address, init) => service.fetch(address.slice(url.length), init);
  const musts = (await auditServer({ url: `${url}/graphql`, fetchFn })).filter(({ name }) =>
    name.startsWith("MUST"),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== "ok")).toEqual([]);
});

it("answers a malformed request with a 4xx that has no stack trace", async () => {
  const { service } = await testApi();
  const requests = [
    ["/graphql", json("{ not json")],
    ["/graphql", json("null")],
    ["/graphql", json('[{"query":"{__typename}"}]')],
    ["/graphql", json('{"query":"{__typename}","variables":[1]}')],
    ["/graphql", json('{"query":"{__typename}","operationName":"Other"}')],
    ["/graphql", json('{"query":"subscription{plantChanged{topics}}"}')],
    ["/graphql", { method: "POST" }],
    ["/graphql", { method: "DELETE" }],
    ["/graphql?query=mutation{__typename}"],
    ["/api/auth/%E0"],
    ["/api/auth/unknown?callbackUrl=javascript:1"],
    ["/api/auth/callback/credentials", json("{")],
  ];
  for (const [path, init] of requests) {
    const response = await service.fetch(path, init);
    expect.soft(String(response.status), `${path} ${init?.body}`).toMatch(/^4/);
    expect.soft(await response.text()).not.toMatch(/node_modules|\.[jt]s:\d/);
  }
});

describe("a page of another site, in a signed-in user's browser", () => {
  it("can send neither a request nor a form", async () => {
    const anna = await (await testApi()).signedIn("anna", "admin");
    const body = JSON.stringify({ query: "{ users { id } }" });
    expect((await anna.with({ origin: OTHER_SITE }).fetch("/graphql", json(body))).status).toBe(403);
    expect((await anna.with({ origin: "null" }).fetch("/api/auth/signout", { method: "POST" })).status).toBe(
      403,
    );
    expect((await anna.fetch("/graphql", { method: "POST", body })).status).toBe(400);
    expect((await anna.fetch("/graphql?query={users{id}}")).status).toBe(400);
    const preflight = await anna.with({ origin: OTHER_SITE }).fetch("/graphql", { method: "OPTIONS" });
    expect(preflight.headers.has("access-control-allow-origin")).toBe(false);
  });

  it("cannot open a socket, as the site's own page can", async () => {
    const api = await testApi();
    const anna = await api.signedIn("anna", "admin");
    const socket = new WebSocket(`${api.url}/graphql`, "graphql-transport-ws", {
      origin: OTHER_SITE,
      headers: anna.headers,
    });
    expect((await once(socket, "error"))[0].message).toMatch(/403/);
    expect((await anna.with({ origin: api.url }).openSocket().send("{ users { name } }")).data.users).toEqual(
      [{ name: "anna" }],
    );
  });
});

it("serves pages with security headers, and gives them a new nonce for their scripts each time", async () => {
  const { nobody } = await testApi({
    pages: (request, response) => response.end(request.headers["content-security-policy"]),
  });
  const [first, second] = await Promise.all([nobody.fetch("/plan"), nobody.fetch("/plan")]);
  const policy = first.headers.get("content-security-policy");
  expect(policy).toMatch(/script-src 'self' 'nonce-[\w+/=]+';.*frame-ancestors 'none'/);
  expect(await first.text()).toBe(policy);
  expect(await second.text()).not.toBe(policy);
  expect(first.headers.get("x-content-type-options")).toBe("nosniff");
  expect(first.headers.has("x-powered-by")).toBe(false);
});

it("tells the client of a fault only a reference to the log", async () => {
  const { lines, logger } = recordingLogger();
  const { admin, plant } = await testApi({ plantOptions: { logger } });
  await plant.db.execute("alter table users rename column password_hash to gone");
  for (const client of [admin, admin.openSocket()]) {
    const { errors } = await client.send("{ users { id } }");
    const logged = lines.findLast(({ reference }) => reference);
    expect(errors).toMatchObject([
      { message: expect.stringContaining(logged.reference), extensions: { code: "INTERNAL_SERVER_ERROR" } },
    ]);
    expect(JSON.stringify(errors)).not.toMatch(/select|password_hash|\.ts/);
    expect(logged.cause).toContain("password_hash");
  }
});

it("tells an outage of the database from a fault, and wakes open dashboards for as long as it lasts", async () => {
  const { planner, plant } = await testApi();
  const changes = planner.subscribe("subscription { plantChanged { topics } }");
  await changes.next();

  await duringOutage(plant.databaseUrl, async () => {
    const ask = async () => (await planner.send("{ plant { name } }")).errors?.[0].extensions.code;
    await expect.poll(ask).toBe("UNAVAILABLE");
    const wakeAll = vi.spyOn(plant.signals, "wakeAll");
    await expect.poll(() => wakeAll.mock.calls.length).toBeGreaterThan(1);
    expect((await changes.next()).value.plantChanged.topics).toContain("ORDERS");
  });
});

it("logs each request with its caller, and no password, key, cookie or query string", async () => {
  const { lines, logger } = recordingLogger();
  const api = await testApi({ plantOptions: { logger } });
  const anna = await api.signedIn("anna", "admin");
  await anna.query(
    'mutation ($p: String) { userCreate(input: { username: "b", role: ADMIN, password: $p }) { user { id } } }',
    { p: PASSWORD },
  );
  await api.admin.fetch("/missing?token=in-the-query");

  await expect.poll(() => lines).toContainEqual(expect.objectContaining({ path: "/missing", status: 404 }));
  expect(lines).toContainEqual(
    expect.objectContaining({ path: "/graphql", status: 200, actor: anna.user.id }),
  );
  expect(JSON.stringify(lines)).not.toMatch(/green|hp_|eyJ|in-the-query/);
});

it("is healthy only while the database answers", async () => {
  const { nobody, plant } = await testApi();
  expect((await nobody.fetch("/healthz")).status).toBe(200);
  await plant.close();
  expect((await nobody.fetch("/healthz")).status).toBe(503);
});

it("gives metrics to this machine, and through a proxy only for a key", async () => {
  const { nobody, service } = await testApi();
  await nobody.send("{ viewer { id } }");
  const metrics = await (await nobody.fetch("/metrics")).text();
  expect(metrics).toContain('heatplan_graphql_errors_total{code="UNAUTHENTICATED"} 1');
  expect(metrics).toMatch(/^process_resident_memory_bytes \d+/m);
  const proxied = { "x-forwarded-for": "192.0.2.1" };
  expect((await nobody.with(proxied).fetch("/metrics")).status).toBe(401);
  expect((await service.with(proxied).fetch("/metrics")).status).toBe(200);
});
