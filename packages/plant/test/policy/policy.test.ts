import { expect, test } from "vitest";
import {
  listOrderLines,
  listPolicyChanges,
  previewRanking,
  updateCustomer,
  updatePolicy,
} from "../../src/index.ts";
import { manager, planner, refusalOf, seedSmallFoundry, testPlant } from "../support/test-plant.ts";

const USUAL = { urgency: 0.5, credit: 0.3, load: 0.2 };
const CREDIT_FIRST = { urgency: 0.05, credit: 0.9, load: 0.05 };

test("the preview changes nothing, and shows the ranking that saving then gives", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  await updateCustomer(plant, manager, { code: "ACME", version: 1, credit: "E" });
  const ranking = async () => (await listOrderLines(plant, manager, {})).nodes.map(({ id }) => id);

  const preview = await previewRanking(plant, manager, { weights: CREDIT_FIRST, limit: 2 });

  expect(preview).toMatchObject({
    top: [
      { line: { id: "SO-2" }, rank: 1, currentRank: 3 },
      { line: { id: "SO-1" }, rank: 2, currentRank: 1 },
    ],
    dropped: [{ line: { id: "SO-3" }, rank: 3, currentRank: 2 }],
    movedCount: 3,
  });
  expect(await ranking()).toEqual(["SO-1", "SO-3", "SO-2"]);
  await updatePolicy(plant, manager, { version: 1, weights: CREDIT_FIRST });
  expect(await ranking()).toEqual(["SO-2", "SO-1", "SO-3"]);
});

test("the history gives the whole policy before and after each change", async () => {
  const plant = await testPlant();
  await updatePolicy(plant, manager, { version: 1, weights: CREDIT_FIRST, urgencyCapDays: 60 });
  await updatePolicy(plant, manager, { version: 2, goal: "on-time", urgencyCapDays: null });

  const between = { weights: CREDIT_FIRST, goal: "priority", urgencyCapDays: 60 };
  expect(await listPolicyChanges(plant, manager)).toMatchObject([
    {
      by: "Manager",
      before: between,
      after: { weights: CREDIT_FIRST, goal: "on-time", urgencyCapDays: null },
    },
    { by: "Manager", before: { weights: USUAL, goal: "priority", urgencyCapDays: null }, after: between },
  ]);
});

test("weights are a manager's, each above 0 and together 1", async () => {
  const plant = await testPlant();
  const refusal = (actor, weights, version = 1) =>
    refusalOf(updatePolicy(plant, actor, { version, weights }));

  expect(await refusal(planner, USUAL)).toMatchObject([{ code: "FORBIDDEN" }]);
  expect(await refusal(manager, { ...USUAL, load: 0.3 })).toMatchObject([{ field: "weights" }]);
  expect(await refusal(manager, { urgency: 0.7, credit: 0.3, load: 0 })).toMatchObject([
    { field: "weights.load" },
  ]);
  expect(await refusal(manager, USUAL, 7)).toMatchObject([{ code: "CONFLICT" }]);
});
