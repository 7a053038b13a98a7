import { families, furnaceChanges, furnaces } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import {
  changesOf,
  correctHeat,
  findOrderLine,
  heatsByNumber,
  listAudit,
  listHeats,
  moveReleasedHeat,
  nameHeatGrade,
  pouredKgOf,
  readHeatFeed,
  readReport,
  reopenHeat,
  reportHeat,
  withdrawHeat,
} from "../../src/index.ts";
import { moldingFoundry, WEDNESDAY } from "../molding/support.ts";
import { counts, release } from "../support/release.ts";
import {
  manager,
  planner,
  refusalOf,
  seedSmallFoundry,
  testPlant,
  TODAY,
  write,
} from "../support/test-plant.ts";

const TOMORROW = "2026-03-03";

/** Today IF1 melts 10001 with 4 valves and 10002 with 3 brackets. IF2 and the small IF3 stand idle. */
async function releasedDay() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  await write(plant, (tx) =>
    tx.insert(furnaces).values([
      { code: "IF2", capacityKg: 900, heatsPerDay: 1 },
      { code: "IF3", capacityKg: 500, heatsPerDay: 1 },
    ]),
  );
  const [valves, brackets] = await release(plant, TODAY, [{ "SO-1": 4 }, { "SO-2": 3 }]);
  return { plant, valves, brackets };
}

async function piecesOf(plant, id) {
  const { goodPieces, releasedPieces, openPieces } = await findOrderLine(plant, planner, id);
  return { good: goodPieces, released: releasedPieces, open: openPieces };
}

const reread = async (plant, { number }) => (await heatsByNumber(plant, planner, [number]))[0];
const key = ({ number, version }) => ({ number, version });
const messagesOf = async (action) =>
  (await refusalOf(action)).map(({ code, message }) => `${code} ${message}`);

/** A reader that knows only the kinds and fields of release 1.0.0. */
async function totalsByOldReader(plant, line) {
  const RELEASED_BY_KIND = { released: 1, reopened: 1, withdrawn: -1, reported: -1, corrected: 0 };
  const totals = { good: 0, scrap: 0, released: 0 };
  for (const { kind, items } of (await readHeatFeed(plant, planner)).events) {
    const item = items.find(({ orderLine }) => orderLine === line);
    if (!item || !(kind in RELEASED_BY_KIND)) continue;
    totals.good += item.goodChange;
    totals.scrap += item.scrapChange;
    totals.released += RELEASED_BY_KIND[kind] * item.pieces;
  }
  return totals;
}

test("a moved heat keeps its number, takes the new furnace's capacity, and frees its slot", async () => {
  const { plant, valves } = await releasedDay();
  const input = { ...key(valves), furnace: "if2", reason: "Coil leak" };
  const moved = await moveReleasedHeat(plant, planner, input);
  expect(moved).toMatchObject({
    number: 10001,
    furnace: "IF2",
    sequence: 1,
    capacityKg: 900,
    status: "released",
  });
  expect(await moveReleasedHeat(plant, planner, input)).toEqual(moved);
  expect(await release(plant, TODAY, [{ "SO-3": 3 }], "IF1")).toHaveLength(1);

  const events = (await readHeatFeed(plant, planner)).events.filter(({ heatNumber }) => heatNumber === 10001);
  expect(events.map(({ kind, state, reason }) => [kind, state.furnace, reason])).toEqual([
    ["released", "IF1", null],
    ["moved", "IF2", "Coil leak"],
  ]);
  expect(await totalsByOldReader(plant, "SO-1")).toEqual({ good: 0, scrap: 0, released: 4 });
});

test("a planner may move a heat beyond a day's heats, but not into too small or a broken furnace", async () => {
  const { plant, valves, brackets } = await releasedDay();
  await write(plant, (tx) => tx.insert(furnaceChanges).values({ furnace: "IF2", from: TOMORROW, heats: 0 }));
  const move = (heat, place) => moveReleasedHeat(plant, planner, { ...key(heat), ...place });
  expect(await messagesOf(move(valves, { furnace: "IF3", beyondLimits: true }))).toEqual([
    expect.stringMatching(/^RULE_BROKEN .*10001.*800.*500/),
  ]);
  expect(await messagesOf(move(valves, { furnace: "IF2", date: TOMORROW, beyondLimits: true }))).toEqual([
    "RULE_BROKEN Furnace IF2 is out of service on 2026-03-03. Choose another furnace or day.",
  ]);
  expect(await refusalOf(move(valves, { date: "2026-03-01" }))).toMatchObject([{ field: "date" }]);

  await move(valves, { furnace: "IF2" });
  expect(await refusalOf(move(brackets, { furnace: "IF2" }))).toMatchObject([{ code: "LIMIT" }]);
  await move(brackets, { furnace: "IF2", sequence: 1, beyondLimits: true });
  const { nodes } = await listHeats(plant, planner, { filter: { furnace: "IF2" } });
  expect(nodes.map(({ number, sequence }) => [number, sequence])).toEqual([
    [10002, 1],
    [10001, 2],
  ]);
  await move(await reread(plant, brackets), { sequence: 3 });
  expect((await listHeats(plant, planner, { filter: { blocked: true } })).nodes).toEqual([]);
});

