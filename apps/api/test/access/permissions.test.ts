import { ROLES } from "@heatplan/plant";
import { expect, it } from "vitest";
import { downloads } from "../../src/downloads.ts";
import { uploads } from "../../src/uploads.ts";
import { documentFor, MADE_UP_ID, OPERATIONS, requiredValues } from "../support/made-up-calls.ts";
import { seedSmallFoundry, testApi } from "../support/test-api.ts";
import { LOWEST_CALLER } from "./lowest-caller.ts";

const CALLERS = ["nobody", ...ROLES];
const FILES = [
  ...downloads.map(({ path }) => ({ path, method: "GET" })),
  ...uploads.map(({ path }) => ({ path, method: "POST" })),
];

/** Codes that say that the call never reached the plant, or broke it. Any other is the plant's answer. */
const NO_ANSWER = /^(UNAUTHENTICATED|FORBIDDEN|INTERNAL_SERVER_ERROR|BAD_USER_INPUT|GRAPHQL_\w+)$/;
const NO_ANSWER_BY_STATUS = { 401: "UNAUTHENTICATED", 403: "FORBIDDEN", 500: "INTERNAL_SERVER_ERROR" };

/** Over a thousand requests, one after another, on a machine that may be busy. */
const SWEEP = { timeout: 600_000 };

function expected(name, caller) {
  if (CALLERS.indexOf(caller) >= CALLERS.indexOf(LOWEST_CALLER[name])) return "let in";
  return caller === "nobody" ? "UNAUTHENTICATED" : "FORBIDDEN";
}

function outcomeOf({ errors = [] }) {
  return errors.map(({ extensions }) => extensions.code).find((code) => NO_ANSWER.test(code)) ?? "let in";
}

/** A subscription that is let in may stay silent, and then shows only in the server's count. */
async function outcomeOfSubscription(api, socket, query, variables, mustAnswer) {
  const running = async () =>
    !(await (await api.nobody.fetch("/metrics")).text()).includes("\nheatplan_subscriptions 0\n");
  await expect.poll(running).toBe(false);
  const replies = socket.iterate({ query, variables });
  let reply;
  replies.next().then(
    ({ value }) => (reply = value ?? {}),
    (errors) => (reply = { errors }),
  );
  await expect
    .poll(async () => reply !== undefined || (!mustAnswer && (await running())), { message: query })
    .toBe(true);
  await replies.return();
  return outcomeOf(reply ?? {});
}

it("has an entry in lowest-caller.ts for every operation and file, and no other", () => {
  const names = [...OPERATIONS.map(({ field }) => field.name), ...FILES.map(({ path }) => path)];
  expect(Object.keys(LOWEST_CALLER).sort()).toEqual(names.sort());
  expect(CALLERS).toEqual(expect.arrayContaining(Object.values(LOWEST_CALLER)));
});

it("lets each role, and nobody, do just what the table says, on HTTP and on the socket", SWEEP, async () => {
  const api = await testApi();
  expect(await api.nobody.openSocket().closed).toBe(4403);

  for (const caller of CALLERS) {
    const client = api[caller];
    const socket = caller === "nobody" ? undefined : client.openSocket();
    const check = (name, way, outcome) =>
      expect.soft(outcome, `${name} as ${caller} on ${way}`).toBe(expected(name, caller));

    for (const operation of OPERATIONS) {
      const { name, args } = operation.field;
      const call = [documentFor(operation), requiredValues(args)];
      if (operation.kind !== "subscription") {
        check(name, "HTTP", outcomeOf(await client.send(...call)));
        if (socket) check(name, "the socket", outcomeOf(await socket.send(...call)));
      } else if (socket) {
        const mustAnswer = expected(name, caller) !== "let in";
        check(name, "the socket", await outcomeOfSubscription(api, socket, ...call, mustAnswer));
      }
    }
    for (const { path, method } of FILES) {
      const { status } = await client.fetch(path.replace(":format", "csv").replace(/:\w+/g, MADE_UP_ID), {
        method,
      });
      check(path, "HTTP", NO_ANSWER_BY_STATUS[status] ?? "let in");
    }
  }
});

it("lets no planner change a credit grade through an operation that planners may use", async () => {
  const { plant, planner, manager } = await testApi();
  await seedSmallFoundry(plant);
  const creditOfBolt = async () => {
    return (await manager.query('{ customers(filter: { search: "BOLT" }) { nodes { credit } } }')).customers
      .nodes[0].credit;
  };
  const upsert = `mutation { orderLinesUpsert(input: { rows: [
    { order: "SO-9", line: "1", customer: "BOLT", credit: A, casting: "PUMP", quantity: 1, dueDate: "2026-03-09" }
  ] }) { errors { code } } }`;

  const update = await planner.send(
    'mutation { customerUpdate(input: { code: "BOLT", version: 1, credit: A }) { errors { code } } }',
  );
  expect(outcomeOf(update)).toBe("FORBIDDEN");
  await planner.send(upsert);
  expect(await creditOfBolt()).toBe("D");
  await manager.query(upsert);
  expect(await creditOfBolt()).toBe("A");
});
