import { addDays } from "@heatplan/common";
import { checkSchedule } from "@heatplan/solver";
import { auditLog, families, forecasts, furnaceChanges, furnaces, orderLines, settings } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { currentSchedule } from "../../src/forecast/current-schedule.ts";
import { latestForecast } from "../../src/forecast/forecast.ts";
import { keepMove, listMoves, previewMove, removeMove, undoMove } from "../../src/index.ts";
import {
  editCasting,
  editLine,
  FRI,
  MON,
  refreshed,
  smallFoundry,
  THU,
  TUE,
  WED,
} from "../forecast/support.ts";
import { release } from "../support/release.ts";
import { lineRow, planner, refusalOf, service, write } from "../support/test-plant.ts";

async function forecastFoundry(prepare = () => undefined) {
  const plant = await smallFoundry();
  await prepare(plant);
  await refreshed(plant);
  return plant;
}

const heatsOf = async (plant) => (await latestForecast(plant)).projection.heats;

/** Each of the line's pours, as `[date, furnace, pieces]`. */
async function poursOf(plant, order) {
  return (await heatsOf(plant)).flatMap(({ date, furnace, items }) =>
    items.filter((item) => item.order === order).map(({ pieces }) => [date, furnace, pieces]),
  );
}

/** A move from the line's last heat: of all that is in it, or of so many of the line's pieces. */
async function moveOf(plant, order, date, { pieces, furnace = "IF1" } = {}) {
  const heat = (await heatsOf(plant)).findLast(({ items }) => items.some((item) => item.order === order));
  return { heat, date, furnace, items: pieces && [{ order, pieces }] };
}

const keep = async (plant, ...move) => keepMove(plant, planner, await moveOf(plant, ...move));

