import { castings, flasks, furnaceChanges, orderLines, runs, snapshots } from "@heatplan/db";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import * as api from "../../src/index.ts";
import { restartChore } from "../../src/runs/restart-runs.ts";
import { appendEvents, LostRun } from "../../src/runs/run-log.ts";
import {
  draftOf,
  eventsOf,
  heatOf,
  openPieces,
  resultOf,
  testWorker,
  withoutIds,
} from "../support/drafts.ts";
import {
  lineRow,
  manager,
  planner,
  refusalOf,
  seedSmallFoundry,
  testPlant,
  TODAY,
  write,
} from "../support/test-plant.ts";

async function foundry() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  return { plant, start: (input = {}) => api.startRun(plant, planner, input) };
}

const heatsOf = (plan) => withoutIds(plan.content.days[0].heats);
const familiesOf = (plan) =>
  heatsOf(plan)
    .map(({ family }) => family)
    .sort();

test("a run streams each heat, ends in the best plan, and gives any later reader the same events", async () => {
  const { plant, start } = await foundry();
  const runId = await start();
  const live = eventsOf(plant, runId);
  await testWorker(plant);

  const events = await live;
  const plan = await resultOf(plant, runId);

  expect(events.slice(0, 3).map(({ type }) => type)).toEqual(["RunStarted", "HeatFixed", "HeatFixed"]);
  expect(events.map(({ sequence }) => sequence)).toEqual(events.map((_, index) => index + 1));
  expect(await eventsOf(plant, runId, 2)).toEqual(events.slice(2));
  expect(await eventsOf(plant, runId, events.length)).toEqual([]);
  expect(heatsOf(plan)).toEqual(
    expect.arrayContaining([heatOf("CS", { "SO-1": 5 }), heatOf("SS", { "SO-3": 3 })]),
  );
  expect(plan.totals.objective).toBeCloseTo(0.98 * 1000 + (0.5 * (11 / 15) + 0.28) * 900);
  expect(api.qualityOf(plan).optimal).toBe(true);
});

test("a manager's new weights change the next plan", async () => {
  const { plant, start } = await foundry();
  await write(plant, async (tx) => {
    await tx.update(orderLines).set({ customer: "BOLT" }).where(eq(orderLines.id, "SO-1"));
    await tx.insert(furnaceChanges).values({ furnace: "IF1", from: TODAY, heats: 1 });
  });
  await testWorker(plant);
  expect(familiesOf(await resultOf(plant, start()))).toEqual(["CS"]);

  await api.updatePolicy(plant, manager, { version: 1, weights: { urgency: 0.1, credit: 0.8, load: 0.1 } });

  expect(familiesOf(await resultOf(plant, start()))).toEqual(["SS"]);
});

test("planning again keeps pinned heats and lines, leaves excluded lines out, and says what that cost", async () => {
  const { plant, start } = await foundry();
  await testWorker(plant);
  const first = await resultOf(plant, start({ startFrom: "scratch" }));
  const stainless = heatsOf(first).findIndex(({ family }) => family === "SS");
  await api.setPieces(plant, planner, {
    planId: first.id,
    version: 1,
    heat: stainless,
    order: "SO-3",
    pieces: 2,
  });
  await api.pinHeat(plant, planner, { planId: first.id, version: 2, heat: stainless, pinned: true });
  await api.pinLine(plant, planner, { planId: first.id, version: 3, order: "SO-2", pieces: 1 });

  const second = await resultOf(plant, api.replan(plant, planner, first.id));

  expect(heatsOf(second)).toContainEqual({ ...heatOf("SS", { "SO-3": 2 }), pinned: true });
  expect(second.totals.pouredKg).toBe(1600);
  expect(api.pinCostOf(second)).toEqual({
    share: expect.closeTo(1 - (784 + 20 + 388) / 1562),
    pouredKg: 300,
  });

  await api.excludeLine(plant, planner, { planId: second.id, version: 1, order: "SO-1", excluded: true });
  await write(plant, (tx) => tx.update(flasks).set({ available: 11 }));
  const third = await resultOf(plant, api.replan(plant, planner, second.id));

  expect(heatsOf(third)).toContainEqual(heatOf("CS", { "SO-2": 4 }));
  expect(api.pinCostOf(third).pouredKg).toBe(1900 - 800);

  await write(plant, (tx) =>
    tx.update(orderLines).set({ status: "cancelled" }).where(eq(orderLines.id, "SO-3")),
  );
  expect((await refusalOf(api.replan(plant, planner, third.id)))[0].message).toMatch(/pinned heats.*SO-3/);
});

