/** A release's plant is opened on the day of its backup, when its drafts and its forecast still lie ahead. */
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { forecasts, openBackup, restoreBackup } from "../../packages/db/src/index.ts";
import { createTestDatabase } from "../../packages/db/src/testing/index.ts";
import { openBook } from "../../packages/plant/src/book/open-book.ts";
import { listPlans, readOutlooks, releaseConsequences, releasePlan } from "../../packages/plant/src/index.ts";
import { refreshed } from "../../packages/plant/test/forecast/support.ts";
import { planner, write } from "../../packages/plant/test/support/test-plant.ts";
import { openQuietly } from "../support/plant-handle.ts";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

async function plantOf(release) {
  // The first release's own backup was taken before it had a forecast, so that release wrote a second one.
  const files = ["planned.backup", "plant.backup"].map((name) => pathOf(`${release}/${name}`));
  const backup = await openBackup(files.find((file) => existsSync(file)));
  const database = await createTestDatabase({ blank: true });
  await restoreBackup(database.url, backup);
  const plant = await openQuietly(database.url);
  onTestFinished(async () => {
    await plant.close();
    await database.drop();
  });
  return { ...plant, now: () => new Date(backup.header.createdAt) };
}

test.each(readdirSync(pathOf(".")).filter((name) => /^\d/.test(name)))(
  "the dates of release %s stay, and releasing its draft moves only those that it names",
  async (release) => {
    const plant = await plantOf(release);
    const [stored] = await plant.db.select().from(forecasts);
    const given = new Map(JSON.parse(stored.json).lines.map(({ id, readyDate }) => [id, readyDate]));
    async function expectDates(expected) {
      const { lines } = await openBook(plant);
      const outlooks = await readOutlooks(plant, planner, lines);
      expect(outlooks.filter(({ readyDate }) => readyDate).length).toBeGreaterThan(100);
      expect(lines.map(({ id }, index) => [id, outlooks[index].readyDate])).toEqual(
        lines.map(({ id }) => [id, expected.get(id)]),
      );
    }
    await expectDates(given);

    await write(plant, () => undefined);
    await refreshed(plant);
    await expectDates(given);

    const [draft] = (await listPlans(plant, planner, { filter: { status: "draft" } })).nodes;
    const { changes } = await releaseConsequences(plant, planner, draft, draft.date);
    await releasePlan(plant, planner, { planId: draft.id });
    await expectDates(new Map([...given, ...changes.map(({ order, after }) => [order, after])]));
  },
);
