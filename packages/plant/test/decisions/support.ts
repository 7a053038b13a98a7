import { addDays } from "@heatplan/common";
import { castings, flasks, orderLines, settings } from "@heatplan/db";
import { currentSchedule } from "../../src/forecast/current-schedule.ts";
import { figuresOf } from "../../src/decisions/figures.ts";
import { refreshed, smallFoundry } from "../forecast/support.ts";
import { lineRow, TODAY, write } from "../support/test-plant.ts";

export const SATURDAY = addDays(TODAY, 5);

/**
 * The small foundry, which works from Monday to Friday, with eight lines of two housings that are due on Thursday.
 * A housing takes one of the two flasks L, so only four of them are on time.
 */
export async function flaskShortFoundry(goal = "on-time") {
  const plant = await smallFoundry();
  await write(plant, async (tx) => {
    await tx.update(settings).set({ goal, workingDays: [1, 2, 3, 4, 5], frozenDays: 0 });
    await tx.insert(flasks).values({ code: "L", available: 2 });
    await tx.insert(castings).values({
      code: "HOUSING",
      grade: "WCB",
      pouredKg: 40,
      moldsPerDay: 20,
      flasks: [{ flask: "L", count: 1 }],
    });
    const terms = (index) => ({ dueDate: addDays(TODAY, 3), customer: index < 4 ? "BOLT" : "ACME" });
    await tx
      .insert(orderLines)
      .values(Array.from({ length: 8 }, (_, index) => lineRow(`H-${index}`, "HOUSING", 2, terms(index))));
  });
  await refreshed(plant);
  return plant;
}

/** The figures and ready dates of the forecast, once it has caught up. */
export async function standing(plant) {
  await refreshed(plant);
  const current = await currentSchedule(plant);
  const { forecast } = current;
  return {
    figures: figuresOf(current, forecast.lines, forecast.projection.heats),
    dates: Object.fromEntries(forecast.lines.map(({ id, readyDate }) => [id, readyDate])),
  };
}

export function datesAfter({ dates }, { changes }) {
  return { ...dates, ...Object.fromEntries(changes.map(({ order, after }) => [order, after])) };
}
