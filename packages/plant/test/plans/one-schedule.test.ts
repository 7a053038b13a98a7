import { forecasts, settings } from "@heatplan/db";
import { describe, expect, it } from "vitest";
import { amendForecast, changeSchedule } from "../../src/forecast/adopt.ts";
import { computeForecast } from "../../src/forecast/compute.ts";
import { currentSchedule } from "../../src/forecast/current-schedule.ts";
import { latestForecast } from "../../src/forecast/forecast.ts";
import { takeLease } from "../../src/forecast/lease.ts";
import { project } from "../../src/forecast/projection.ts";
import { saveForecast } from "../../src/forecast/refresh.ts";
import { whatWouldChange } from "../../src/forecast/what-would-change.ts";
import * as api from "../../src/index.ts";
import { solveTask } from "../../src/runs/solve-run.ts";
import { editLine, MON, refreshed, seedBook, smallFoundry, TUE, WED } from "../forecast/support.ts";
import { draftOf, eventsOf, heatOf, planOf, resultOf } from "../support/drafts.ts";
import { counts, release } from "../support/release.ts";
import { manager, planner, refusalOf, service, testPlant, write } from "../support/test-plant.ts";

async function ran(plant, started) {
  const runId = await started;
  await solveTask.run(plant, runId, new AbortController().signal);
  return resultOf(plant, runId);
}

const planned = (plant, input = {}) => ran(plant, api.startRun(plant, planner, input));
const datesOf = ({ lines }) => Object.fromEntries(lines.map(({ id, readyDate }) => [id, readyDate]));
const consequences = async (plant, id, date = MON) =>
  api.releaseConsequences(plant, planner, await planOf(plant, id), date);
const asShown = (before, { changes }) => ({
  ...before,
  ...Object.fromEntries(changes.map(({ order, after }) => [order, after])),
});

describe.each(["priority", "on-time"])("under goal %s", (goal) => {
  it("the default plan moves no date later, and each release leaves the forecast that it showed", async () => {
    const plant = await testPlant();
    await seedBook(plant, "paper", { goal, lines: 30 });

    // No forecast has been computed yet.
    const first = await planned(plant);
    const given = datesOf((await currentSchedule(plant)).forecast);
    const shown = await consequences(plant, first.id);
    expect(first.request).toMatchObject({ startFrom: "schedule", goal, isTrial: false });
    expect(shown.changes.filter(({ isLater }) => isLater)).toEqual([]);
    expect(api.qualityOf(first).bound).toBeGreaterThanOrEqual(first.totals.objective - 1e-6);
    const streamed = (await eventsOf(plant, first.runId)).filter(({ type }) => type === "HeatFixed");
    expect(streamed).toHaveLength(4);

    await api.releasePlan(plant, planner, { planId: first.id });
    expect(datesOf(await latestForecast(plant))).toEqual(asShown(given, shown));
    const released = datesOf(await refreshed(plant));
    expect(released).toEqual(asShown(given, shown));

    const second = await planned(plant);
    await api.excludeLine(plant, planner, {
      planId: second.id,
      version: 1,
      order: second.content.days[0].heats[0].items[0].order,
      excluded: true,
    });
    const edited = await consequences(plant, second.id, TUE);
    await api.releasePlan(plant, planner, { planId: second.id });
    expect(datesOf(await refreshed(plant))).toEqual(asShown(released, edited));
  });
});

describe("a release", () => {
  it("says who becomes late, and keeps the day's free slot in the forecast", async () => {
    const plant = await smallFoundry();
    await editLine(plant, "SO-1", { dueDate: TUE });
    await refreshed(plant);
    const planId = await draftOf(plant, [heatOf("CS", { "SO-1": 1, "SO-2": 4 })]);

    expect(await consequences(plant, planId)).toMatchObject({
      changes: [
        { order: "SO-1", customer: "ACME", before: TUE, after: WED, wasLate: false, isLate: true },
        { order: "SO-2", before: TUE, after: MON, isLater: false },
      ],
      finishedLines: 1,
      lateLinesNow: 0,
      lateLines: 1,
      lateOrders: ["SO-1"],
      remainingHeats: 1,
      unreleasedDay: null,
    });
    await api.releasePlan(plant, planner, { planId });

    for (const catchUp of [() => undefined, () => refreshed(plant)]) {
      await catchUp();
      const [monday] = (await api.scheduleBoard(plant, planner, { weeks: 1 })).weeks[0].days;
      expect(monday.heats).toMatchObject([
        { standing: "released", family: "CS", sequence: 1 },
        { standing: "forecast", family: "SS", sequence: 2 },
      ]);
    }
    const rest = await planned(plant);
    expect(rest.content.days).toMatchObject([{ date: MON, heats: [heatOf("SS", { "SO-3": 3 })] }]);
    expect((await api.leftOutOf(plant, rest, MON, {})).nodes).toMatchObject([
      { order: "SO-1", plannedOn: TUE },
    ]);
    await api.releasePlan(plant, planner, { planId: rest.id });
    expect((await api.planDefaults(plant, planner)).date).toBe(TUE);
  });

  it("is not undone by a forecast that was being computed meanwhile", async () => {
    const plant = await smallFoundry();
    await refreshed(plant);
    await editLine(plant, "SO-2", { orderedPieces: 3 });
    const attempt = await takeLease(plant.db);
    const older = await computeForecast(plant, project);

    await api.releasePlan(plant, planner, { planId: (await planned(plant)).id });
    const adopted = await latestForecast(plant);
    await saveForecast(plant, attempt, older);

    expect((await latestForecast(plant)).id).toBe(adopted.id);
    expect(adopted.projection.heats.map(({ date }) => date)).not.toContain(MON);
  });
});

