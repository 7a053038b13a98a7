import { describe, expect, test } from "vitest";
import { followRun, mutate, startRun, waitForPlan } from "../support/runs.ts";
import { expectWholeRun, holdWrites, rowsOf, startMortalFoundry } from "./support.ts";

const TOTALS = `select
  (select count(*)::int from order_lines) as lines, (select sum(open_pieces)::int from order_lines) as open,
  (select count(*)::int from customers) as customers, (select count(*)::int from heats) as heats,
  (select count(*)::int from heat_items) as items, (select count(*)::int from releases) as releases,
  (select count(*)::int from audit_log) as entries`;

const totalsOf = async (foundry) => (await rowsOf(foundry.databaseUrl(), TOTALS))[0];

/** Spares the wait for a silent worker, which the tests of replicas sit out. */
const AGE_HEARTBEAT = `update runs set heartbeat_at = now() - interval '1 minute' where status = 'running' and attempt = 1`;

const SHEET_LINES = 300;

async function uploadSheet(api) {
  const header = "Order,Customer,Casting,Grade,Poured weight (kg),Quantity,Molds per day,Due date";
  const rows = Array.from(
    { length: SHEET_LINES },
    (_, row) => `NEW-${row},Newcomer,HUB-${row},WCB,80,4,2,2040-01-15`,
  );
  const body = [header, ...rows].join("\n");
  return (await (await api.fetch("/uploads/sheets?fileName=orders.csv", { method: "POST", body })).json()).id;
}

/** Strikes once while the action is half written, and once right after it is acknowledged. */
async function expectAllOrNothing(foundry, fault, action) {
  const before = await totalsOf(foundry);
  // A change writes its audit entries last.
  const hold = await holdWrites(foundry.databaseUrl(), "audit_log");
  const interrupted = action().then(
    () => "acknowledged",
    () => "failed",
  );
  await hold.reached();
  await fault.kill();
  await hold.release();
  expect(await interrupted).toBe("failed");
  await fault.recover();
  expect(await totalsOf(foundry)).toEqual(before);

  await action();
  const after = await totalsOf(foundry);
  await fault.kill();
  await fault.recover();
  expect(await totalsOf(foundry)).toEqual(after);
  return { before, after };
}

describe.each(["the server", "PostgreSQL", "every process at once"])("kill -9 of %s", (victim) => {
  test("during a run, a release and an import loses nothing acknowledged and applies nothing by half", async () => {
    const foundry = await startMortalFoundry();
    const { api } = foundry;
    const fault = foundry.faults[victim];

    const hold = await holdWrites(foundry.databaseUrl(), "plans");
    const runId = await startRun(api, { timeLimitSeconds: 1 });
    const subscriber = followRun(() => [foundry.url], api.headers, runId);
    await expect.poll(() => subscriber.count("HeatFixed")).toBeGreaterThan(0);
    await fault.kill();
    await hold.release();
    await fault.recover();
    await rowsOf(foundry.databaseUrl(), AGE_HEARTBEAT);
    await expectWholeRun(foundry.databaseUrl(), runId, await subscriber.ended);
    expect(subscriber.count("RunStarted")).toBe(2);

    const planId = await waitForPlan(api, runId);
    const release = await expectAllOrNothing(foundry, fault, () => mutate(api, "planRelease", { planId }));
    expect(release.after).toMatchObject({
      releases: release.before.releases + 1,
      heats: release.before.heats + 4,
    });

    const input = { upload: await uploadSheet(api) };
    const imported = await expectAllOrNothing(foundry, fault, () => mutate(api, "importCommit", input));
    expect(imported.after).toMatchObject({
      lines: imported.before.lines + SHEET_LINES,
      customers: imported.before.customers + 1,
    });
  });
});
