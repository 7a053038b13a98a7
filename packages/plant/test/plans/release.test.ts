import { randomInteger, randomPick, seededRandom, sumBy } from "@heatplan/common";
import {
  flasks,
  furnaceChanges,
  furnaces,
  heatItems,
  heats,
  orderLines,
  plans,
  snapshots,
} from "@heatplan/db";
import { eq, sql } from "drizzle-orm";
import { expect, onTestFinished, test, vi } from "vitest";
import { exportPlan, openPlant, planDefaults, Refusal, releasePlan, withdrawHeat } from "../../src/index.ts";
import { prunePlans } from "../../src/plans/prune-plans.ts";
import { latestForecast } from "../../src/forecast/forecast.ts";
import { RELEASE_LIMITS } from "../../src/plans/release-plan.ts";
import { editLine, refreshed } from "../forecast/support.ts";
import { draftOf, heatOf, openPieces, planOf } from "../support/drafts.ts";
import {
  manager,
  planner,
  refusalOf,
  seedSmallFoundry,
  testPlant,
  TODAY,
  write,
} from "../support/test-plant.ts";

const BOTH_HEATS = [heatOf("CS", { "SO-1": 5 }), heatOf("SS", { "SO-3": 3 })];
const ALL_OPEN = { "SO-1": 8, "SO-2": 4, "SO-3": 3 };

async function foundry() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const release = (planId, actor = planner, more = {}) => releasePlan(plant, actor, { planId, ...more });
  const messagesOf = async (planId) => (await refusalOf(release(planId))).map(({ message }) => message);
  return { plant, release, messagesOf };
}

test("a release numbers the heats, takes their pieces, and moves the default date on", async () => {
  const { plant, release } = await foundry();
  const planId = await draftOf(plant, BOTH_HEATS);

  await release(planId);

  expect((await planOf(plant, planId)).releases).toMatchObject([
    { date: TODAY, heats: [{ number: 10001 }, { number: 10002 }] },
  ]);
  expect(await openPieces(plant)).toEqual({ "SO-1": 3, "SO-2": 4, "SO-3": 0 });
  expect((await planDefaults(plant, planner)).date).toBe("2026-03-03");
});

test("heat numbers run by furnace and sequence, and an export has each heat as its pour sheet does", async () => {
  const { plant, release } = await foundry();
  await write(plant, (tx) => tx.insert(furnaces).values({ code: "IF2", capacityKg: 1000, heatsPerDay: 2 }));
  await release(await draftOf(plant, [heatOf("CS", { "SO-2": 1 })]));
  const planned = [
    heatOf("CS", { "SO-1": 5 }, "IF2"),
    heatOf("CS", { "SO-2": 3 }),
    heatOf("SS", { "SO-3": 3 }, "IF2"),
  ];
  const id = await release(await draftOf(plant, planned, { date: TODAY }));

  const { bytes } = await exportPlan(plant, planner, { id, format: "csv" }, "en");

  const rows = Buffer.from(bytes).toString().trim().split("\r\n").slice(1);
  expect(rows.map((row) => row.split(",", 6).join(" "))).toEqual([
    "10003 2026-03-02 IF2 1 CS SO-1",
    "10002 2026-03-02 IF1 2 CS SO-2",
    "10004 2026-03-02 IF2 2 SS SO-3",
  ]);
});

test("the same request again does nothing, and a second planner learns who was first", async () => {
  const { plant, release } = await foundry();
  const planId = await draftOf(plant, BOTH_HEATS);

  await Promise.all([release(planId), release(planId)]);

  expect((await refusalOf(release(planId, manager)))[0].message).toMatch(/^Planner has already released/);
  expect(await plant.db.$count(heats)).toBe(2);
});

