/** The built product runs on the real clock. These keep a test from noticing when that is. */
import { settings } from "../../packages/db/src/index.ts";
import type { Plant } from "../../packages/plant/src/index.ts";
import { write } from "../../packages/plant/test/support/test-plant.ts";

/** Puts the plant where it is now about noon, with no summer time, so that its date cannot turn during a test. */
export async function moveToNoon(plant: Plant): Promise<void> {
  const hoursBehindUtc = new Date().getUTCHours() - 12;
  const timeZone = `Etc/GMT${hoursBehindUtc < 0 ? "" : "+"}${hoursBehindUtc}`;
  await write(plant, (tx) => tx.update(settings).set({ timeZone }));
}

export async function workEveryDay(plant: Plant): Promise<void> {
  await write(plant, (tx) => tx.update(settings).set({ workingDays: [1, 2, 3, 4, 5, 6, 7] }));
}
