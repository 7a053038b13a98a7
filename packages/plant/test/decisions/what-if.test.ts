import { addDays } from "@heatplan/common";
import { auditLog, calendarDays, castings, moldingAreas, settings } from "@heatplan/db";
import { describe, expect, it, vi } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import { gainOf, rankRemedies } from "../../src/decisions/remedies.ts";
import { changeSchedule } from "../../src/forecast/adopt.ts";
import { whatWouldChange } from "../../src/forecast/what-would-change.ts";
import { applyWhatIf, listRemedies, tryWhatIf, updateFlask, whatIfChoices } from "../../src/index.ts";
import { editLine, FRI, MON, releaseValves, smallFoundry, THU, TUE } from "../forecast/support.ts";
import { manager, planner, refusalOf, service, write } from "../support/test-plant.ts";
import { datesAfter, flaskShortFoundry, SATURDAY, standing } from "./support.ts";

vi.mock("../../src/forecast/threads.ts", () => import("./own-thread.ts"));

const moreL = { kind: "flasks", flask: "L", count: 2 };

describe("what would help most", () => {
  it("ranks the short flask first, credits nothing else with its gain, and buying it gives that gain", async () => {
    const plant = await flaskShortFoundry();
    const before = await standing(plant);
    expect(before.figures.lateLines).toBe(4);
    expect(await listRemedies(plant, planner)).toEqual({ best: [], isMeasuring: true });
    await expect
      .poll(() => listRemedies(plant, planner), { timeout: 60_000 })
      .toMatchObject({ isMeasuring: false });

    const { best } = await listRemedies(plant, planner);
    expect(best).toEqual([
      { change: moreL, fewerLateLines: 4, fewerDaysLate: 16 },
      { change: { kind: "shift", from: SATURDAY }, fewerLateLines: 0, fewerDaysLate: 4 },
    ]);

    await updateFlask(plant, planner, { code: "L", version: 1, available: 4 });
    expect((await listRemedies(plant, planner)).best).toEqual([]);
    expect((await standing(plant)).figures).toMatchObject({ lateLines: 0, daysLate: 0 });
    expect(await rankRemedies(plant, new AbortController().signal)).toEqual([]);
  });

  it("does not credit a remedy with what the search finds without it", () => {
    const side = (lateLines, daysLate) => ({ lateLines, daysLate });
    const now = side(20, 200);
    expect(gainOf({ now, unchanged: side(15, 150), changed: side(15, 149) })).toBeUndefined();
    expect(gainOf({ now, unchanged: side(15, 150), changed: side(12, 140) })).toEqual({
      fewerLateLines: 3,
      fewerDaysLate: 10,
    });
    expect(gainOf({ now, unchanged: side(22, 200), changed: now })).toBeUndefined();
  });
});