test("a release says what has changed since the draft, and releases nothing", async () => {
  const { plant, messagesOf } = await foundry();
  const planId = await draftOf(plant, BOTH_HEATS);
  await write(plant, async (tx) => {
    await tx.update(orderLines).set({ status: "cancelled" }).where(eq(orderLines.id, "SO-3"));
    await tx.update(orderLines).set({ orderedPieces: 4 }).where(eq(orderLines.id, "SO-1"));
    await tx.insert(furnaceChanges).values({ furnace: "IF1", from: TODAY, heats: 1 });
  });

  expect(await messagesOf(planId)).toEqual([
    "SO-1: 5 planned, but now 4 open (4 ordered, 0 done, 0 released in other heats).",
    "SO-3 was cancelled.",
    "Heat 2: furnace IF1 has too many heats: 2 planned, 1 allowed.",
  ]);
  expect(await plant.db.$count(heats)).toBe(0);
});

test("pieces that came back or went to stock are not called done, and stock that covers a line is named", async () => {
  const { plant, messagesOf } = await foundry();
  const planId = await draftOf(plant, BOTH_HEATS);
  const counts = { goodPieces: 6, returnedPieces: 1, sparePieces: 2, stockPieces: 1 };
  await write(plant, (tx) => tx.update(orderLines).set(counts).where(eq(orderLines.id, "SO-1")));

  expect(await messagesOf(planId)).toEqual([
    "SO-1: 5 planned, but now 4 open (8 ordered, 3 done, 1 from stock, 0 released in other heats).",
  ]);
});

test.each([
  [3, true],
  [2, false],
])("with a limit of %i open lines, a release from 3 waits for the schedule: %s", async (most, waits) => {
  const limit = vi.spyOn(RELEASE_LIMITS, "scheduledLines", "get").mockReturnValue(most);
  onTestFinished(() => limit.mockRestore());
  const { plant, release } = await foundry();
  const before = await refreshed(plant);
  await editLine(plant, "SO-2", { orderedPieces: 5 });

  await release(await draftOf(plant, BOTH_HEATS));

  const after = await latestForecast(plant);
  expect(await plant.db.$count(heats)).toBe(2);
  expect(after.revision > before.revision).toBe(waits);
  expect(after.projection.heats.filter(({ date }) => date === TODAY)).toEqual([]);
});

test("flasks that an earlier day still holds stop a release", async () => {
  const { plant, release, messagesOf } = await foundry();
  await write(plant, (tx) => tx.update(flasks).set({ available: 7, holdDays: 1 }));
  const tuesday = await draftOf(plant, [heatOf("SS", { "SO-3": 3 })], { date: "2026-03-03" });

  await release(await draftOf(plant, [heatOf("CS", { "SO-1": 5 })]));

  expect(await messagesOf(tuesday)).toEqual([expect.stringMatching(/M.* 3 .* 2\b/)]);
});

test("only a manager releases a draft made with other weights", async () => {
  const { plant, release } = await foundry();
  const planId = await draftOf(plant, BOTH_HEATS, { weights: { urgency: 0.2, credit: 0.6, load: 0.2 } });

  expect(await refusalOf(release(planId))).toMatchObject([{ code: "NEEDS_MANAGER" }]);
  await release(planId, manager);
  expect(await plant.db.$count(heats)).toBe(2);
});

test("a planner's extra heat is released, but a stale version, a past day or an empty day is not", async () => {
  const { plant, release } = await foundry();
  const extra = await draftOf(plant, [...BOTH_HEATS, heatOf("CS", { "SO-2": 4 })], {
    furnaces: [{ code: "IF1", heats: 3 }],
  });
  const empty = await draftOf(plant, []);
  const late = await draftOf(plant, [heatOf("CS", { "SO-1": 1 })]);

  expect(await refusalOf(release(extra, planner, { version: 2 }))).toMatchObject([{ code: "CONFLICT" }]);
  expect(await refusalOf(release(empty))).toMatchObject([{ code: "WRONG_STATE" }]);
  await release(extra);
  plant.setToday("2026-03-03");
  expect(await refusalOf(release(late))).toMatchObject([{ code: "OUTDATED" }]);
  expect(await plant.db.$count(heats)).toBe(3);
});

