import { getIntrospectionQuery } from "graphql";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { LIMITS } from "../../src/transport/limits.ts";
import { testApi } from "../support/test-api.ts";

const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join(" ");
const CREATE_KEY =
  "mutation ($name: String!) { apiKeyCreate(input: { name: $name, role: SERVICE }) { secret } }";

const REFUSED = {
  "too deep": [
    `{ ${"viewer { ".repeat(12)} id ${"}".repeat(12)} }`,
    {},
    "LIMIT_EXCEEDED",
    /13 levels deep; the limit is 12/,
  ],
  "too many operations": [
    `{ ${repeat(101, (n) => `a${n}: users { id }`)} }`,
    {},
    "LIMIT_EXCEEDED",
    /costs 506,010/,
  ],
  "too many fields": [`{ viewer { ${"id ".repeat(5000)} } }`, {}, "LIMIT_EXCEEDED", /5,001 fields/],
  "fragments that double": [
    `{ __schema { ...F0 } } ${repeat(60, (n) => `fragment F${n} on __Schema { ...F${n + 1} ...F${n + 1} }`)}`,
    {},
    "LIMIT_EXCEEDED",
    /costs/,
  ],
  "a fragment cycle": [
    "{ ...A } fragment A on Query { ...A }",
    {},
    "GRAPHQL_VALIDATION_FAILED",
    /within itself/,
  ],
  "too many tokens": [
    `{ a(b: [${"1 ".repeat(LIMITS.tokens)}]) }`,
    {},
    "GRAPHQL_PARSE_FAILED",
    /200000 tokens/,
  ],
  "endless nesting": ["{a".repeat(50_000), {}, "GRAPHQL_PARSE_FAILED", /nested too deeply/],
  "bad syntax": ["{ viewer", {}, "GRAPHQL_PARSE_FAILED", /Expected Name/],
  "an empty query": [" ", {}, "GRAPHQL_PARSE_FAILED", /Unexpected <EOF>/],
  "an unknown field": ["{ vewer { id } }", {}, "GRAPHQL_VALIDATION_FAILED", /Did you mean "viewer"/],
  "a wrong variable": [CREATE_KEY, { name: 7 }, "BAD_USER_INPUT", /"\$name" got invalid value 7/],
  "NUL in a variable": [
    CREATE_KEY,
    { name: "a\0b" },
    "BAD_USER_INPUT",
    /variables.name is "a b", whose character 2 \(U\+0000\)/,
  ],
  "half a surrogate pair": [CREATE_KEY, { name: "a\ud800" }, "BAD_USER_INPUT", /U\+D800/],
  "NUL written in place": [String.raw`{ __type(name: "\u0000") { name } }`, {}, "BAD_USER_INPUT", /^name is/],
  "deep variables": [
    CREATE_KEY,
    { name: JSON.parse("[".repeat(99) + "]".repeat(99)) },
    "BAD_USER_INPUT",
    /32 levels/,
  ],
};

describe.each([
  ["HTTP", (client) => client],
  ["the socket", (client) => client.openSocket()],
])("on %s", (_, transportOf) => {
  it("refuses each kind of excess or nonsense with its reason, and goes on working", async () => {
    const client = transportOf((await testApi()).admin);
    for (const [kind, [query, variables, code, message]] of Object.entries(REFUSED)) {
      const { data, errors } = await client.send(query, variables);
      expect.soft({ data, errors }, kind).toMatchObject({
        data: undefined,
        errors: [{ message: expect.stringMatching(message), extensions: { code } }],
      });
    }
    expect((await client.send(CREATE_KEY, { name: "浇注 🔥" })).errors).toBeUndefined();
  });

  it("answers the standard introspection query", async () => {
    const { data } = await transportOf((await testApi()).service).send(getIntrospectionQuery());
    expect(data.__schema.queryType.name).toBe("Query");
  });

  it("words a refusal in the caller's language", async () => {
    const client = transportOf((await testApi()).service.with({ "accept-language": "zh-CN" }));
    expect((await client.send(REFUSED["too deep"][0])).errors[0].message).toMatch(/^查询深度/);
    expect((await client.send("{ users { id } }")).errors[0].message).toMatch(/^此操作需要管理员/);
  });
});