describe("a what-if", () => {
  it("shows no difference for no change or a useless one, though a further search would find some", async () => {
    const plant = await flaskShortFoundry();
    await changeSchedule(
      plant,
      planner,
      async (current) => {
        const days = current.days.map(({ date }, day) => ({
          date,
          heats: current.days[day - 7]?.heats ?? [],
        }));
        return { outcome: await whatWouldChange(plant, current, { days, isFinal: true }) };
      },
      async () => undefined,
    );
    const useful = (await tryWhatIf(plant, planner, { changes: [moreL] })).comparison;
    expect([useful.now, useful.unchanged, useful.changed].map(({ lateLines }) => lateLines)).toEqual([
      9, 4, 0,
    ]);

    for (const changes of [[], [{ kind: "flasks", flask: "m", count: 50 }]]) {
      const { comparison } = await tryWhatIf(plant, planner, { changes });
      expect(comparison).toMatchObject({
        changes: [],
        gainers: [],
        losers: [],
        unchanged: comparison.now,
        changed: comparison.now,
      });
    }
  });

  it("counts a line that is all released, and that an outage would leave without a date", async () => {
    const plant = await smallFoundry();
    await editLine(plant, "SO-1", { dueDate: FRI, orderedPieces: 4 });
    await releaseValves(plant, TUE, 4);
    const changes = [{ kind: "outage", furnace: "IF1", from: TUE, to: TUE }];
    const { unchanged, changed, losers } = (await tryWhatIf(plant, planner, { changes })).comparison;
    expect([changed.lateLines - unchanged.lateLines, losers[0].lateLines]).toEqual([1, 1]);
  });

  it("leaves holidays out of a weekly shift, and names an earlier raise that would hide a further one", async () => {
    const plant = await flaskShortFoundry();
    await write(plant, (tx) =>
      tx.insert(calendarDays).values({ date: SATURDAY, working: false, note: "Shutdown" }),
    );
    const oneMore = { kind: "heats", furnace: "IF1", count: 1 };
    const changes = [
      { kind: "shift", from: SATURDAY, to: addDays(SATURDAY, 7) },
      { ...oneMore, from: TUE },
    ];
    await applyWhatIf(plant, manager, { changes });
    expect((await openBook(plant)).calendarDays).toMatchObject([{ working: false }, { working: true }]);
    await expect(tryWhatIf(plant, planner, { changes: [oneMore] })).rejects.toThrow(
      `already raised to 3 a day from ${TUE}`,
    );
  });

  it("takes up added room under goal priority too", async () => {
    const plant = await flaskShortFoundry("priority");
    const { comparison } = await tryWhatIf(plant, planner, { changes: [moreL] });
    expect(comparison.unchanged.lateLines).toBeGreaterThanOrEqual(4);
    expect(comparison.changed.lateLines).toBe(0);
  });

  it("makes every kind of change at once, audited, and the forecast is the one that was shown", async () => {
    const plant = await flaskShortFoundry();
    expect(await whatIfChoices(plant, planner)).toEqual({
      furnaces: ["IF1"],
      flasks: ["L", "M"],
      areas: [],
      dayOff: SATURDAY,
    });
    await write(plant, async (tx) => {
      await tx.update(settings).set({ leadDays: 0 });
      await tx.insert(moldingAreas).values({ code: "FLOOR", hoursPerDay: 8 });
      await tx.update(castings).set({ moldingArea: "FLOOR", moldHours: 1 });
    });
    const before = await standing(plant);
    const nextWeek = { from: addDays(MON, 7), to: addDays(FRI, 7) };
    const changes = [
      { kind: "enquiry", casting: "valve", pieces: 30, customer: "acme" },
      { kind: "shift", from: SATURDAY, to: addDays(SATURDAY, 8) },
      { kind: "heats", furnace: "IF1", count: 1 },
      { kind: "heats", furnace: "IF1", count: 1, from: TUE, to: THU },
      { kind: "outage", furnace: "IF1", ...nextWeek },
      moreL,
      moreL,
      { kind: "pattern", pattern: "VALVE" },
      { kind: "crew", area: "FLOOR", hours: 4 },
      { kind: "crew", area: "FLOOR", hours: 4, from: TUE },
    ];
    const { comparison, holds } = await tryWhatIf(plant, manager, { changes });
    expect(comparison.changed.lateLines).toBeLessThan(comparison.unchanged.lateLines);
    expect(await plant.db.$count(auditLog)).toBe(0);

    await applyWhatIf(plant, manager, { changes, fingerprint: comparison.fingerprint });
    expect(await standing(plant)).toEqual({
      figures: comparison.changed,
      dates: datesAfter(before, comparison),
    });
    const book = await openBook(plant);
    expect(book).toMatchObject({
      calendarDays: [
        { date: SATURDAY, working: true },
        { date: addDays(SATURDAY, 7), working: true },
      ],
      furnaces: [
        {
          heatsPerDay: 3,
          changes: [
            { from: TUE, to: THU, heats: 4 },
            { ...nextWeek, heats: 0 },
          ],
        },
      ],
      flasks: [
        { code: "L", available: 6 },
        { code: "M", available: 12 },
      ],
      moldingAreas: [{ hoursPerDay: 12, changes: [{ from: TUE, to: null, hoursPerDay: 16 }] }],
      holds: [
        { customer: "ACME", casting: "VALVE", readyDate: holds[0].readyDate, enquiry: { moldsPerDay: 10 } },
      ],
    });
    expect(book.lineById.get("SO-1").moldsPerDay).toBe(10);
    const log = await plant.db.select().from(auditLog);
    expect(log.map(({ actorName, subject }) => `${actorName} ${subject}`).sort()).toEqual(
      [
        "calendar",
        "calendar",
        "casting",
        "flask",
        "flask",
        "furnace",
        "furnace",
        "furnace",
        "moldingArea",
        "moldingArea",
        "promise",
      ].map((subject) => `Manager ${subject}`),
    );
    const again = applyWhatIf(plant, manager, { changes: [moreL], fingerprint: comparison.fingerprint });
    expect(await refusalOf(again)).toMatchObject([{ code: "OUTDATED" }]);
    expect((await openBook(plant)).flasks[0].available).toBe(6);
  });

  it("names the lines that make room for an enquiry, and the commitment that an outage would break", async () => {
    const plant = await flaskShortFoundry();
    const enquiry = { kind: "enquiry", casting: "HOUSING", pieces: 4, customer: "NEW" };
    const free = await tryWhatIf(plant, planner, { changes: [enquiry] });
    expect(free).toMatchObject({ holds: [{ readyDate: addDays(FRI, 7) }], comparison: { changes: [] } });
    const wanted = await tryWhatIf(plant, planner, { changes: [{ ...enquiry, wantedDate: TUE }] });
    expect(wanted.holds).toMatchObject([{ readyDate: TUE }]);
    expect(wanted.comparison.changes.filter(({ isLater }) => isLater)).toHaveLength(2);

    await editLine(plant, "SO-3", { promisedDate: TUE });
    const outage = { kind: "outage", furnace: "IF1", from: MON, to: TUE };
    expect((await tryWhatIf(plant, planner, { changes: [outage] })).comparison.brokenCommitments).toEqual([
      "SO-3",
    ]);
  });

  it("refuses a change that cannot be made, with its cause, and makes none of the others", async () => {
    const plant = await flaskShortFoundry();
    const refused = [
      [{ kind: "shift", from: TUE }, /is a working day already/],
      [{ kind: "shift", from: addDays(SATURDAY, -7) }, /outside the forecast/],
      [{ kind: "outage", furnace: "IF1", from: THU, to: TUE }, /is before the first/],
      [{ kind: "heats", furnace: "IF9", count: 1 }, /no furnace "IF9"/],
      [{ kind: "heats", furnace: "IF1", count: 99 }, /cannot be "101"/],
      [{ kind: "flasks", flask: "L" }, /Count is missing/],
      [{ kind: "pattern", pattern: "GEAR" }, /No open line is made from "GEAR"/],
      [{ kind: "crew", area: "FLOOR", hours: 8 }, /no molding area with crew hours "FLOOR"/],
      [{ kind: "enquiry", casting: "GEAR", pieces: 1, customer: "ACME" }, /no casting "GEAR"/],
    ];
    for (const [change, cause] of refused) {
      const [{ message }] = await refusalOf(applyWhatIf(plant, planner, { changes: [moreL, change] }));
      expect(message).toMatch(cause);
    }
    expect(await refusalOf(tryWhatIf(plant, service, { changes: [] }))).toMatchObject([
      { code: "FORBIDDEN" },
    ]);
    expect(await plant.db.$count(auditLog)).toBe(0);
  });
});
