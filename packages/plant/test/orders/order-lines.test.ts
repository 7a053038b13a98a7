import { auditLog, castings, orderLines } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import {
  createOrderLine,
  listOrderLines,
  overrideOrderLinePriority,
  setOrderLineStatus,
  summarizeBook,
  updateCasting,
  updateOrderLine,
} from "../../src/index.ts";
import { LINE_SORTS } from "../../src/orders/line-query.ts";
import {
  lineRow,
  manager,
  planner,
  refusalOf,
  seedSmallFoundry,
  service,
  testPlant,
  write,
} from "../support/test-plant.ts";

async function smallFoundry() {
  const plant = await testPlant();
  await seedSmallFoundry(plant);
  const idsOf = async (request = {}, actor = planner) =>
    (await listOrderLines(plant, actor, request)).nodes.map(({ id }) => id);
  return { plant, idsOf };
}

const newLine = { id: "SO-4", customer: "acme", casting: "valve", orderedPieces: 2, dueDate: "2026-03-12" };

test("lines come by priority, and can be sorted, searched and paged", async () => {
  const { plant, idsOf } = await smallFoundry();

  expect(await idsOf()).toEqual(["SO-1", "SO-3", "SO-2"]);
  expect(await idsOf({ sort: { by: "openKg" } })).toEqual(["SO-2", "SO-3", "SO-1"]);
  expect(await idsOf({ filter: { search: " wcb  ACME " } })).toEqual(["SO-1"]);
  expect(await idsOf({ filter: { family: "SS" } })).toEqual(["SO-3"]);
  expect(await idsOf({ filter: { customer: "BOLT" } })).toEqual(["SO-2"]);
  expect(await listOrderLines(plant, planner, { offset: 2, limit: 5 })).toMatchObject({
    totalCount: 3,
    nodes: [{ id: "SO-2" }],
  });
});

test("few matches and many come in the order that they have in the whole book", async () => {
  const { plant, idsOf } = await smallFoundry();
  const more = Array.from({ length: 40 }, (_, n) =>
    lineRow(`${n % 10 ? "MANY" : "FEW"}-${n}`, "PUMP", 1, { dueDate: `2026-03-${20 - (n % 3)}` }),
  );
  await write(plant, (tx) => tx.insert(orderLines).values(more));

  const all = await idsOf({ limit: 50 });
  for (const search of ["FEW", "MANY"]) {
    expect(await idsOf({ filter: { search }, limit: 50 })).toEqual(all.filter((id) => id.startsWith(search)));
  }
  expect(await idsOf({ filter: { search: "FEW" } })).toEqual(["FEW-20", "FEW-10", "FEW-0", "FEW-30"]);
});

test("lines that have left the book are listed by why, in the same orders as open ones", async () => {
  const { plant, idsOf } = await smallFoundry();
  const sorts = LINE_SORTS.filter((by) => by !== "priority").map((by) => ({ by, descending: true }));
  const whileOpen = await Promise.all(sorts.map((sort) => idsOf({ sort })));
  await write(plant, async (tx) => {
    await tx.update(orderLines).set({ status: "cancelled" });
    await tx
      .insert(orderLines)
      .values([
        lineRow("RELEASED", "PUMP", 2, { releasedPieces: 2 }),
        lineRow("MADE_100%", "PUMP", 2, { goodPieces: 2 }),
        lineRow("CLOSED", "PUMP", 2, { status: "closed" }),
      ]);
  });

  expect(await idsOf()).toEqual([]);
  expect(await Promise.all(sorts.map((sort) => idsOf({ sort, filter: { view: "cancelled" } })))).toEqual(
    whileOpen,
  );
  expect(await idsOf({ filter: { view: "released" } })).toEqual(["RELEASED"]);
  expect(await idsOf({ filter: { view: "finished" } })).toEqual(["CLOSED", "MADE_100%"]);
  expect(await idsOf({ filter: { view: "finished", search: "%" } })).toEqual(["MADE_100%"]);
});

