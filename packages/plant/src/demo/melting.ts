/** The demo's melting rules: a wash between high alloys and irons, carbon and low-alloy steels, and one casting for a tandem. */
import { addDays, type CalendarDate } from "@heatplan/common";
import { castings, families, furnaces, orderLines } from "@heatplan/db";
import { eq, lte } from "drizzle-orm";
import { change } from "../core/change.ts";
import { SYSTEM } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { ALLOY_GROUPS } from "./catalogue.ts";

/** The first groups of the melt order are plain, and the last ones leave chromium or manganese in a lining. */
const [PLAIN_GROUPS, FOULING_GROUPS] = [3, 2];

const PRESS_FRAME = {
  code: "MB-2004",
  name: "Press frame",
  grade: "ZG230-450",
  pouredKg: 5200,
  netKg: 3100,
  moldsPerDay: 1,
  finishingDays: 7,
  flasks: [{ flask: "XL", count: 1 }],
};

export function addMelting(plant: Plant, today: CalendarDate): Promise<void> {
  return change(plant, SYSTEM, async ({ tx, touch }) => {
    const washAfter = ALLOY_GROUPS.slice(-FOULING_GROUPS).flatMap((group) => group.map(({ code }) => code));
    await tx.update(families).set({ washAfter }).where(lte(families.meltOrder, PLAIN_GROUPS));
    await tx.update(furnaces).set({ tandemWith: "IF2", tandemKg: 7000 }).where(eq(furnaces.code, "IF1"));
    await tx.insert(castings).values(PRESS_FRAME);
    const id = "SO-23999-10";
    await tx.insert(orderLines).values({
      ...{ id, lineKey: id, orderNumber: "SO-23999", customer: "C104", casting: PRESS_FRAME.code },
      orderedPieces: 1,
      dueDate: addDays(today, 16),
    });
    touch("MASTER_DATA", "ORDERS");
  });
}