test("pins that no longer hold together fail the run in a planner's words", async () => {
  const { plant } = await foundry();
  const planId = await draftOf(plant, []);
  for (const [index, order] of ["SO-1", "SO-3"].entries())
    await api.pinLine(plant, planner, { planId, version: index + 1, order });
  await write(plant, (tx) => tx.update(flasks).set({ available: 6 }));
  await testWorker(plant);

  const events = await eventsOf(plant, await api.replan(plant, planner, planId));

  expect(events.at(-1).text.en).toMatch(/^The pin of "SO-\d" asks for .*Pin fewer pieces/);
});

test("planning again says which pins have lapsed, and keeps the grade of a heat that stays", async () => {
  const { plant } = await foundry();
  const planId = await draftOf(plant, [heatOf("CS", { "SO-1": 4 })]);
  await api.pinLine(plant, planner, { planId, version: 1, order: "SO-3" });
  await api.pinHeat(plant, planner, { planId, version: 2, heat: 0, pinned: true });
  await api.nameDraftGrade(plant, planner, { planId, version: 3, heat: 0, grade: "WCB" });
  await write(plant, (tx) => tx.update(orderLines).set({ status: "held" }).where(eq(orderLines.id, "SO-3")));
  await testWorker(plant);

  const again = await resultOf(plant, api.replan(plant, planner, planId));

  expect(api.noticesOf(again)).toMatchObject([{ en: "The pin of SO-3 was dropped: the line is on hold." }]);
  expect(heatsOf(again)).toContainEqual({ ...heatOf("CS", { "SO-1": 4 }), pinned: true, meltGrade: "WCB" });
  expect(api.noticesOf(await resultOf(plant, api.replan(plant, planner, again.id)))).toEqual([]);
});

test("a day whose heats are all released is not planned again, unless it gets another", async () => {
  const { plant, start } = await foundry();
  const planId = await draftOf(plant, [heatOf("CS", { "SO-1": 5 }), heatOf("SS", { "SO-3": 3 })]);
  await api.releasePlan(plant, planner, { planId });

  expect(await refusalOf(start({ date: TODAY }))).toMatchObject([{ code: "WRONG_STATE", field: "date" }]);
  for (const more of [{ days: 2 }, { furnaces: [{ code: "IF1", heats: 3 }] }])
    await expect(start({ date: TODAY, ...more })).resolves.toBeTypeOf("string");
});

test("a plan over several days is released a day at a time", async () => {
  const { plant, start } = await foundry();
  await testWorker(plant);
  const plan = await resultOf(plant, start({ days: 3, goal: "priority" }));

  await api.releasePlan(plant, planner, { planId: plan.id });
  expect(await openPieces(plant)).toEqual({ "SO-1": 3, "SO-2": 4, "SO-3": 0 });
  await api.releasePlan(plant, planner, { planId: plan.id, date: "2026-03-03" });

  expect(await openPieces(plant)).toEqual({ "SO-1": 0, "SO-2": 0, "SO-3": 0 });
  expect((await api.leftOutOf(plant, plan, "2026-03-03", {})).totalCount).toBe(0);
});

test("Stop ends a search with its best plan so far, and a waiting run at once", async () => {
  const { plant, start } = await foundry();
  const waiting = await start();
  await api.stopRun(plant, planner, waiting);
  expect(await eventsOf(plant, waiting)).toMatchObject([{ type: "RunFailed", sequence: 1 }]);

  await write(plant, async (tx) => {
    const weights = Array.from({ length: 400 }, (_, index) => 201 + ((index * 37) % 299) + index / 1000);
    await tx
      .insert(castings)
      .values(
        weights.map((pouredKg, index) => ({ code: `P${index}`, grade: "WCB", pouredKg, moldsPerDay: 2 })),
      );
    await tx.insert(orderLines).values(weights.map((_, index) => lineRow(`L${index}`, `P${index}`, 2)));
  });
  await testWorker(plant);
  const runId = await start({ timeLimitSeconds: 600, days: 60, goal: "on-time" });
  for await (const event of await api.watchRun(plant, planner, runId, 0))
    if (event.type === "HeatFixed") break;
  await api.stopRun(plant, planner, runId);

  const plan = await resultOf(plant, runId);
  expect(plan.search.stoppedBy).toBe("stop");
  expect(plan.totals.heatCount).toBeGreaterThan(0);
});

