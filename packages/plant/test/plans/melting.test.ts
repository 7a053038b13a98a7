import { castings, families, furnaces, orderLines } from "@heatplan/db";
import { checkPlan } from "@heatplan/solver";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import { problemOf } from "../../src/book/problem-of.ts";
import {
  addHeat,
  addWash,
  blockagesOfHeats,
  daysOf,
  exportHeats,
  exportPlan,
  heatItemsOfLines,
  listHeats,
  moveReleasedHeat,
  pinHeat,
  readReport,
  readRun,
  releasePlan,
  removeHeat,
  replan,
  reportHeat,
  withdrawHeat,
} from "../../src/index.ts";
import { withLiningsAfter } from "../../src/runs/earlier-days.ts";
import { draftOf, heatOf, planOf } from "../support/drafts.ts";
import { release } from "../support/release.ts";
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

const LATER = "2026-03-05";

/** CS needs a wash after SS. IF1 and IF2 melt three heats of 1,000 kg, and together pour the 1,500 kg of SO-4. */
async function meltShop(furnace = {}) {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  await write(plant, async (tx) => {
    await tx
      .update(families)
      .set({ washAfter: ["SS"] })
      .where(eq(families.code, "CS"));
    await tx.update(furnaces).set({ heatsPerDay: 3, ...furnace });
    await tx.insert(furnaces).values({ code: "IF2", capacityKg: 1000, heatsPerDay: 3, tandemWith: "IF1" });
    await tx.insert(castings).values({ code: "HUB", grade: "WCB", pouredKg: 1500, moldsPerDay: 1 });
    await tx.insert(orderLines).values(lineRow("SO-4", "HUB", 1));
  });
  return plant;
}

const key = ({ number, version }) => ({ number, version });
const named = (heat) => [heat.furnace, heat.with, heat.wash ? "wash" : heat.family].filter(Boolean).join(" ");
const standing = async (plant) =>
  (await listHeats(plant, planner, { filter: { statuses: ["released", "poured"] } })).nodes;
const liningOf = async (plant) => (await openBook(plant)).problem.furnaces[0].lastFamily;

async function edit(plant, planId, action, input) {
  await action(plant, planner, { planId, version: (await planOf(plant, planId)).version, ...input });
  return (await daysOf(plant, await planOf(plant, planId)))[0].heats;
}

test("a lining remembers a failed heat over days, and forgets a withdrawn one", async () => {
  const plant = await meltShop({ lastFamily: "CS" });
  const [withdrawn] = await release(plant, TODAY, [{ "SO-3": 1 }]);
  await withdrawHeat(plant, planner, { number: withdrawn.number, reason: "No power" });
  plant.setToday("2026-03-03");
  expect(await liningOf(plant)).toBe("CS");

  const [failed] = await release(plant, "2026-03-03", [{ "SO-3": 1 }]);
  await reportHeat(plant, planner, { ...key(failed), failed: true, reason: "Cold" });
  plant.setToday(LATER);
  expect(await liningOf(plant)).toBe("SS");
  expect(await refusalOf(release(plant, LATER, [{ "SO-1": 1 }]))).toMatchObject([
    { code: "RULE_BROKEN", message: expect.stringContaining("wash") },
  ]);
});

test("an edit brings the wash and the second furnace that it needs, and takes a needless wash away", async () => {
  const plant = await meltShop();
  const planId = await draftOf(plant, [heatOf("SS", { "SO-3": 3 })]);
  const heats = await edit(plant, planId, addHeat, { furnace: "IF2", order: "SO-4", pieces: 1 });
  expect(heats.map(named)).toEqual(["IF1 SS", "IF1 wash", "IF2 IF1 CS"]);
  expect(await refusalOf(edit(plant, planId, removeHeat, { heatId: heats[1].id }))).toMatchObject([
    { code: "RULE_BROKEN", message: expect.stringContaining("wash") },
  ]);
  expect((await edit(plant, planId, removeHeat, { heatId: heats[0].id })).map(named)).toEqual(["IF2 IF1 CS"]);
});

