import { expect, test } from "vitest";
import * as plans from "../../src/index.ts";
import { draftOf, draftOfDays, heatOf, planOf, resultOf, testWorker, withoutIds } from "../support/drafts.ts";
import { planner, refusalOf, seedSmallFoundry, testPlant, TODAY } from "../support/test-plant.ts";

const [TUESDAY, WEDNESDAY] = ["2026-03-03", "2026-03-04"];

/** Monday and Tuesday share SO-1, and Wednesday is empty. */
async function threeDays() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const planId = await draftOfDays(plant, [
    [heatOf("CS", { "SO-1": 4 })],
    [heatOf("CS", { "SO-1": 4, "SO-2": 2 })],
    [],
  ]);
  const read = () => planOf(plant, planId);
  return {
    plant,
    planId,
    read,
    edit: async (action, input) =>
      action(plant, planner, { planId, version: (await read()).version, ...input }),
    release: (date) => plans.releasePlan(plant, planner, { planId, date }),
  };
}

test("an edit that breaks a rule on another day names that day, also when it is released", async () => {
  const { edit, release } = await threeDays();
  await release(TUESDAY);

  expect(await refusalOf(edit(plans.setPieces, { heat: 0, order: "SO-1", pieces: 5 }))).toMatchObject([
    { message: "On 2026-03-03: SO-1: too many pieces, 4 planned and 3 open." },
  ]);
});

test("a heat's id finds its day, and the ids of two plans differ", async () => {
  const { plant, edit, read } = await threeDays();
  const [monday, tuesday] = (await read()).content.days.flatMap(({ heats }) => heats);
  await edit(plans.removeHeat, { heatId: tuesday.id });
  expect((await read()).content.days.flatMap(({ heats }) => heats)).toEqual([monday]);

  const other = await draftOf(plant, [heatOf("CS", { "SO-1": 4 })]);
  const removal = plans.removeHeat(plant, planner, { planId: other, version: 1, heatId: monday.id });
  expect(await refusalOf(removal)).toMatchObject([{ code: "NOT_FOUND" }]);
});

test("a released day stands in the way of no exclusion", async () => {
  const { plant, edit, read, release } = await threeDays();
  await edit(plans.pinLine, { order: "SO-1" });
  await release(TODAY);

  await edit(plans.excludeLine, { date: TUESDAY, order: "SO-1", excluded: true });

  expect((await read()).content.days.map(({ heats }) => withoutIds(heats))).toEqual([
    [heatOf("CS", { "SO-1": 4 })],
    [heatOf("CS", { "SO-2": 2 })],
    [],
  ]);
  expect(await plans.warningsOf(plant, await read())).toEqual([]);
});

test("a partly released plan is planned again from its next day, and its pinned heat is not poured twice", async () => {
  const { plant, planId, edit, release } = await threeDays();
  await edit(plans.pinHeat, { heat: 0, pinned: true });
  await edit(plans.excludeLine, { order: "SO-3", excluded: true });
  await release(TODAY);
  plant.setToday(TUESDAY);
  await testWorker(plant);

  const again = await resultOf(plant, plans.replan(plant, planner, planId));

  expect(again.content.days.map(({ date }) => date)).toEqual([TUESDAY, WEDNESDAY]);
  expect(again.content.days[0].heats.filter((heat) => heat.pinned)).toEqual([]);
  expect(again).toMatchObject({ content: { excluded: ["SO-3"] }, totals: { pouredKg: 1000 } });
});

test("a later day awaits release once another is released, and an empty or released day never does", async () => {
  const { plant, planId, release } = await threeDays();
  await draftOf(plant, []);
  const awaiting = async (date) =>
    (await plans.listPlans(plant, planner, { filter: { awaitingRelease: date } })).nodes.map(({ id }) => id);
  const week = () => Promise.all([TODAY, TUESDAY, WEDNESDAY].map(awaiting));

  expect(await week()).toEqual([[planId], [], []]);
  await release(TODAY);
  expect(await week()).toEqual([[], [planId], []]);
});
