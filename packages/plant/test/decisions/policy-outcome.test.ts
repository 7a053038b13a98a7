import { orderLines, settings } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { describe, expect, it, vi } from "vitest";
import { losesCommitment } from "../../src/forecast/commitments.ts";
import { currentSchedule } from "../../src/forecast/current-schedule.ts";
import { searchSchedule } from "../../src/forecast/projection.ts";
import { estimatePolicy, readSettings, savePolicy, tryPolicy } from "../../src/index.ts";
import { editLine, MON, TUE, WED } from "../forecast/support.ts";
import { manager, refusalOf, write } from "../support/test-plant.ts";
import { datesAfter, flaskShortFoundry, standing } from "./support.ts";

vi.mock("../../src/forecast/threads.ts", () => import("./own-thread.ts"));

const byCredit = { weights: { urgency: 0.05, credit: 0.9, load: 0.05 } };
const lateOf = (figures) =>
  Object.fromEntries(figures.byCredit.map(({ credit, lateLines }) => [credit, lateLines]));

describe("the outcome of other weights", () => {
  it("shows who gains and loses, keeps commitments, and saving gives the forecast that was shown", async () => {
    const plant = await flaskShortFoundry();
    // BOLT's housings are the more urgent, and its credit is the worse.
    await write(plant, async (tx) => {
      await tx.update(orderLines).set({ dueDate: WED }).where(eq(orderLines.customer, "BOLT"));
      await tx.update(settings).set({ weights: { urgency: 0.98, credit: 0.01, load: 0.01 } });
    });
    await editLine(plant, "H-0", { promisedDate: TUE });
    const before = await standing(plant);
    for (const ask of [estimatePolicy, tryPolicy]) {
      const { now, changed, gainers, losers } = await ask(plant, manager, {});
      expect({ changed, gainers, losers }).toEqual({ changed: now, gainers: [], losers: [] });
    }

    const estimate = await estimatePolicy(plant, manager, byCredit);
    const shown = await tryPolicy(plant, manager, byCredit);
    for (const { now, changed, gainers, losers } of [estimate, shown]) {
      expect([lateOf(now), lateOf(changed)]).toEqual([
        { A: 3, D: 1 },
        { A: 1, D: 3 },
      ]);
      expect({ gainers, losers }).toMatchObject({
        gainers: [{ customer: "ACME", lateLines: -2 }],
        losers: [{ customer: "BOLT", lateLines: 2 }],
      });
    }
    const { version } = await readSettings(plant);
    const save = (fingerprint) => savePolicy(plant, manager, { ...byCredit, version, fingerprint });
    expect(await refusalOf(save("another"))).toMatchObject([{ code: "OUTDATED" }]);
    // An order that changes meanwhile does not stand in the way.
    await editLine(plant, "SO-2", { customerOrder: "PO-7" });
    await save(shown.fingerprint);
    const after = await standing(plant);
    expect(after).toEqual({ figures: shown.changed, dates: datesAfter(before, shown) });
    expect([MON, TUE]).toContain(after.dates["H-0"]);
  });

  it("drops a person's older question for the newer one", async () => {
    const plant = await flaskShortFoundry();
    const older = [estimatePolicy, tryPolicy].map((ask) => refusalOf(ask(plant, manager, byCredit)));
    const newer = estimatePolicy(plant, manager, { goal: "priority" });
    expect(await Promise.all(older)).toMatchObject([[{ code: "OUTDATED" }], [{ code: "OUTDATED" }]]);
    expect((await newer).now.lateLines).toBe(4);
  });

  it("keeps a commitment that a fresh schedule would give to a better customer", async () => {
    const plant = await flaskShortFoundry();
    // Monday has flasks for only one of these two, and BOLT was promised it first.
    await editLine(plant, "H-0", { promisedDate: MON });
    await standing(plant);
    await editLine(plant, "H-4", { promisedDate: MON });
    expect((await standing(plant)).dates["H-0"]).toBe(MON);
    const { problem, days } = await currentSchedule(plant);
    const fresh = await searchSchedule({
      problem: { ...problem, ...byCredit },
      goal: "on-time",
      frozenDays: 0,
    });
    expect(losesCommitment(problem, days, fresh.days)).toBe(true);

    await savePolicy(plant, manager, { ...byCredit, version: (await readSettings(plant)).version });
    expect((await standing(plant)).dates["H-0"]).toBe(MON);
  });
});
