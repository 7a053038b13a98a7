import { castings, families, familyGrades, flasks, furnaces, orderLines } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import * as plans from "../../src/index.ts";
import { draftOf, draftOfDays, heatOf, planOf, withoutIds } from "../support/drafts.ts";
import {
  lineRow,
  planner,
  refusalOf,
  seedSmallFoundry,
  testPlant,
  TODAY,
  write,
} from "../support/test-plant.ts";

async function editor(heats, prepare = () => {}) {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  await write(plant, prepare);
  const planId = await draftOf(plant, heats);
  const read = () => planOf(plant, planId);
  return {
    plant,
    planId,
    read,
    edit: async (action, input) =>
      action(plant, planner, { planId, version: (await read()).version, ...input }),
    heats: async () => withoutIds((await read()).content.days[0].heats),
    ids: async () => (await read()).content.days[0].heats.map(({ id }) => id),
  };
}

test("pieces are added, changed and moved, and the totals follow", async () => {
  const { edit, heats, read } = await editor([heatOf("CS", { "SO-1": 4 }), heatOf("CS", { "SO-2": 1 })]);

  await edit(plans.setPieces, { heat: 0, order: "SO-2", pieces: 2 });
  await edit(plans.movePieces, { fromHeat: 0, toHeat: 1, order: "SO-1", pieces: 3 });
  await edit(plans.movePieces, { fromHeat: 0, toHeat: 1, order: "SO-2" });

  expect(await heats()).toEqual([heatOf("CS", { "SO-1": 1 }), heatOf("CS", { "SO-2": 3, "SO-1": 3 })]);
  expect((await read()).totals).toMatchObject({
    heatCount: 2,
    lineCount: 2,
    pouredKg: 950,
    capacityKg: 2000,
  });
});

test("heats are added, reordered and removed, and undo walks back through every step", async () => {
  const steel = heatOf("CS", { "SO-1": 5 });
  const stainless = heatOf("SS", { "SO-3": 2 });
  const { edit, heats, read } = await editor([steel]);

  await edit(plans.addHeat, { furnace: "IF1", order: "SO-3", pieces: 2 });
  await edit(plans.moveHeat, { heat: 1, to: 0 });
  await edit(plans.removeHeat, { heat: 1 });
  expect(await heats()).toEqual([stainless]);

  for (const [undone, before] of [
    ["removing heat 2", [stainless, steel]],
    ["changing the turn of heat 2", [steel, stainless]],
    ["starting a heat in IF1 for SO-3", [steel]],
  ]) {
    expect((await read()).lastEdit.en).toBe(undone);
    await edit(plans.undoEdit);
    expect(await heats()).toEqual(before);
  }
  expect(await read()).toMatchObject({ canUndo: false, lastEdit: null, totals: { pouredKg: 1000 } });
  expect(await refusalOf(edit(plans.undoEdit))).toMatchObject([{ code: "WRONG_STATE" }]);
});

test("a heat keeps its id when others come, go and move, and edits name it by that", async () => {
  const { edit, heats, ids } = await editor([heatOf("SS", { "SO-3": 1 }), heatOf("CS", { "SO-1": 4 })]);
  const [stainless, steel] = await ids();

  await edit(plans.removeHeat, { heatId: stainless });
  await edit(plans.addHeat, { furnace: "IF1", order: "SO-2", pieces: 1 });
  const [, added] = await ids();
  await edit(plans.moveHeat, { heatId: added, toId: steel });
  await edit(plans.movePieces, { fromHeatId: steel, toHeatId: added, order: "SO-1", pieces: 1 });
  expect(await ids()).toEqual([added, steel]);
  expect(await heats()).toEqual([heatOf("CS", { "SO-2": 1, "SO-1": 1 }), heatOf("CS", { "SO-1": 3 })]);

  for (const [naming, code] of [
    [{ heatId: stainless }, "NOT_FOUND"],
    [{ heatId: steel, heat: 0 }, "INVALID"],
    [{}, "INVALID"],
  ]) {
    expect(await refusalOf(edit(plans.removeHeat, naming))).toMatchObject([{ code, field: "heatId" }]);
  }
  for (let step = 0; step < 4; step++) await edit(plans.undoEdit);
  expect(await ids()).toEqual([stainless, steel]);
});

