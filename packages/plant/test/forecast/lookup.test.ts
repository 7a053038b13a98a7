import { castings, customers, furnaceChanges, orderLines } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { openBook } from "../../src/book/open-book.ts";
import { forecastStatus, loadDemo, lookUpLines, readOutlooks, reportHeat } from "../../src/index.ts";
import { lineRow, planner, refusalOf, service, testPlant, write } from "../support/test-plant.ts";
import {
  editCasting,
  editLine,
  FRI,
  MON,
  outlookOf,
  refreshed,
  releaseValves,
  smallFoundry,
  THU,
  TUE,
  WED,
} from "./support.ts";

async function found(plant, filter) {
  return (await lookUpLines(plant, service, { filter })).nodes.map(({ id }) => id);
}

describe("the search", () => {
  it("finds by parts of the order, customer and casting, however they are typed", async () => {
    const plant = await smallFoundry();
    await write(plant, (tx) =>
      tx.update(customers).set({ name: "华东 100% Pumps" }).where(eq(customers.code, "BOLT")),
    );
    expect(await found(plant, { search: "so-3" })).toEqual(["SO-3"]);
    expect(await found(plant, { search: " ＳＯ－３ " })).toEqual(["SO-3"]);
    expect(await found(plant, { search: "acm" })).toEqual(["SO-1", "SO-3"]);
    expect(await found(plant, { search: "valv  acme" })).toEqual(["SO-1"]);
    expect(await found(plant, { search: "华东" })).toEqual(["SO-2"]);
    expect(await found(plant, { search: "%" })).toEqual(["SO-2"]);
    expect(await found(plant, { search: "SO_1" })).toEqual([]);
    expect(await refusalOf(found(plant, { search: "a\u0000" }))).toMatchObject([
      { code: "INVALID", field: "search" },
    ]);
  });

  it("lists an exact match first, then unfinished lines by due date, then the others", async () => {
    const plant = await smallFoundry();
    await write(plant, (tx) =>
      tx
        .insert(orderLines)
        .values([
          lineRow("SO-10", "PUMP", 1, { dueDate: "2026-01-05", status: "cancelled" }),
          lineRow("SO-11", "PUMP", 1, { dueDate: "2026-02-05", elsewherePieces: 1 }),
          lineRow("SO-12", "PUMP", 1, { dueDate: "2026-03-04" }),
          lineRow("SO-13", "PUMP", 1, { dueDate: "2026-03-03" }),
        ]),
    );
    expect(await found(plant, { search: "SO-1" })).toEqual(["SO-1", "SO-13", "SO-12", "SO-11", "SO-10"]);
    expect(await outlookOf(plant, "SO-10")).toMatchObject({
      state: "cancelled",
      undatedPieces: 0,
      reason: null,
    });
    expect(await outlookOf(plant, "SO-11")).toMatchObject({ state: "poured", pouredPieces: 1, reason: null });
  });
});

describe("a line's outlook", () => {
  it("goes from forecast to firm to poured, and back after scrap", async () => {
    const plant = await smallFoundry();
    await editCasting(plant, "VALVE", { finishingDays: 4 });
    await refreshed(plant);
    expect(await outlookOf(plant, "SO-1")).toMatchObject({
      state: "forecast",
      forecastPieces: 8,
      lastPourDate: TUE,
      readyDate: "2026-03-07",
      daysLate: 2,
      reason: { code: "pattern" },
    });

    const monday = await releaseValves(plant, MON, 5);
    const tuesday = await releaseValves(plant, TUE, 3);
    expect(await outlookOf(plant, "SO-1")).toMatchObject({
      state: "firm",
      releasedPieces: 8,
      pours: [
        { standing: "released", date: MON, heatNumber: monday, pieces: 5 },
        { standing: "released", date: TUE, heatNumber: tuesday, pieces: 3 },
      ],
      reason: { code: "late-heat" },
    });

    plant.setToday(TUE);
    expect((await outlookOf(plant, "SO-1")).reason.code).toBe("unreported");
    await reportHeat(plant, planner, { number: monday, version: 1 });
    const items = [{ orderLine: "SO-1", goodPieces: 2, scrapPieces: 1 }];
    await reportHeat(plant, planner, { number: tuesday, version: 1, items });
    await refreshed(plant);
    expect(await outlookOf(plant, "SO-1")).toMatchObject({
      state: "forecast",
      pouredPieces: 7,
      forecastPieces: 1,
      lastPourDate: WED,
      slippedFrom: "2026-03-07",
    });

    await editLine(plant, "SO-1", { orderedPieces: 7 });
    expect(await outlookOf(plant, "SO-1")).toMatchObject({
      state: "poured",
      lastPourDate: TUE,
      forecastPieces: 0,
    });
  });

  it("counts no piece twice and promises none too many while the forecast lags", async () => {
    const plant = await smallFoundry();
    await refreshed(plant);
    await releaseValves(plant, MON, 5);
    expect((await outlookOf(plant, "SO-1")).pours).toMatchObject([
      { standing: "released", date: MON, pieces: 5 },
      { standing: "forecast", date: TUE, pieces: 3 },
    ]);

    await editLine(plant, "SO-1", { orderedPieces: 20 });
    expect(await outlookOf(plant, "SO-1")).toMatchObject({
      state: "undated",
      readyDate: null,
      slippedFrom: null,
      reason: { code: "awaits-forecast" },
    });
  });

  it("gives every line without a date its reason", async () => {
    const plant = await smallFoundry();
    await write(plant, async (tx) => {
      await tx.insert(castings).values({ code: "NEW", pouredKg: 10 });
      await tx
        .insert(orderLines)
        .values([
          lineRow("held", "PUMP", 1, { status: "held" }),
          lineRow("needs-casting-data", "NEW", 1),
          lineRow("no-family", "PUMP", 1, { grade: "GG25" }),
          lineRow("too-heavy", "PUMP", 1, { pouredKg: 1500 }),
          lineRow("beyond-horizon", "BRACKET", 1000, { customer: "BOLT", dueDate: "2027-01-01" }),
        ]);
    });
    await refreshed(plant);
    for (const code of ["held", "needs-casting-data", "no-family", "too-heavy", "beyond-horizon"]) {
      expect(await outlookOf(plant, code)).toMatchObject({
        state: "undated",
        readyDate: null,
        reason: { code },
      });
      expect(await found(plant, { view: "undated" })).toContain(code);
    }
    expect((await outlookOf(plant, "needs-casting-data")).reason.text.en).toBe(
      "Casting NEW cannot be planned without its grade and molds per day.",
    );
  });
});

