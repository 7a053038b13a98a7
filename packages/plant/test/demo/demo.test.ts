import { heats, orderLines } from "@heatplan/db";
import { expect, test } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import { currentSchedule } from "../../src/forecast/current-schedule.ts";
import { loadDemo, readSettings } from "../../src/index.ts";
import { defaultPlan } from "../molding/support.ts";
import { seedSmallFoundry, testPlant, TODAY } from "../support/test-plant.ts";

test("the demo is labelled, dated from today, the same for a seed, and loaded once", async () => {
  const [plant, twin] = [await testPlant(), await testPlant()];
  await loadDemo(plant, { historyDays: 5 });
  await loadDemo(twin, { historyDays: 5 });
  await loadDemo(twin, { historyDays: 5 });

  const book = await openBook(plant);
  expect(book.settings).toMatchObject({ isDemo: true, weights: { urgency: 0.5, credit: 0.3, load: 0.2 } });
  expect(book.families).toHaveLength(44);
  expect(book.lines.length).toBeGreaterThan(580);
  expect(book.lines.length).toBeLessThan(620);
  expect(book.furnaces).toMatchObject([
    { heatsPerDay: 2, capacityKg: 4000 },
    { heatsPerDay: 2, capacityKg: 4000 },
  ]);
  const past = await plant.db.select().from(heats);
  expect(past).toHaveLength(12);
  expect(past.filter(({ date }) => date >= TODAY)).toEqual([]);
  expect(past.filter(({ status }) => status === "released")).toHaveLength(2);
  expect((await openBook(twin)).problem).toEqual(book.problem);
});

test("a newcomer's first plan pours today, and fills its heats", { timeout: 180_000 }, async () => {
  const plant = await testPlant();
  await loadDemo(plant, { historyDays: 5 });
  const { days } = await currentSchedule(plant);

  const { content, totals } = await defaultPlan(plant);

  expect(content.days[0]).toMatchObject({ date: TODAY, heats: { length: 4 } });
  expect(totals.pouredKg / totals.capacityKg).toBeGreaterThan(0.9);
  const scheduled = days.flatMap((day) => day.heats);
  expect(scheduled.filter((heat) => heat.with)).toHaveLength(1);
  expect(scheduled.some((heat) => heat.wash)).toBe(true);
});

test("a plant that has data is left alone", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);

  await loadDemo(plant);

  expect((await readSettings(plant)).isDemo).toBe(false);
  expect(await plant.db.$count(orderLines)).toBe(3);
});