test("two full furnaces swap heats, and a heat that changes furnace takes its place in the melt order", async () => {
  const [steel, stainless] = [heatOf("CS", { "SO-1": 4 }, "IF2"), heatOf("SS", { "SO-3": 1 })];
  const { edit, heats } = await editor([stainless, stainless, steel], async (tx) => {
    await tx.insert(furnaces).values({ code: "IF2", capacityKg: 800, heatsPerDay: 1 });
    await tx.update(families).set({ meltOrder: 1 }).where(eq(families.code, "CS"));
    await tx.update(families).set({ meltOrder: 2 }).where(eq(families.code, "SS"));
  });
  expect(await refusalOf(edit(plans.moveHeat, { heat: 2, furnace: "IF1" }))).toMatchObject([
    { code: "RULE_BROKEN" },
  ]);

  await edit(plans.swapHeats, { heat: 1, otherHeat: 2 });
  const steelFirst = [{ ...steel, furnace: "IF1" }, stainless];
  expect(await heats()).toEqual([...steelFirst, { ...stainless, furnace: "IF2" }]);

  await edit(plans.undoEdit);
  await edit(plans.removeHeat, { heat: 1 });
  await edit(plans.moveHeat, { heat: 1, furnace: "IF1" });
  expect(await heats()).toEqual(steelFirst);
});

test("an edit that breaks a rule is refused with the rule's numbers, and changes nothing", async () => {
  const { edit, read } = await editor([heatOf("CS", { "SO-1": 5 }), heatOf("SS", { "SO-3": 3 })]);
  const before = await read();
  const messageOf = async (action, input) =>
    (await refusalOf(edit(action, input))).map(({ message }) => message).join(" ");

  expect(await messageOf(plans.setPieces, { heat: 0, order: "SO-2", pieces: 1 })).toMatch(
    /1,050 kg.*1,000 kg/,
  );
  expect(await messageOf(plans.movePieces, { fromHeat: 1, toHeat: 0, order: "SO-3" })).toMatch(
    /CF8, which is not in family CS/,
  );
  expect(await messageOf(plans.addHeat, { furnace: "IF1", order: "SO-2", pieces: 1 })).toMatch(
    /3 planned, 2 allowed/,
  );
  expect(await messageOf(plans.movePieces, { fromHeat: 0, toHeat: 1, order: "SO-1", pieces: 6 })).toMatch(
    /holds 5 pieces/,
  );
  expect(await messageOf(plans.setPieces, { heat: 2, order: "SO-2", pieces: 1 })).toMatch(
    /no heat at index 2/,
  );
  expect(await messageOf(plans.setPieces, { heat: 0, order: "SO-9", pieces: 1 })).toMatch(
    /"SO-9" was not among the lines/,
  );
  expect(await messageOf(plans.pinLine, { order: "SO-1", pieces: 6 })).toMatch(/at most 5 pieces/);
  expect(await read()).toEqual(before);
});

test("an edit made from an older version is a conflict", async () => {
  const { edit, heats } = await editor([heatOf("CS", { "SO-1": 4 })]);
  await edit(plans.setPieces, { heat: 0, order: "SO-1", pieces: 3 });

  expect(
    await refusalOf(edit(plans.setPieces, { version: 1, heat: 0, order: "SO-1", pieces: 2 })),
  ).toMatchObject([{ code: "CONFLICT" }]);
  expect(await heats()).toEqual([heatOf("CS", { "SO-1": 3 })]);
});