describe("slips", () => {
  it("of a line that came in today are measured from its first date, and a lost date is one", async () => {
    const plant = await smallFoundry();
    await refreshed(plant);
    await write(plant, (tx) => tx.insert(orderLines).values(lineRow("SO-4", "PUMP", 1)));
    await refreshed(plant);
    const { readyDate, slippedFrom } = await outlookOf(plant, "SO-4");
    expect(slippedFrom).toBeNull();

    await editLine(plant, "SO-4", { status: "held" });
    await refreshed(plant);
    expect(await found(plant, { view: "slipped" })).toEqual(["SO-4"]);
    expect(await outlookOf(plant, "SO-4")).toMatchObject({ readyDate: null, slippedFrom: readyDate });
  });

  it("are measured from yesterday's last forecast, however many follow today", async () => {
    const plant = await smallFoundry();
    const stopFurnace = (date) =>
      write(plant, (tx) =>
        tx.insert(furnaceChanges).values({ furnace: "IF1", from: date, to: date, heats: 0 }),
      );
    await refreshed(plant);
    await releaseValves(plant, MON, 5);
    await stopFurnace(TUE);
    await refreshed(plant);

    plant.setToday(TUE);
    await refreshed(plant);
    expect(await found(plant, { view: "slipped" })).toEqual([]);

    for (const date of [WED, THU]) {
      await stopFurnace(date);
      await refreshed(plant);
    }
    expect(await outlookOf(plant, "SO-1")).toMatchObject({ slippedFrom: WED, readyDate: FRI, daysLate: 1 });
    expect(await found(plant, { view: "slipped", search: "valve" })).toEqual(["SO-1"]);
    expect(await found(plant, { view: "late" })).toEqual(["SO-1"]);
    expect(await forecastStatus(plant, service)).toMatchObject({
      slippedLines: 3,
      lateLines: 1,
    });
  });
});

describe("late", () => {
  it("is the same lines in the header, the list, the answers and the bottleneck of an overloaded plant", async () => {
    const plant = await smallFoundry();
    await editCasting(plant, "PUMP", { finishingDays: 30 });
    await write(plant, (tx) =>
      tx
        .insert(orderLines)
        .values([
          lineRow("DUE", "VALVE", 5000),
          lineRow("TO-FINISH", "PUMP", 5000, { dueDate: "2026-06-15" }),
          lineRow("FAR", "BRACKET", 5000, { dueDate: "2026-06-15" }),
        ]),
    );
    const { projection } = await refreshed(plant);
    const { lines } = await openBook(plant);
    const outlooks = await readOutlooks(plant, service, lines);
    const late = await found(plant, { view: "all-late" });

    expect(await found(plant, { view: "undated" })).toEqual(
      expect.arrayContaining(["DUE", "TO-FINISH", "FAR"]),
    );
    expect(late).toEqual(expect.arrayContaining(["SO-3", "DUE", "TO-FINISH"]));
    expect(late).not.toContain("FAR");
    expect(
      lines
        .filter((_, index) => outlooks[index].isLate)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(late.toSorted());
    expect(await forecastStatus(plant, service)).toMatchObject({ allLateLines: late.length });
    const heldBack = /(\d+) late line/.exec(projection.bottlenecks[0].text.en)[1];
    expect(Number(heldBack)).toBeLessThanOrEqual(late.length);
  });
});

describe("the demo", () => {
  it("has a date or a reason for every open line, and a reason for every late one", async () => {
    const plant = await testPlant();
    await loadDemo(plant, { historyDays: 7 });
    await refreshed(plant);
    const outlooks = await readOutlooks(plant, service, (await openBook(plant)).lines);
    const toExplain = outlooks.filter(({ readyDate, daysLate }) => readyDate === null || daysLate > 0);
    const codes = new Set(toExplain.map(({ reason }) => reason?.code));

    expect(outlooks.length).toBeGreaterThan(500);
    expect([...codes]).toEqual(expect.arrayContaining(["held", "needs-casting-data", "no-family"]));
    for (const noAnswer of [undefined, "awaits-forecast", "newly-late"])
      expect(codes).not.toContain(noAnswer);
  });
});