test("customer service gets lines in an order that no priority can change", async () => {
  const { plant, idsOf } = await smallFoundry();
  await overrideOrderLinePriority(plant, manager, { id: "SO-2", version: 1, priority: 1 });

  expect(await idsOf()).toEqual(["SO-2", "SO-1", "SO-3"]);
  expect(await idsOf({}, service)).toEqual(["SO-1", "SO-3", "SO-2"]);
  expect(await idsOf({ sort: { by: "family" } }, service)).toEqual(["SO-1", "SO-2", "SO-3"]);
  expect(await refusalOf(idsOf({ sort: { by: "priority" } }, service))).toMatchObject([
    { code: "FORBIDDEN" },
  ]);
  expect(
    await refusalOf(overrideOrderLinePriority(plant, planner, { id: "SO-2", version: 2 })),
  ).toMatchObject([{ code: "FORBIDDEN" }]);
});

test("a new line joins its customer, casting and grade in any letter case", async () => {
  const { plant } = await smallFoundry();

  const line = await createOrderLine(plant, planner, { ...newLine, grade: "cf8" });

  expect(line).toMatchObject({
    customer: "ACME",
    casting: "VALVE",
    grade: "CF8",
    family: "SS",
    pouredKg: 200,
    orderNumber: "SO-4",
  });
  expect(await refusalOf(createOrderLine(plant, planner, { ...newLine, id: "so-4" }))).toMatchObject([
    { code: "DUPLICATE", field: "id" },
  ]);
});

test("a line for an unknown casting is kept, and is planned once the casting is complete", async () => {
  const { plant, idsOf } = await smallFoundry();
  await createOrderLine(plant, planner, { ...newLine, casting: "LINER", customer: "NEW" });

  expect(await idsOf({ filter: { view: "needs-data" } })).toEqual(["SO-4"]);
  expect((await idsOf({ sort: { by: "priority" } })).at(-1)).toBe("SO-4");
  expect(await summarizeBook(plant, service)).toMatchObject({
    open: { lines: 4, pieces: 17, kg: 2700 },
    needsData: { lines: 1 },
  });

  await updateCasting(plant, planner, {
    code: "LINER",
    version: 1,
    grade: "wcb",
    pouredKg: 80,
    moldsPerDay: 2,
  });

  expect((await openBook(plant)).problem.orders.at(-1)).toMatchObject({
    id: "SO-4",
    grade: "WCB",
    credit: "C",
  });
});

test("a held line stays listed but is not planned, and each step is logged", async () => {
  const { plant, idsOf } = await smallFoundry();

  await setOrderLineStatus(plant, planner, { id: "SO-1", version: 1 }, "held");
  expect(await idsOf({ filter: { view: "held" } })).toEqual(["SO-1"]);
  expect((await openBook(plant)).problem.orders.map(({ id }) => id)).toEqual(["SO-2", "SO-3"]);

  await setOrderLineStatus(plant, planner, { id: "SO-1", version: 2 }, "cancelled");
  expect(await idsOf()).toEqual(["SO-3", "SO-2"]);
  expect((await plant.db.select().from(auditLog)).map(({ before, after }) => [before, after])).toEqual([
    [{ status: "active" }, { status: "held" }],
    [{ status: "held" }, { status: "cancelled" }],
  ]);
});

test("an edit that is stale or contradicts the shop floor is refused and changes nothing", async () => {
  const { plant } = await smallFoundry();
  await write(plant, async (tx) => {
    await tx.update(orderLines).set({ releasedPieces: 5 }).where(eq(orderLines.id, "SO-1"));
    await tx.update(castings).set({ netKg: 110 }).where(eq(castings.code, "VALVE"));
  });
  const edit = (edits) => updateOrderLine(plant, planner, { id: "SO-1", version: 1, ...edits });

  expect(await refusalOf(edit({ version: 0 }))).toMatchObject([{ code: "CONFLICT" }]);
  expect(await refusalOf(edit({ orderedPieces: 4 }))).toMatchObject([
    { field: "orderedPieces", message: expect.stringContaining("at least 5") },
  ]);
  expect(await refusalOf(edit({ casting: "OTHER" }))).toMatchObject([
    { code: "WRONG_STATE", field: "casting" },
  ]);
  expect(await refusalOf(edit({ pouredKg: 100 }))).toMatchObject([{ field: "pouredKg" }]);
  expect(await refusalOf(edit({ dueDate: null }))).toMatchObject([{ field: "dueDate" }]);
  expect(await plant.db.select().from(auditLog)).toEqual([]);
  expect(await edit({ orderedPieces: 5 })).toMatchObject({
    openPieces: 0,
    version: 2,
    dueDate: "2026-03-05",
  });
});