test("a withdrawn heat frees its slot and pieces, and its number is not used again", async () => {
  const { plant, release } = await foundry();
  await release(await draftOf(plant, BOTH_HEATS));
  await withdrawHeat(plant, planner, { number: 10002, version: 1, reason: "No nickel" });
  const again = await draftOf(plant, [heatOf("SS", { "SO-3": 3 })], { date: TODAY });

  await release(again);

  expect((await planOf(plant, again)).releases[0].heats).toMatchObject([{ number: 10003, sequence: 2 }]);
});

test("20 releases at once, from four processes' pools, never book a piece, a flask or a furnace slot twice", async () => {
  const { plant } = await foundry();
  await write(plant, (tx) => tx.update(flasks).set({ available: 4 }));
  const replicas = await Promise.all([1, 2, 3, 4].map(() => openPlant(plant)));
  onTestFinished(() => Promise.all(replicas.map((replica) => replica.close())));
  const random = seededRandom(4);
  const planIds = [];
  for (let count = 0; count < 20; count++) {
    const [family, order] = randomPick(random, [
      ["CS", "SO-1"],
      ["CS", "SO-2"],
      ["SS", "SO-3"],
    ]);
    const date = randomPick(random, [TODAY, "2026-03-03", "2026-03-04"]);
    planIds.push(await draftOf(plant, [heatOf(family, { [order]: randomInteger(random, 1, 3) })], { date }));
  }

  const outcomes = await Promise.allSettled(
    planIds.map((planId, index) => releasePlan(replicas[index % 4], planner, { planId })),
  );

  const refused = outcomes.filter(({ status }) => status === "rejected");
  expect(refused.filter(({ reason }) => !(reason instanceof Refusal))).toEqual([]);
  const booked = await plant.db
    .select()
    .from(heats)
    .innerJoin(heatItems, eq(heatItems.heatNumber, heats.number));
  expect(booked.length).toBe(20 - refused.length);
  expect(booked.length).toBeGreaterThanOrEqual(3);
  for (const [order, ordered] of Object.entries(ALL_OPEN)) {
    const pieces = sumBy(booked, ({ heat_items: item }) => (item.orderLine === order ? item.pieces : 0));
    expect(pieces).toBeLessThanOrEqual(ordered);
    expect((await openPieces(plant))[order]).toBe(ordered - pieces);
  }
  for (const {
    heats: { date },
  } of booked) {
    const ofDay = booked.filter((row) => row.heats.date === date);
    expect(ofDay.length).toBeLessThanOrEqual(2);
    expect(sumBy(ofDay, (row) => row.heat_items.molds)).toBeLessThanOrEqual(4);
  }
});

test("pruning removes old drafts and their snapshots, and never a released plan or a recent draft", async () => {
  const { plant, release } = await foundry();
  const released = await draftOf(plant, [heatOf("CS", { "SO-1": 1 })]);
  await release(released);
  await draftOf(plant, [heatOf("CS", { "SO-1": 2 })]);
  const recent = await draftOf(plant, [heatOf("CS", { "SO-1": 3 })], { date: "2026-03-04" });
  await plant.db.update(snapshots).set({ usedAt: sql`now() - interval '2 days'` });
  await prunePlans(plant);
  expect(await plant.db.$count(plans)).toBe(3);

  plant.setToday("2026-04-06");
  await plant.db.update(plans).set({ updatedAt: plant.now() }).where(eq(plans.id, recent));
  await prunePlans(plant);

  expect((await plant.db.select().from(plans).orderBy(plans.number)).map(({ id }) => id)).toEqual([
    released,
    recent,
  ]);
  expect(await plant.db.$count(snapshots)).toBe(2);
});
