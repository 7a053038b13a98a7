import { auditLog, flasks } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { z } from "zod";
import { openBook } from "../../src/book/open-book.ts";
import { change } from "../../src/core/change.ts";
import { fields } from "../../src/core/fields.ts";
import { refuse } from "../../src/core/refusal.ts";
import { validate } from "../../src/core/validate.ts";
import { TOPICS, watchTopics } from "../../src/index.ts";
import { planner, refusalOf, seedSmallFoundry, testPlant } from "../support/test-plant.ts";

function countFlasks(plant, available, then = () => {}) {
  return change(plant, planner, async ({ tx, audit, touch }) => {
    const [before] = await tx.select().from(flasks).where(eq(flasks.code, "M"));
    const [after] = await tx.update(flasks).set({ available }).returning();
    audit({ subject: "flask", key: "M", action: "update", before, after });
    touch("MASTER_DATA");
    then();
  });
}

test("a change logs only the fields that differ, wakes watchers and renews the open book", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const first = await openBook(plant);
  expect(await openBook(plant)).toBe(first);
  const watcher = watchTopics(plant, planner)[Symbol.asyncIterator]();
  expect((await watcher.next()).value).toEqual(TOPICS);
  const woken = watcher.next();

  await countFlasks(plant, 7);

  expect((await woken).value).toContain("MASTER_DATA");
  await watcher.return();
  expect((await openBook(plant)).problem.flasks).toMatchObject([{ code: "M", available: 7 }]);
  expect(await plant.db.select().from(auditLog)).toMatchObject([{ actorName: "Planner", key: "M" }]);
  const [{ before, after }] = await plant.db.select().from(auditLog);
  expect([before, after]).toEqual([{ available: 12 }, { available: 7 }]);
});

test("a refused change leaves no trace", async () => {
  const plant = await testPlant();
  await seedSmallFoundry(plant);

  await refusalOf(countFlasks(plant, 7, () => refuse("INVALID", { en: "No.", zh: "不行。" })));

  expect((await openBook(plant)).flasks).toMatchObject([{ available: 12 }]);
  expect(await plant.db.select().from(auditLog)).toEqual([]);
});

test("bad input is refused with each field, its value and the remedy", async () => {
  const schema = z.object({
    code: fields.code,
    capacityKg: fields.kg,
    date: fields.date,
    items: z.array(z.object({ pieces: fields.count })),
  });
  const input = { code: " ", capacityKg: -5, date: "2026-02-30", items: [{ pieces: 1.5 }] };

  expect(await refusalOf(() => validate(schema, input))).toEqual([
    { code: "INVALID", field: "code", message: "Code is missing. Give at least 1 character." },
    { code: "INVALID", field: "capacityKg", message: 'Capacity (kg) cannot be "-5". Give at least 0.001.' },
    {
      code: "INVALID",
      field: "date",
      message: 'Date cannot be "2026-02-30". Give a date such as 2026-03-09.',
    },
    { code: "INVALID", field: "items.0.pieces", message: 'Pieces cannot be "1.5". Give a whole number.' },
  ]);
});
