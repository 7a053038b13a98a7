import { expect, test } from "vitest";
import { seedSmallFoundry, testApi } from "../support/test-api.ts";

test("customer service reaches no credit grade or priority by any way through the order lines", async () => {
  const { plant, service, planner } = await testApi();
  await seedSmallFoundry(plant);
  const ways = [
    "{ orderLines { nodes { credit } } }",
    "{ orderLines { nodes { priority { value } } } }",
    '{ orderLine(id: "SO-1") { priorityOverride } }',
    "{ orderLines(sort: { by: PRIORITY }) { nodes { id } } }",
    "{ orderLines(sort: { by: PRIORITY }, filter: { view: CANCELLED }) { totalCount } }",
    "{ customers(sort: { by: CREDIT }) { nodes { code } } }",
    "{ weightsPreview(weights: { urgency: 0.1, credit: 0.8, load: 0.1 }) { top { line { id } } } }",
  ];

  for (const query of ways) {
    const { data, errors } = await service.send(query);
    expect(new Set(errors.map(({ extensions }) => extensions.code)), query).toEqual(new Set(["FORBIDDEN"]));
    expect(JSON.stringify(data ?? null), query).not.toMatch(/\d|"[A-E]"|ACME/);
    expect((await planner.send(query)).errors, query).toBeUndefined();
  }
});

test("a page of lines, castings or customers takes no more queries than one row", async () => {
  const { plant, planner, countQueries } = await testApi();
  await seedSmallFoundry(plant);
  const list = (limit) =>
    planner.query(`{
      orderLines(limit: ${limit}) { nodes { id priority { value } } }
      castings(limit: ${limit}) { nodes { backlog { kg } } }
      customers(limit: ${limit}) { nodes { backlog { lines } } }
    }`);

  const { castings } = await list(50);

  expect(castings.nodes.map(({ backlog }) => backlog.kg)).toEqual([200, 900, 1600]);
  expect(await countQueries(() => list(50))).toBe(await countQueries(() => list(1)));
});

test("a refused line names each field at fault, in the caller's language", async () => {
  const { planner } = await testApi();
  const input = { id: "SO-1", customer: " ", casting: "VALVE", orderedPieces: 0, dueDate: "2026-03-09" };

  const { orderLineCreate } = await planner
    .with({ "accept-language": "zh" })
    .query(
      "mutation ($input: OrderLineCreateInput!) { orderLineCreate(input: $input) { orderLine { id } errors { field message } } }",
      { input },
    );

  expect(orderLineCreate).toEqual({
    orderLine: null,
    errors: [
      { field: "customer", message: expect.stringContaining("客户") },
      { field: "orderedPieces", message: expect.stringContaining("订购件数") },
    ],
  });
});