test("a moved heat takes its place in the melt order, and leaves it only by the planner's decision", async () => {
  const { plant, valves } = await releasedDay();
  await write(plant, (tx) => tx.update(families).set({ meltOrder: 1 }).where(eq(families.code, "CS")));
  const [pumps] = await release(plant, TOMORROW, [{ "SO-3": 3 }]);

  const moved = await moveReleasedHeat(plant, planner, { ...key(valves), date: TOMORROW });
  expect([moved.sequence, (await reread(plant, pumps)).sequence]).toEqual([1, 2]);

  const last = { ...key(moved), sequence: 3 };
  expect(await messagesOf(moveReleasedHeat(plant, planner, last))).toEqual([
    "LIMIT In IF1, heat 10001 (CS) would follow heat 10003 (SS), against the melt order.",
  ]);
  expect(await moveReleasedHeat(plant, planner, { ...last, beyondLimits: true })).toMatchObject({
    sequence: 3,
  });
});

test("a heat goes to a day that is too soon or too late for its molds only by the planner's decision", async () => {
  const plant = await moldingFoundry();
  // Molded on Tuesday, with a day of lead and three of wait.
  const [heat] = await release(plant, WEDNESDAY, [{ "SO-1": 4 }]);
  const move = async (date, beyondLimits) =>
    moveReleasedHeat(plant, planner, { ...key(await reread(plant, heat)), date, beyondLimits });

  expect(await messagesOf(move(TOMORROW))).toEqual([
    "LIMIT The molds of SO-1 are not all ready to pour before 2026-03-04.",
  ]);
  expect(await messagesOf(move("2026-03-10"))).toEqual([
    expect.stringMatching(/^LIMIT The molds of SO-1 would stand too long: .* by 2026-03-09\./),
  ]);
  expect(await move("2026-03-09")).toMatchObject({ date: "2026-03-09" });
  expect(await move("2026-03-10", true)).toMatchObject({ date: "2026-03-10" });
});

test("a mold from another heat leaves that heat, and goes back when the report is taken back", async () => {
  const { plant, valves, brackets } = await releasedDay();
  const added = [
    { orderLine: "SO-2", molds: 2, fromHeat: brackets.number },
    { orderLine: "SO-1", molds: 1 },
  ];
  const poured = await reportHeat(plant, planner, { ...key(valves), added });
  expect(await reportHeat(plant, planner, { ...key(valves), added })).toEqual(poured);
  expect(pouredKgOf(poured)).toBe(5 * 200 + 2 * 50);
  expect(await piecesOf(plant, "SO-1")).toEqual({ good: 5, released: 0, open: 3 });
  expect(await piecesOf(plant, "SO-2")).toEqual({ good: 2, released: 1, open: 1 });
  expect(await reread(plant, brackets)).toMatchObject({
    plannedKg: 50,
    items: [{ molds: 1, givenMolds: 2 }],
  });

  const reopened = await reopenHeat(plant, planner, key(poured));
  expect(reopened.items).toEqual(valves.items);
  expect(await reread(plant, brackets)).toEqual({ ...brackets, version: 3 });
  expect(await totalsByOldReader(plant, "SO-2")).toEqual({ good: 0, scrap: 0, released: 3 });

  await reportHeat(plant, planner, { ...key(reopened), added });
  await reportHeat(plant, planner, key(await reread(plant, brackets)));
  expect(await totalsByOldReader(plant, "SO-2")).toEqual({ good: 3, scrap: 0, released: 0 });
  expect((await readReport(plant, manager)).pouring.total).toMatchObject({ plannedKg: 950, pouredKg: 1150 });
});

test("a mold cannot be poured twice, or in the wrong metal", async () => {
  const { plant, valves, brackets } = await releasedDay();
  await reportHeat(plant, planner, counts(brackets, { "SO-2": [2, 0] }));
  const add = (entry) => reportHeat(plant, planner, { ...key(valves), added: [entry] });
  expect(await messagesOf(add({ orderLine: "SO-2", molds: 2, fromHeat: 10002 }))).toEqual([
    `INVALID Heat 10002 has 1 unpoured molds of "SO-2", not 2. Check the heat number, or correct that heat's report first.`,
  ]);
  expect(await messagesOf(add({ orderLine: "SO-3", molds: 1 }))).toEqual([
    expect.stringContaining('"SO-3" is not of that family'),
  ]);

  const poured = await add({ orderLine: "SO-2", molds: 1, fromHeat: 10002 });
  const again = correctHeat(plant, planner, counts(await reread(plant, brackets), { "SO-2": [3, 0] }));
  expect(await messagesOf(again)).toEqual([expect.stringContaining("more than the 2 that its molds hold")]);
  expect((await correctHeat(plant, planner, { ...key(poured), added: [] })).items).toHaveLength(1);
  expect(await piecesOf(plant, "SO-2")).toEqual({ good: 2, released: 0, open: 2 });
  expect(await totalsByOldReader(plant, "SO-2")).toEqual({ good: 2, scrap: 0, released: 0 });
});