it("a question with no change shows none, and is asked again when another schedule was adopted first", async () => {
  const plant = await smallFoundry();
  const seen = [];
  const prepare = async (current) => {
    if (seen.push(current.forecast.adoptions) === 1) {
      // As another server would.
      const [{ id, ...stored }] = await plant.db.delete(forecasts).returning();
      await plant.db.insert(forecasts).values({ ...stored, adoptions: 1 });
    }
    return { outcome: await whatWouldChange(plant, current, {}) };
  };

  expect(await changeSchedule(plant, planner, prepare, async (_, { outcome }) => outcome.changes)).toEqual(
    [],
  );
  expect(seen).toEqual([0, 1]);
  expect((await latestForecast(plant)).adoptions).toBe(2);
});

it("Plan again keeps pins and exclusions on a later day, and takes the plant's new policy unless it was a trial", async () => {
  const plant = await smallFoundry();
  const tried = { urgency: 0.8, credit: 0.1, load: 0.1 };
  const [usual, trial] = [await planned(plant, { date: TUE }), await planned(plant, { weights: tried })];
  expect(trial.request).toMatchObject({ startFrom: "scratch", isTrial: true });
  expect(
    await refusalOf(api.startRun(plant, planner, { weights: tried, startFrom: "schedule" })),
  ).toMatchObject([{ code: "INVALID", field: "startFrom" }]);
  expect((await consequences(plant, usual.id, TUE)).unreleasedDay).toBe(MON);

  await api.pinLine(plant, planner, { planId: usual.id, version: 1, order: "SO-3", pieces: 3 });
  await api.excludeLine(plant, planner, { planId: usual.id, version: 2, order: "SO-1", excluded: true });
  const weights = { urgency: 0.6, credit: 0.3, load: 0.1 };
  await api.updatePolicy(plant, manager, { version: 1, weights, goal: "on-time" });
  expect(await refusalOf(api.releasePlan(plant, planner, { planId: usual.id }))).toMatchObject([
    { code: "NEEDS_MANAGER" },
  ]);

  const again = await ran(plant, api.replan(plant, planner, usual.id));
  const items = again.content.days[0].heats.flatMap((heat) => heat.items);
  expect(again.request).toMatchObject({ weights, goal: "on-time", startFrom: "schedule" });
  expect(items).toContainEqual({ order: "SO-3", pieces: 3 });
  expect(items.map(({ order }) => order)).not.toContain("SO-1");
  expect(api.pinCostOf(again)).not.toBeNull();
  await api.releasePlan(plant, planner, { planId: again.id });
  expect((await ran(plant, api.replan(plant, planner, trial.id))).request.weights).toEqual(tried);
});

it("a draft is not offered once an outage or a holiday is in its way, or a release has superseded it", async () => {
  const plant = await smallFoundry();
  plant.setToday("2026-03-01");
  const ids = async (filter) => (await api.listPlans(plant, planner, { filter })).nodes.map(({ id }) => id);
  const two = await draftOf(plant, [heatOf("CS", { "SO-1": 5 }), heatOf("SS", { "SO-3": 3 })]);
  const one = await draftOf(plant, [heatOf("CS", { "SO-2": 4 })]);
  const tuesday = await draftOf(plant, [heatOf("CS", { "SO-2": 4 })], { date: TUE });
  expect(await ids({ awaitingRelease: MON })).toEqual([one, two]);
  expect(await ids({ awaitingRelease: TUE })).toEqual([tuesday]);

  await api.createFurnaceChange(plant, planner, { furnace: "IF1", from: MON, to: MON, heats: 1 });
  await api.setCalendarDays(plant, planner, { from: TUE, working: false });
  expect(await ids({ awaitingRelease: MON })).toEqual([one]);
  expect(await ids({ awaitingRelease: TUE })).toEqual([]);
  expect(await api.releaseObjections(plant, await planOf(plant, two), MON)).toMatchObject([
    { code: "RULE_BROKEN" },
  ]);
  expect(await consequences(plant, two)).toBeUndefined();

  plant.setToday(MON);
  await api.releasePlan(plant, planner, { planId: one });
  expect(await ids({ superseded: true })).toEqual([two]);
  expect(await ids({ superseded: false })).toEqual([tuesday, one]);
});

