import { expect, test } from "vitest";
import { draftOf, heatOf, testWorker } from "../../../../packages/plant/test/support/drafts.ts";
import { seedSmallFoundry, testApi } from "../support/test-api.ts";

// Other programs are written against these four operations, word for word.
const START = "mutation { planRunStart(input: {}) { run { id } errors { code message field } } }";
const EVENTS = "subscription ($id: ID!) { planRunEvents(runId: $id, after: 0) { __typename sequence } }";
const RESULT = "query ($id: ID!) { planRun(id: $id) { plan { id } } }";
const RELEASE = "mutation ($id: ID!) { planRelease(input: { planId: $id }) { errors { code message } } }";

test("a program starts a run, follows it on the socket to its end, and releases the plan", async () => {
  const { plant, planner } = await testApi();
  await seedSmallFoundry(plant);
  await testWorker(plant);

  const { run } = (await planner.query(START)).planRunStart;
  const events = [];
  for await (const data of planner.subscribe(EVENTS, run)) events.push(data.planRunEvents);
  const { plan } = (await planner.query(RESULT, run)).planRun;

  expect(events.filter(({ __typename }) => __typename === "HeatFixed")).toHaveLength(2);
  expect(events.at(-1)).toEqual({ __typename: "RunFinished", sequence: events.length });
  expect(await planner.query(RELEASE, plan)).toEqual({ planRelease: { errors: [] } });
  const released = await planner.query(
    "query ($id: ID!) { plan(id: $id) { status day { heats { released { number } } } } }",
    plan,
  );
  expect(released.plan).toEqual({
    status: "RELEASED",
    day: { heats: [{ released: { number: 10001 } }, { released: { number: 10002 } }] },
  });
});

test("a plant with no furnace is told so in the caller's language", async () => {
  const { planner } = await testApi();

  const { planRunStart } = await planner.with({ "accept-language": "zh" }).query(START);

  expect(planRunStart).toEqual({
    run: null,
    errors: [{ code: "WRONG_STATE", message: expect.stringContaining("还没有熔炉"), field: null }],
  });
});

test("two edits in one request each answer with their own result", async () => {
  const { plant, planner } = await testApi();
  await seedSmallFoundry(plant);
  const id = await draftOf(plant, [heatOf("CS", { "SO-1": 1 })]);
  const edit = (version) =>
    `planPiecesSet(input: { planId: $id, version: ${version}, heat: 0, order: "SO-1", pieces: ${version + 1} }) { plan { totals { pouredKg } } }`;

  const { first, second } = await planner.query(
    `mutation ($id: ID!) { first: ${edit(1)} second: ${edit(2)} }`,
    { id },
  );

  expect([first.plan.totals.pouredKg, second.plan.totals.pouredKg]).toEqual([400, 600]);
});

test("a page of plans takes the same number of queries, whatever its length", async () => {
  const { plant, planner, countQueries } = await testApi();
  await seedSmallFoundry(plant);
  for (const pieces of [1, 2, 3, 4, 5]) await draftOf(plant, [heatOf("CS", { "SO-1": pieces })]);
  const page = (limit) => () =>
    planner.query(
      `{ plans(limit: ${limit}) { totalCount nodes { status canUndo releases { date } totals { pouredKg } } } }`,
    );

  expect(await countQueries(page(5))).toBe(await countQueries(page(1)));
  expect((await page(2)()).plans).toMatchObject({
    totalCount: 5,
    nodes: [{ totals: { pouredKg: 1000 } }, { totals: { pouredKg: 800 } }],
  });
});