test("a run whose worker fell silent starts again, and the old attempt can write nothing", async () => {
  const { plant, start } = await foundry();
  const [silent, spent] = [await start(), await start()];
  const fallSilent = (id, attempt) =>
    plant.db
      .update(runs)
      .set({ status: "running", attempt, heartbeatAt: sql`now() - interval '16 s'` })
      .where(eq(runs.id, id));
  await fallSilent(silent, 1);
  await fallSilent(spent, 3);

  await restartChore.run(plant);
  await testWorker(plant);

  expect((await eventsOf(plant, silent))[0]).toMatchObject({ type: "RunStarted", attempt: 2 });
  expect(await eventsOf(plant, spent)).toMatchObject([{ type: "RunFailed" }]);
  await plant.db.update(runs).set({ status: "running" }).where(eq(runs.id, silent));
  const staleWrite = plant.db.transaction((tx) =>
    appendEvents(tx, { id: silent, attempt: 1 }, [{ type: "RunStarted", attempt: 1 }]),
  );
  await expect(staleWrite).rejects.toBeInstanceOf(LostRun);
});

test("a solver crash fails that run only", async () => {
  const { plant, start } = await foundry();
  const [crashing, sound] = [await start({ startFrom: "scratch" }), await start()];
  const [{ json }] = await plant.db.select().from(snapshots);
  const damaged = JSON.parse(json);
  damaged.problem.families = null;
  await plant.db.insert(snapshots).values({ id: "damaged", json: JSON.stringify(damaged) });
  await plant.db.update(runs).set({ snapshotId: "damaged" }).where(eq(runs.id, crashing));
  await testWorker(plant);

  expect((await eventsOf(plant, crashing)).at(-1).text.en).toMatch(/^The solver failed on this run/);
  expect((await resultOf(plant, sound)).totals.pouredKg).toBe(1900);
});

test("a run that cannot be made is refused with its field and the remedy", async () => {
  const { plant, start } = await foundry();
  await write(plant, (tx) =>
    tx.insert(furnaceChanges).values({ furnace: "IF1", from: TODAY, capacityKg: 900 }),
  );
  const faultOf = async (input) =>
    (await refusalOf(start(input))).map(({ code, field }) => `${code} ${field}`);

  expect(await faultOf({ date: "2026-03-01" })).toEqual(["INVALID date"]);
  expect(await faultOf({ date: "2026-03-07" })).toEqual(["INVALID date"]);
  expect(await faultOf({ days: 91, timeLimitSeconds: 0 })).toEqual([
    "INVALID days",
    "INVALID timeLimitSeconds",
  ]);
  expect(await faultOf({ weights: { urgency: 0.5, credit: 0.5, load: 0.5 } })).toEqual(["INVALID weights"]);
  expect(await faultOf({ furnaces: [{ code: "IF9" }] })).toEqual(["NOT_FOUND furnaces.0.code"]);
  expect(await faultOf({ furnaces: [{ code: "IF1", capacityKg: 950 }] })).toEqual([
    "INVALID furnaces.0.capacityKg",
  ]);
  expect(await plant.db.$count(runs)).toBe(0);
});

test("one user's waiting runs are limited, also when they are asked for at once", async () => {
  const { plant, start } = await foundry();

  const outcomes = await Promise.allSettled(Array.from({ length: api.MOST_OPEN_RUNS + 2 }, () => start()));

  expect(outcomes.flatMap(({ reason }) => reason?.objections[0].code ?? [])).toEqual(["LIMIT", "LIMIT"]);
  await api.startRun(plant, manager, {});
  expect(await plant.db.$count(snapshots)).toBe(1);
});