it("set-up takes the goal from a manager alone", async () => {
  const plant = await testPlant();
  await expect(api.applySetup(plant, planner, { goal: "on-time" })).rejects.toThrow();
  expect(await api.applySetup(plant, manager, { goal: "on-time" })).toMatchObject({
    goal: "on-time",
    frozenDays: 2,
  });
});

describe("a run for a later day", () => {
  const heatsOn = ({ heats }, day) => heats.filter(({ date }) => date === day);
  async function expectMondayKept(plant, planId, date) {
    const monday = heatsOn((await currentSchedule(plant)).forecast.projection, MON);
    await api.releasePlan(plant, planner, { planId, date });
    expect(heatsOn((await refreshed(plant)).projection, MON)).toEqual(monday);
  }

  it("leaves the days before it as they are", async () => {
    const plant = await smallFoundry();
    await refreshed(plant);
    // Monday gets a free slot, which a search from today would fill.
    const delayed = (heat) => (heat.family === "SS" ? { ...heat, date: WED, sequence: 1 } : heat);
    await plant.db.transaction((tx) =>
      amendForecast({ tx }, (projection) => ({ ...projection, heats: projection.heats.map(delayed) })),
    );
    await expectMondayKept(plant, (await planned(plant, { date: TUE })).id, TUE);
  });

  it("fills its free slot from the day after, which is not frozen yet", async () => {
    const plant = await smallFoundry();
    await editLine(plant, "SO-3", { dueDate: "2026-02-02" });
    await refreshed(plant);
    const [, pumps] = await release(plant, MON, [{ "SO-1": 4, "SO-2": 4 }, { "SO-3": 3 }]);
    await refreshed(plant);
    await api.reportHeat(plant, planner, counts(pumps, { "SO-3": [1, 2] }));

    const [{ heats }] = (await planned(plant)).content.days;

    expect(heats.flatMap(({ items }) => items)).toContainEqual({ order: "SO-3", pieces: 2 });
  });

  it.each([
    ["pin", api.pinHeat, { heat: 0, pinned: true }],
    ["exclusion", api.excludeLine, { order: "SO-1", excluded: true }],
  ])(
    "does so too when it is planned again after the %s of a line that they share",
    async (_, edit, input) => {
      const plant = await smallFoundry();
      await refreshed(plant);
      const { id: planId } = await planned(plant, { date: TUE });
      await edit(plant, planner, { planId, version: 1, ...input });
      await expectMondayKept(plant, (await ran(plant, api.replan(plant, planner, planId))).id, TUE);
    },
  );
});

describe("a day with pours of a held date", () => {
  const VALVES = { casting: "VALVE", customer: "BOLT" };
  async function foundry() {
    const plant = await smallFoundry();
    await write(plant, (tx) => tx.update(settings).set({ frozenDays: 0 }));
    return plant;
  }
  const order = (plant, orderedPieces) =>
    api.createOrderLine(plant, planner, { ...VALVES, id: "SO-9", orderedPieces, dueDate: "2026-04-01" });

  it("keeps their heat back at its release, so the order still gets that date", async () => {
    const plant = await foundry();
    await api.createOrderLine(plant, planner, {
      ...{ id: "SO-4", customer: "ACME", casting: "PUMP", orderedPieces: 3, dueDate: "2026-03-10" },
    });
    await refreshed(plant);
    expect(await api.holdPromise(plant, service, { ...VALVES, pieces: 1, notBefore: TUE })).toMatchObject({
      readyDate: TUE,
    });
    const given = datesOf(await refreshed(plant));
    await api.releasePlan(plant, planner, { planId: (await planned(plant)).id });

    const tuesday = await planned(plant);
    await api.releasePlan(plant, planner, { planId: tuesday.id });
    await refreshed(plant);
    expect((await api.listPromises(plant, service, {})).nodes).toMatchObject([{ isOnCourse: true }]);
    expect(api.noticesOf(tuesday)).toMatchObject([{ en: expect.stringMatching(/^1 heat .* waits/) }]);
    expect((await api.planDefaults(plant, planner)).date).toBe(WED);

    await order(plant, 1);
    await refreshed(plant);
    await api.releasePlan(plant, planner, { planId: (await planned(plant)).id });
    expect(datesOf(await refreshed(plant))).toEqual({ ...given, "SO-9": TUE });
  });

  it("does not keep other lines waiting on the day itself, and says that the date is lost", async () => {
    const plant = await foundry();
    await api.holdPromise(plant, service, { ...VALVES, pieces: 1, notBefore: TUE });
    await api.releasePlan(plant, planner, { planId: (await planned(plant)).id });
    plant.setToday(TUE);
    await refreshed(plant);

    const draft = await planned(plant);

    expect(draft.content.days[0].heats.flatMap(({ items }) => items)).toContainEqual({
      order: "SO-1",
      pieces: 3,
    });
    expect((await consequences(plant, draft.id, TUE)).changes).toMatchObject([
      { customer: "BOLT", before: TUE, after: WED, isLate: true },
    ]);
  });
});