test("a pin holds a line's pieces, and one that the draft does not meet yet is a warning", async () => {
  const { plant, edit, read } = await editor([heatOf("CS", { "SO-1": 4 })]);
  await edit(plans.pinLine, { order: "SO-1" });
  await edit(plans.pinLine, { order: "SO-3" });

  expect((await read()).content.pinnedLines).toEqual([
    { order: "SO-1", pieces: 4 },
    { order: "SO-3", pieces: 3 },
  ]);
  expect(await plans.warningsOf(plant, await read())).toMatchObject([
    { rule: "pinned-pieces", order: "SO-3" },
  ]);
  expect(await refusalOf(edit(plans.setPieces, { heat: 0, order: "SO-1", pieces: 3 }))).toMatchObject([
    { message: expect.stringMatching(/4 pinned and 3 planned/) },
  ]);

  expect(await refusalOf(edit(plans.releasePlan))).toMatchObject([
    { code: "RULE_BROKEN", message: expect.stringMatching(/^SO-3: 3 pinned, but 0 in the day's heats/) },
  ]);
  expect(await plans.releaseObjections(plant, await read(), TODAY)).toHaveLength(1);
  await edit(plans.pinLine, { order: "SO-3", pieces: 0 });
  expect(await plans.releaseObjections(plant, await read(), TODAY)).toEqual([]);
});

test("a pin that cannot hold beside the others is refused at once", async () => {
  const { edit } = await editor([heatOf("CS", { "SO-1": 1 })]);
  await edit(plans.pinLine, { order: "SO-1", pieces: 4 });
  await edit(plans.pinLine, { order: "SO-3", pieces: 3 });
  await edit(plans.pinLine, { order: "SO-2", pieces: 4 });

  expect((await refusalOf(edit(plans.pinLine, { order: "SO-1", pieces: 5 })))[0].message).toMatch(
    /^No room was found on 2026-03-02 for SO-3 × 3, SO-2 × 4, SO-1 × 5\./,
  );
  expect((await refusalOf(edit(plans.pinHeat, { heat: 0, pinned: true })))[0].message).toMatch(
    /beside the pinned heats/,
  );
});

test("a refusal names a heat by its number on screen, not by its place in the refused order", async () => {
  const heats = [heatOf("CS", { "SO-1": 4 }), heatOf("SS", { "SO-3": 3 })];
  const { edit } = await editor(heats, async (tx) => {
    await tx.insert(furnaces).values({ code: "IF2", capacityKg: 100, heatsPerDay: 1 });
    await tx.update(families).set({ meltOrder: 1 }).where(eq(families.code, "CS"));
  });

  expect(await refusalOf(edit(plans.moveHeat, { heat: 0, to: 1 }))).toMatchObject([
    { message: "Heat 1: family CS must be melted before family SS." },
  ]);
  expect(await refusalOf(edit(plans.addHeat, { furnace: "IF2", order: "SO-2", pieces: 3 }))).toMatchObject([
    { message: expect.stringMatching(/^The new heat: it weighs 150 kg/) },
  ]);
});

test("a grade that is named on a draft's heat is the released heat's", async () => {
  const { plant, edit } = await editor([heatOf("CS", { "SO-1": 4 })], (tx) =>
    tx.insert(familyGrades).values({ grade: "WCZ", family: "CS" }),
  );
  expect(await refusalOf(edit(plans.nameDraftGrade, { heat: 0, grade: "CF8" }))).toMatchObject([
    { code: "INVALID", field: "grade" },
  ]);

  await edit(plans.nameDraftGrade, { heat: 0, grade: "WCZ" });
  await write(plant, (tx) =>
    tx.update(familyGrades).set({ family: "SS" }).where(eq(familyGrades.grade, "WCZ")),
  );
  expect(await refusalOf(edit(plans.releasePlan))).toMatchObject([{ code: "INVALID", field: "grade" }]);

  await edit(plans.nameDraftGrade, { heat: 0, grade: "wcb" });
  await edit(plans.releasePlan);

  expect(await plans.heatsByNumber(plant, planner, [10001])).toMatchObject([{ meltGrade: "WCB" }]);
});

test("a plan says how much of it is released, less what was withdrawn", async () => {
  const { plant } = await editor([]);
  const steel = [heatOf("CS", { "SO-1": 4 })];
  const planId = await draftOfDays(plant, [steel, [], steel]);
  const progress = async () => plans.progressOf(await planOf(plant, planId));
  expect(await progress()).toEqual({ standing: "draft", days: 2, releasedDays: 0, releasedHeats: 0 });

  await plans.releasePlan(plant, planner, { planId });
  expect(await progress()).toMatchObject({ standing: "partly-released", releasedDays: 1, releasedHeats: 1 });
  await plans.releasePlan(plant, planner, { planId, date: "2026-03-04" });
  expect(await progress()).toMatchObject({ standing: "released", releasedDays: 2 });
  for (const number of [10001, 10002])
    await plans.withdrawHeat(plant, planner, { number, version: 1, reason: "No power" });
  expect(await progress()).toMatchObject({ standing: "withdrawn", releasedDays: 0, releasedHeats: 0 });
});

test("a line that the draft lacks is pinned with no more than the flasks and the unpinned heats can hold", async () => {
  const { edit, read } = await editor([heatOf("CS", { "SO-2": 4 })], async (tx) => {
    await tx.update(flasks).set({ available: 7 });
    await tx.update(castings).set({ cavities: 2 }).where(eq(castings.code, "PUMP"));
  });
  const pinned = async (order) => {
    await edit(plans.pinLine, { order });
    const [{ pieces }] = (await read()).content.pinnedLines;
    await edit(plans.pinLine, { order, pieces: 0 });
    return pieces;
  };
  expect([await pinned("SO-1"), await pinned("SO-3")]).toEqual([5, 3]);

  await edit(plans.pinHeat, { heat: 0, pinned: true });

  expect([await pinned("SO-1"), await pinned("SO-3"), await pinned("SO-2")]).toEqual([3, 2, 4]);
  expect((await refusalOf(edit(plans.pinLine, { order: "SO-1", pieces: 4 })))[0].message).toBe(
    "SO-1 can get at most 3 pieces on 2026-03-02, not 4. Flask M has room for 3 of its molds.",
  );
});

test("a line that no furnace can hold cannot be pinned", async () => {
  const { edit } = await editor([], (tx) => tx.update(furnaces).set({ capacityKg: 250 }));

  expect((await refusalOf(edit(plans.pinLine, { order: "SO-3" })))[0].message).toMatch(
    /at most 0 pieces.*largest heat of family SS holds 250 kg/,
  );
});

test("an excluded line leaves the draft, and stays out until it is included again", async () => {
  const { edit, heats } = await editor([heatOf("CS", { "SO-1": 4, "SO-2": 2 })]);

  await edit(plans.excludeLine, { order: "SO-2", excluded: true });
  expect(await heats()).toEqual([heatOf("CS", { "SO-1": 4 })]);
  expect(await refusalOf(edit(plans.setPieces, { heat: 0, order: "SO-2", pieces: 1 }))).toMatchObject([
    { code: "RULE_BROKEN" },
  ]);

  await edit(plans.excludeLine, { order: "SO-2", excluded: false });
  await edit(plans.setPieces, { heat: 0, order: "SO-2", pieces: 1 });
  expect(await heats()).toEqual([heatOf("CS", { "SO-1": 4, "SO-2": 1 })]);
});

test("a new heat may be under the minimum charge while it is filled, but is not released so", async () => {
  const { plant, planId, edit } = await editor([heatOf("CS", { "SO-1": 3 })], (tx) =>
    tx.update(furnaces).set({ minChargeKg: 600 }),
  );
  expect((await refusalOf(edit(plans.setPieces, { heat: 0, order: "SO-1", pieces: 2 })))[0].message).toMatch(
    /400 kg.*at least 600 kg/,
  );

  await edit(plans.addHeat, { furnace: "IF1", order: "SO-3", pieces: 1 });
  expect(await refusalOf(plans.releasePlan(plant, planner, { planId }))).toMatchObject([
    { code: "RULE_BROKEN" },
  ]);

  await edit(plans.setPieces, { heat: 1, order: "SO-3", pieces: 2 });
  await plans.releasePlan(plant, planner, { planId });
  expect(await refusalOf(edit(plans.removeHeat, { heat: 0 }))).toMatchObject([{ code: "WRONG_STATE" }]);
  expect(await refusalOf(edit(plans.undoEdit))).toMatchObject([{ code: "WRONG_STATE" }]);
});

test("every open line that a day leaves out has a reason, held ones too", async () => {
  const { plant, read } = await editor([heatOf("CS", { "SO-1": 5 })], (tx) =>
    tx.insert(orderLines).values(lineRow("SO-4", "PUMP", 1, { status: "held" })),
  );

  const { nodes } = await plans.leftOutOf(plant, await read(), TODAY, {});

  expect(nodes.map(({ order, cause }) => [order, cause])).toEqual([
    ["SO-1", "pattern-limit"],
    ["SO-3", "family-not-melted"],
    ["SO-2", "outranked"],
    ["SO-4", "held"],
  ]);
  expect(await plans.leftOutOf(plant, await read(), TODAY, { filter: { search: "brack" } })).toMatchObject({
    totalCount: 1,
  });
});

test("a comparison lists what came in, dropped out or changed, and counts the urgent lines", async () => {
  const { plant, planId } = await editor([heatOf("CS", { "SO-1": 4, "SO-2": 4 })]);
  const other = await draftOf(plant, [heatOf("CS", { "SO-1": 5 }), heatOf("SS", { "SO-3": 3 })]);

  expect(await plans.comparePlans(plant, planner, planId, other)).toMatchObject({
    first: { urgentLines: 2, urgentLinesCovered: 1, urgentLinesFinished: 0 },
    second: { urgentLines: 2, urgentLinesCovered: 2, urgentLinesFinished: 1 },
    differences: [
      { order: "SO-1", firstPieces: 4, secondPieces: 5, urgent: true },
      { order: "SO-3", firstPieces: 0, secondPieces: 3, urgent: true },
      { order: "SO-2", firstPieces: 4, secondPieces: 0, urgent: false },
    ],
  });
});

test("an export has a row for each line of each heat, and a user's text is no formula in it", async () => {
  const order = "=HYPERLINK(1)";
  const { plant, planId } = await editor([heatOf("CS", { "SO-1": 2, [order]: 3 })], (tx) =>
    tx.insert(orderLines).values(lineRow(order, "BRACKET", 3)),
  );
  await plans.releasePlan(plant, planner, { planId });

  const file = await plans.exportPlan(plant, planner, { id: planId, format: "csv" }, "en");

  expect(Buffer.from(file.bytes).toString().trim().split("\r\n").slice(1)).toEqual([
    "10001,2026-03-02,IF1,1,CS,SO-1,ACME,VALVE,WCB,2026-03-05,M × 2,2,2,0,200,400",
    "10001,2026-03-02,IF1,1,CS,'=HYPERLINK(1),ACME,BRACKET,WCB,2026-03-09,M × 3,3,3,0,50,150",
  ]);
});