test("a heat counts for the day on which it was really poured, ahead of the heats that wait there", async () => {
  const { plant, valves } = await releasedDay();
  const [pumps] = await release(plant, TOMORROW, [{ "SO-3": 3 }]);
  const report = () => reportHeat(plant, planner, { ...key(valves), date: TOMORROW });
  expect(await refusalOf(report)).toMatchObject([{ field: "date" }]);
  plant.setToday(TOMORROW);
  const poured = await report();
  expect(poured).toMatchObject({ date: TOMORROW, plannedDate: TODAY, sequence: 1 });
  expect((await reread(plant, pumps)).sequence).toBe(2);
  expect((await readReport(plant, manager, { from: TOMORROW })).pouring.total.pouredKg).toBe(800);
  expect(await reopenHeat(plant, planner, key(poured))).toMatchObject({
    date: TODAY,
    plannedDate: null,
    sequence: 1,
  });
});

test("the report tells a failed heat from a withdrawn one, and gives yield and scrap by reason", async () => {
  const { plant, valves, brackets } = await releasedDay();
  const [pumps] = await release(plant, TODAY, [{ "SO-3": 3 }], "IF2");
  await withdrawHeat(plant, planner, { number: pumps.number, reason: "No power" });
  const failure = { ...key(brackets), failed: true, tappedKg: 160, piggedKg: 160 };
  expect(await refusalOf(reportHeat(plant, planner, failure))).toMatchObject([{ field: "reason" }]);
  const failed = await reportHeat(plant, planner, { ...failure, reason: "Carbon too high" });
  expect(failed).toMatchObject({ failed: true, failedReason: "Carbon too high" });
  expect(await piecesOf(plant, "SO-2")).toEqual({ good: 0, released: 0, open: 4 });
  expect(await totalsByOldReader(plant, "SO-2")).toEqual({ good: 0, scrap: 0, released: 0 });

  const line = {
    orderLine: "SO-1",
    goodPieces: 3,
    scrapPieces: 1,
    scrapCauses: [{ reason: "gas", pieces: 1 }],
  };
  const report = (more) => reportHeat(plant, planner, { ...key(valves), items: [line], ...more });
  expect(await refusalOf(report({ tappedKg: 0.84 }))).toMatchObject([{ field: "tappedKg" }]);
  expect(await refusalOf(report({ tappedKg: 840, piggedKg: 900 }))).toMatchObject([{ field: "piggedKg" }]);
  expect(await refusalOf(report({ failed: true, reason: "Cold" }))).toMatchObject([{ field: "items" }]);
  await correctHeat(plant, planner, counts(await report({ tappedKg: 840 }), { "SO-1": [1, 3] }));

  const { pouring, scrapByReason, withdrawnHeats } = await readReport(plant, manager);
  expect(pouring.total).toMatchObject({
    heats: 2,
    failedHeats: 1,
    tappedKg: 1000,
    piggedKg: 160,
    yield: 0.2,
  });
  expect(withdrawnHeats).toBe(1);
  expect(scrapByReason).toEqual([
    { reason: null, scrapPieces: 2, scrapKg: 400 },
    { reason: "gas", scrapPieces: 1, scrapKg: 200 },
  ]);
});

test("a heat that fails its analysis after pouring turns its good pieces into scrap", async () => {
  const { plant, valves } = await releasedDay();
  const poured = await reportHeat(plant, planner, key(valves));
  await correctHeat(plant, planner, { ...key(poured), failed: true, reason: "Chromium 0.7 %" });
  expect(await totalsByOldReader(plant, "SO-1")).toEqual({ good: 0, scrap: 4, released: 0 });
  expect((await listHeats(plant, planner, { filter: { failed: true } })).totalCount).toBe(1);
});

test("a search of the audit log for a heat number or a line finds every step", async () => {
  const { plant, valves } = await releasedDay();
  await release(plant, TOMORROW, [{ "SO-3": 3 }]);
  expect(await refusalOf(nameHeatGrade(plant, planner, { ...key(valves), grade: "CF8" }))).toMatchObject([
    { field: "grade" },
  ]);
  const named = await nameHeatGrade(plant, planner, { ...key(valves), grade: "wcb" });
  const moved = await moveReleasedHeat(plant, planner, { ...key(named), furnace: "IF2" });
  const poured = await reportHeat(plant, planner, key(moved));
  const items = [
    { orderLine: "SO-1", goodPieces: 3, scrapPieces: 1, scrapCauses: [{ reason: "crack", pieces: 1 }] },
  ];
  await correctHeat(plant, planner, { ...key(poured), items });

  for (const search of ["10001", "so-1"]) {
    const { nodes } = await listAudit(plant, manager, { filter: { search } });
    expect(nodes.map(({ action }) => action)).toEqual(["correct", "report", "move", "update", "release"]);
    expect(nodes.slice(0, 4).map(({ before, after }) => changesOf(before, after, "en")[0].after)).toEqual([
      "SO-1: 3 good, 1 scrap (Crack × 1)",
      "poured",
      "IF2",
      "WCB",
    ]);
  }
});