describe("a move on the board", () => {
  it("shows who becomes late, is kept as shown, outlasts a fresh forecast, and is undone exactly", async () => {
    const plant = await forecastFoundry();
    const start = await heatsOf(plant);
    const late = addDays(TUE, 7);
    const move = await moveOf(plant, "SO-3", late);
    const { changes, fingerprint } = await previewMove(plant, planner, move);
    expect(changes).toMatchObject([
      { order: "SO-3", before: MON, after: late, wasLate: false, isLate: true },
    ]);
    expect(await heatsOf(plant)).toEqual(start);

    const id = await keepMove(plant, planner, { ...move, fingerprint });
    const shown = await heatsOf(plant);
    expect(await poursOf(plant, "SO-3")).toEqual([[late, "IF1", 3]]);
    expect((await refreshed(plant)).projection.heats).toEqual(shown);
    expect(await listMoves(plant, planner)).toMatchObject([
      { id, date: late, isMet: true, keptBy: "Planner", heats: [{ furnace: "IF1", sequence: 1 }] },
    ]);

    expect(await undoMove(plant, planner, { id })).toMatchObject([{ order: "SO-3", after: MON }]);
    expect((await refreshed(plant)).projection.heats).toEqual(start);
    expect(await listMoves(plant, planner)).toEqual([]);
    expect(await plant.db.select().from(auditLog).orderBy(auditLog.id)).toMatchObject([
      { key: "SO-3", action: "move", actorName: "Planner", after: { date: late, keptPieces: 3 } },
      { key: "SO-3", action: "move", after: { date: MON, keptPieces: 0 } },
    ]);
  });

  it.each(["priority", "on-time"])(
    "stays when a forecast under %s starts afresh, until it is removed",
    async (goal) => {
      const plant = await forecastFoundry();
      const id = await keep(plant, "SO-3", FRI);
      async function afresh() {
        await write(plant, async (tx) => {
          await tx.update(settings).set({ goal });
          await tx.delete(forecasts);
        });
        await refreshed(plant);
        return poursOf(plant, "SO-3");
      }
      expect(await afresh()).toEqual([[FRI, "IF1", 3]]);
      await removeMove(plant, planner, { id });
      expect(await afresh()).not.toEqual([[FRI, "IF1", 3]]);
    },
  );

  it("makes room on a full frozen day, and says whose date that moves", async () => {
    const plant = await forecastFoundry((plant) =>
      write(plant, (tx) =>
        tx.insert(orderLines).values(lineRow("SO-4", "PUMP", 3, { dueDate: "2026-04-01" })),
      ),
    );
    await editCasting(plant, "PUMP", { moldsPerDay: 6 });
    await refreshed(plant);
    expect(await poursOf(plant, "SO-4")).not.toEqual([[MON, "IF1", 3]]);
    const move = await moveOf(plant, "SO-4", MON);
    const { changes } = await previewMove(plant, planner, move);
    expect(changes).toContainEqual(expect.objectContaining({ order: "SO-4", after: MON }));
    expect(changes.some(({ isLater }) => isLater)).toBe(true);

    await keepMove(plant, planner, move);
    const { lines } = await refreshed(plant);
    for (const { order, after } of changes)
      expect(lines.find(({ id }) => id === order).readyDate).toBe(after);
  });

  it("goes to another furnace, on from there, and back one step at a time", async () => {
    const plant = await forecastFoundry();
    await write(plant, (tx) => tx.insert(furnaces).values({ code: "IF2", capacityKg: 1000, heatsPerDay: 1 }));
    await refreshed(plant);
    const first = await keep(plant, "SO-3", WED, { furnace: "IF2" });
    const second = await keep(plant, "SO-3", THU);
    expect(await listMoves(plant, planner)).toMatchObject([{ id: second }]);

    await write(plant, (tx) => tx.insert(orderLines).values(lineRow("SO-4", "BRACKET", 2)));
    await keep(plant, "SO-1", THU, { pieces: 1 });
    await undoMove(plant, planner, { id: second });
    await refreshed(plant);
    expect(await poursOf(plant, "SO-3")).toEqual([[WED, "IF2", 3]]);
    expect(await listMoves(plant, planner)).toMatchObject([
      { id: first, isMet: true },
      { date: THU, isMet: true },
    ]);
  });

  it("brings its wash and its molding days along, and takes a tandem heat whole", async () => {
    const plant = await forecastFoundry(async (plant) => {
      await write(plant, async (tx) => {
        await tx.update(settings).set({ leadDays: 1 });
        await tx.update(families).set({ capacityKg: 2000 });
        await tx
          .update(families)
          .set({ washAfter: ["CS"] })
          .where(eq(families.code, "SS"));
        await tx
          .insert(furnaces)
          .values({ code: "IF2", capacityKg: 1000, heatsPerDay: 2, tandemWith: "IF1", tandemKg: 1800 });
        await tx.update(furnaces).set({ lastFamily: "CS" });
      });
      await editCasting(plant, "BRACKET", { pouredKg: 1500 });
      await editLine(plant, "SO-2", { orderedPieces: 1 });
    });
    const nextTuesday = addDays(TUE, 7);
    // Whether Monday's washes are in the way too depends on where the search has put them.
    const refused = (await refusalOf(keep(plant, "SO-3", MON))).map(({ message }) => message);
    expect(refused[0]).toBe(`No room could be made on ${MON} for SO-3.`);
    expect(refused).toContainEqual(expect.stringContaining(`the molds of SO-3 cannot be made on ${MON}`));
    expect(refused.at(-1)).toBe("Try another day or furnace, or other pieces.");
    await keep(plant, "SO-2", FRI);
    await keep(plant, "SO-3", nextTuesday, { furnace: "IF2" });

    const { problem, days } = await currentSchedule(plant);
    expect(checkSchedule(problem, days)).toEqual([]);
    expect((await heatsOf(plant)).filter(({ date }) => date >= FRI).map(({ wash }) => Boolean(wash))).toEqual(
      [false, true, false],
    );
    expect(days.find(({ date }) => date === FRI).heats[0].with).toBeDefined();
    expect(days.find(({ date }) => date === nextTuesday).heats.at(-1)).toMatchObject({
      furnace: "IF2",
      items: [{ order: "SO-3", molding: [{ date: addDays(MON, 7), molds: 3 }] }],
    });
  });

  it("says why it cannot be made, and changes nothing", async () => {
    const plant = await forecastFoundry();
    const start = await heatsOf(plant);
    const whyNot = async (...move) => (await refusalOf(keep(plant, ...move)))[0].message;
    expect(await whyNot("SO-3", addDays(FRI, 1))).toMatch(/working day/);
    expect(await whyNot("SO-3", addDays(MON, -3))).toMatch(/outside the forecast/);
    expect(await whyNot("SO-3", MON)).toMatch(/already/);
    expect(await whyNot("SO-3", WED, { furnace: "IF9" })).toMatch(/no furnace "IF9"/);
    expect(await whyNot("SO-3", WED, { pieces: 4 })).toMatch(/holds 3 of SO-3/);
    expect(
      await refusalOf(
        keepMove(plant, planner, { ...(await moveOf(plant, "SO-3", WED)), fingerprint: "old" }),
      ),
    ).toMatchObject([{ code: "CONFLICT" }]);
    expect(await heatsOf(plant)).toEqual(start);

    await write(plant, (tx) =>
      tx.insert(furnaceChanges).values({ furnace: "IF1", from: FRI, to: FRI, capacityKg: 500 }),
    );
    expect((await refusalOf(keep(plant, "SO-3", FRI)))[1].message).toMatch(
      /^The SS heat in IF1 on 2026-03-06: it weighs 900 kg/,
    );

    await keep(plant, "SO-3", WED);
    await write(plant, (tx) =>
      tx.insert(furnaceChanges).values({ furnace: "IF1", from: WED, to: WED, heats: 1 }),
    );
    const { objections, changes } = await previewMove(plant, planner, await moveOf(plant, "SO-1", WED));
    expect(changes).toBeNull();
    expect(objections.map(({ text }) => text.en).join(" ")).toMatch(/too many heats.+A kept move holds SO-3/);
  });

  it("is marked when an outage breaks it, and ends by release, by its day passing and with its line", async () => {
    const plant = await forecastFoundry();
    const kept = async () => (await listMoves(plant, planner)).flatMap(({ items }) => items);
    await keep(plant, "SO-3", WED);
    await keep(plant, "SO-2", THU, { pieces: 4 });
    await keep(plant, "SO-1", FRI, { pieces: 2 });
    await write(plant, (tx) =>
      tx.insert(furnaceChanges).values({ furnace: "IF1", from: FRI, to: FRI, heats: 0 }),
    );
    await refreshed(plant);
    expect((await listMoves(plant, planner)).map(({ isMet }) => isMet)).toEqual([true, true, false]);

    await release(plant, WED, [{ "SO-3": 2 }]);
    expect(await kept()).toContainEqual({ order: "SO-3", pieces: 1, keptPieces: 1 });
    await editLine(plant, "SO-1", { status: "cancelled" });
    plant.setToday(THU);
    expect(await kept()).toMatchObject([{ order: "SO-2" }]);
    await release(plant, THU, [{ "SO-2": 4 }]);
    await editLine(plant, "SO-2", { orderedPieces: 8 });
    expect(await kept()).toEqual([]);
  });

  it("is not for customer service", async () => {
    const plant = await forecastFoundry();
    for (const action of [listMoves, previewMove, keepMove, undoMove, removeMove])
      expect(await refusalOf(action(plant, service, {}))).toMatchObject([{ code: "FORBIDDEN" }]);
  });
});