it("takes a request just under the size limit, and refuses one over it", async () => {
  const { admin } = await testApi();
  const socket = admin.openSocket();
  const ofSize = (bytes) => ["{ viewer { role } }", { padding: "x".repeat(bytes) }];
  for (const client of [admin, socket]) {
    expect(await client.send(...ofSize(LIMITS.requestBytes - 200))).toEqual({
      data: { viewer: { role: "ADMIN" } },
    });
  }
  expect((await admin.send(...ofSize(LIMITS.requestBytes))).errors[0].message).toMatch(/larger than 8 MB/);
  await expect(socket.send(...ofSize(LIMITS.requestBytes))).rejects.toMatchObject({ code: 1009 });
});

it("gives a stranger neither the schema nor room for a large request", async () => {
  const { nobody } = await testApi();
  for (const query of [
    "{ __schema { types { name } } }",
    '{ __type(name: "Query") { fields { name } } }',
    `{ __typename ${" ".repeat(LIMITS.anonymousRequestBytes)} }`,
  ]) {
    expect((await nobody.send(query)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  }
  const CUT_OFF = 1006;
  const padding = "x".repeat(LIMITS.anonymousRequestBytes);
  expect(await nobody.openSocket({ padding }).closed).toBe(CUT_OFF);
});

it("limits the sockets of one key, and frees those that close", async () => {
  const limit = vi.spyOn(LIMITS, "socketsPerActor", "get").mockReturnValue(2);
  onTestFinished(() => limit.mockRestore());
  const { service, planner } = await testApi();
  const outcomeOf = ({ connected, closed }) => Promise.race([connected.then(() => "let in"), closed]);
  const [first] = await Promise.all([service.openSocket().connected, service.openSocket().connected]);
  expect(await outcomeOf(service.openSocket())).toBe(1013);
  expect(await outcomeOf(planner.openSocket())).toBe("let in");

  first.close();
  await expect.poll(() => outcomeOf(service.openSocket())).toBe("let in");
});

it("limits the subscriptions on one socket, and frees those that end", async () => {
  const { service, nobody } = await testApi();
  const running = async () =>
    /^heatplan_subscriptions (\d+)/m.exec(await (await nobody.fetch("/metrics")).text())[1];
  const socket = service.openSocket();
  const streams = Array.from({ length: LIMITS.operationsPerSocket }, () => {
    return socket.iterate({ query: "subscription { plantChanged { topics } }" });
  });
  await expect.poll(running).toBe("100");
  expect((await socket.send("{ viewer { id } }")).errors[0].extensions.code).toBe("LIMIT_EXCEEDED");

  await Promise.all(streams.map((stream) => stream.return()));
  await expect.poll(running).toBe("0");
  expect((await socket.send("{ viewer { id } }")).errors).toBeUndefined();
});

it("leaves room for an upsert of thousands of rows, as variables on the socket or written in place", async () => {
  const { planner } = await testApi();
  const row = {
    line: "10",
    casting: "VALVE",
    grade: "WCB",
    pouredKg: 200,
    quantity: 5,
    dueDate: "2026-03-09",
  };
  const rowsOf = (prefix) =>
    Array.from({ length: 3000 }, (_, index) => ({ ...row, order: `${prefix}-${index}` }));
  const upsert = (rows) =>
    `{ orderLinesUpsert(input: { rows: ${rows} }) { report { added } errors { message } } }`;
  const expected = { data: { orderLinesUpsert: { report: { added: 3000 }, errors: [] } } };

  const withVariables = `mutation ($rows: [OrderLineRowInput!]!) ${upsert("$rows")}`;
  expect(await planner.openSocket().send(withVariables, { rows: rowsOf("A") })).toEqual(expected);
  const inPlace = JSON.stringify(rowsOf("B")).replace(/"(\w+)":/g, "$1:");
  expect(await planner.send(`mutation ${upsert(inPlace)}`)).toEqual(expected);
});
