import { readFileSync } from "node:fs";
import { createOrderLine, SYSTEM } from "@heatplan/plant";
import { expect, test } from "vitest";
import { release } from "../../../../packages/plant/test/support/release.ts";
import { seedSmallFoundry, testApi, TODAY } from "../support/test-api.ts";

const REPORT = `mutation ($input: ActualsInput!) {
  heatReport(input: $input) { heat { status pouredKg } errors { code field message } }
}`;

async function releasedDay() {
  const api = await testApi();
  await seedSmallFoundry(api.plant);
  await release(api.plant, TODAY, [{ "SO-1": 4, "SO-2": 3 }]);
  return api;
}

test("a report reaches the trace, the feed, the figures and the audit log", async () => {
  const { planner, service, manager } = await releasedDay();
  const input = (goodPieces) => ({
    number: 10001,
    version: 1,
    items: [{ orderLine: "SO-1", goodPieces, scrapPieces: 1 }],
  });
  const chinese = { "accept-language": "zh" };

  expect((await planner.with(chinese).query(REPORT, { input: input(4) })).heatReport).toEqual({
    heat: null,
    errors: [
      { code: "INVALID", field: "items.0", message: expect.stringContaining("超过了铸型可浇注的 4 件") },
    ],
  });
  expect((await planner.query(REPORT, { input: input(3) })).heatReport.heat).toEqual({
    status: "POURED",
    pouredKg: 950,
  });

  const trace = await service.query(
    `{ orderLine(id: "SO-1") { heatItems { goodPieces heat { number date } } } }`,
  );
  expect(trace.orderLine.heatItems).toEqual([{ goodPieces: 3, heat: { number: 10001, date: TODAY } }]);
  const { heatFeed } = await planner.query(
    `{ heatFeed(after: 1) { cursor events { kind by items { goodChange } } } }`,
  );
  expect(heatFeed).toEqual({
    cursor: "2",
    events: [{ kind: "REPORTED", by: "Test planner", items: [{ goodChange: 3 }, { goodChange: 3 }] }],
  });

  const { report, auditLog } = await manager.with(chinese).query(`{
    report { pouring { total { utilization scrapKg } } }
    auditLog(filter: { subject: HEAT }) { nodes { changes { label before after } } }
  }`);
  expect(report.pouring.total).toEqual({ utilization: 0.95, scrapKg: 200 });
  expect(auditLog.nodes[0].changes[0]).toEqual({ label: "状态", before: "已下达", after: "已浇注" });
});

test("customer service reaches neither a heat's plan nor its history", async () => {
  const { service } = await releasedDay();
  for (const field of ["planId", "events { by }"]) {
    expect((await service.send(`{ heat(number: 10001) { ${field} } }`)).errors).toMatchObject([
      { extensions: { code: "FORBIDDEN" } },
    ]);
  }
});

test("more heats take no more queries", async () => {
  const { plant, planner, countQueries } = await releasedDay();
  const ask = () =>
    planner.query(`{
      heats { nodes { items { casting } events { kind } } }
      heatFeed { events { heat { furnace } } }
    }`);
  const forOne = await countQueries(ask);
  await release(plant, "2026-03-03", [{ "SO-1": 4 }, { "SO-3": 3 }]);
  expect(await countQueries(ask)).toBe(forOne);
});

test("a day's download keeps users' text from becoming a formula, and a bad date or format is refused", async () => {
  const { plant, planner } = await releasedDay();
  const line = { id: "=1+1", customer: "@SUM(A1)", casting: "PUMP", orderedPieces: 1, dueDate: TODAY };
  await createOrderLine(plant, SYSTEM, line);
  await release(plant, TODAY, [{ "=1+1": 1 }]);

  const csv = await (await planner.fetch(`/downloads/heats/${TODAY}.csv`)).text();
  expect(csv).toContain("SUM(A1)");
  expect(csv).not.toMatch(/,"?[=@]/);
  const workbook = await planner.fetch(`/downloads/heats/${TODAY}.xlsx`);
  expect(workbook.headers.get("content-disposition")).toContain("heats-2026-03-02.xlsx");
  for (const file of ["2026-02-30.csv", `${TODAY}.pdf`])
    expect((await planner.fetch(`/downloads/heats/${file}`)).status).toBe(400);
});

test("the examples in the manual run as they are printed", async () => {
  const { planner } = await releasedDay();
  const manual = readFileSync(new URL("../../../../docs/pouring.md", import.meta.url), "utf8");
  const [report, feed] = [...manual.matchAll(/```graphql\n(.*?)```/gs)].map(([, example]) => example);
  expect((await planner.query(report)).heatReport).toEqual({
    heat: { status: "POURED", pouredKg: 950 },
    errors: [],
  });
  expect((await planner.query(feed)).heatFeed.events.map(({ kind }) => kind)).toEqual([
    "RELEASED",
    "REPORTED",
  ]);
});