test("a tandem heat has a number and a place in each furnace, and its pieces count once", async () => {
  const plant = await meltShop({ reserveKg: 50 });
  const wash = { furnace: "IF2", family: "CS", wash: true, items: [] };
  const tandem = { ...heatOf("CS", { "SO-4": 1 }), with: "IF2" };
  const planId = await draftOf(plant, [heatOf("SS", { "SO-3": 3 }, "IF2"), wash, tandem]);
  await releasePlan(plant, planner, { planId });
  const [both, , washed] = await standing(plant);
  expect(both).toMatchObject({ number: 10001, withNumber: 10002, sequence: 1, withSequence: 3, tapKg: 1550 });
  expect(washed).toMatchObject({ number: 10004, wash: true, sequence: 2, items: [] });
  expect(await refusalOf(release(plant, TODAY, [{ "SO-1": 1 }], "IF2"))).toHaveLength(2);

  const rowsOf = ({ bytes }) => bytes.toString().trim().split("\r\n").slice(1);
  for (const file of [
    await exportHeats(plant, planner, { date: TODAY, format: "csv" }, "en"),
    await exportPlan(plant, planner, { id: planId, format: "csv" }, "en"),
  ]) {
    expect(rowsOf(file).sort()).toEqual([
      expect.stringMatching(/^10001,2026-03-02,IF1,1,CS,SO-4,.*,,IF2,10002,1550$/),
      expect.stringMatching(/^10003,2026-03-02,IF2,1,SS,SO-3,/),
      expect.stringMatching(/^10004,2026-03-02,IF2,2,CS,+1,,,$/),
    ]);
  }

  await reportHeat(plant, planner, key(washed));
  await reportHeat(plant, planner, { number: 10002, version: 1 });
  expect(await heatItemsOfLines(plant, planner, ["SO-4"])).toMatchObject([
    { heatNumber: 10001, goodPieces: 1 },
  ]);
  const { total } = (await readReport(plant, manager)).pouring;
  expect(total).toMatchObject({ heats: 1, washes: 1, pouredKg: 1500, tappedKg: 1550 });
});

test("a move brings the washes that linings then need, and a heat that loses its wash is flagged", async () => {
  const plant = await meltShop();
  const [valves] = await release(plant, TODAY, [{ "SO-1": 2 }], "IF1");
  await release(plant, TODAY, [{ "SO-3": 1 }, { "SO-3": 1 }], "IF2");
  const move = (more) => moveReleasedHeat(plant, planner, { ...key(valves), furnace: "IF2", ...more });
  expect(await refusalOf(move())).toMatchObject([
    {
      code: "LIMIT",
      message: "Furnace IF2 would melt 4 heats on 2026-03-02, washes included, and it offers 3.",
    },
  ]);
  await move({ date: LATER });
  const heats = await standing(plant);
  expect(heats.map(named)).toEqual(["IF2 SS", "IF2 SS", "IF2 wash", "IF2 CS"]);

  await withdrawHeat(plant, planner, { number: heats[2].number, reason: "A slip" });
  expect(await blockagesOfHeats(plant, planner, [valves.number])).toMatchObject([{ needsWash: true }]);
  await addWash(plant, planner, valves);
  await addWash(plant, planner, valves);
  expect((await standing(plant)).map(named)).toEqual(["IF2 SS", "IF2 SS", "IF2 wash", "IF2 CS"]);
  expect(await blockagesOfHeats(plant, planner, [valves.number])).toEqual([null]);
});

test("a light heat is released where its furnace pigs the rest, and the reserve counts against the capacity", async () => {
  const plant = await meltShop({ minChargeKg: 400, pigsExcess: true, reserveKg: 30, reservePercent: 4 });
  const [light] = await release(plant, TODAY, [{ "SO-2": 2 }]);
  expect(light).toMatchObject({ plannedKg: 100, tapKg: 400, piggedKg: 266 });
  expect((await refusalOf(release(plant, LATER, [{ "SO-1": 5 }])))[0].message).toContain("932.692");
});

test("a pinned heat is planned again with its wash, and a later day's draft counts on the linings before it", async () => {
  const plant = await meltShop({ lastFamily: "SS" });
  const planId = await draftOf(plant, []);
  await edit(plant, planId, addHeat, { furnace: "IF1", order: "SO-1", pieces: 2 });
  await edit(plant, planId, pinHeat, { heat: 1, pinned: true });

  const { request } = await readRun(plant, planner, await replan(plant, planner, planId));
  expect(request.carried.pinnedHeats.map(named)).toEqual(["IF1 wash", "IF1 CS"]);

  const tuesday = problemOf(await openBook(plant), "2026-03-03");
  const steel = [heatOf("CS", { "SO-2": 1 })];
  const monday = [{ date: TODAY, furnace: "IF1", family: "CS", sequence: 1, wash: true, items: [] }];
  expect(checkPlan(tuesday, steel)).toMatchObject([{ rule: "wash" }]);
  expect(checkPlan(withLiningsAfter(tuesday, monday), steel)).toEqual([]);
});
