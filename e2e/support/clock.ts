/** The built product runs on the real clock. These keep a test from noticing when that is. */
import { expect } from "vitest";
import { installedPath } from "../../packages/common/src/node/index.ts";
import { settings } from "../../packages/db/src/index.ts";
import type { Plant } from "../../packages/plant/src/index.ts";
import { write } from "../../packages/plant/test/support/test-plant.ts";
import type { HeatplanProcess } from "./heatplan-process.ts";

export const WITH_MOVABLE_CLOCK = [
  process.execPath,
  `--import=${new URL("./movable-clock.js", import.meta.url).href}`,
  installedPath("bin/heatplan.js"),
];

export async function nextDay(server: HeatplanProcess, api): Promise<string> {
  const readToday = async (): Promise<string> => (await api.query("{ plant { today } }")).plant.today;
  const before = await readToday();
  server.signal("SIGUSR2");
  await expect.poll(readToday, { timeout: 60_000 }).not.toBe(before);
  return readToday();
}

/** Where it is now about noon, with no summer time. Its date is that of UTC. */
export function noonZone(now = new Date()): string {
  const hoursBehindUtc = now.getUTCHours() - 12;
  return `Etc/GMT${hoursBehindUtc < 0 ? "" : "+"}${hoursBehindUtc}`;
}

/** The plant's date then cannot turn during a test. */
export async function moveToNoon(plant: Plant, timeZone = noonZone()): Promise<void> {
  await write(plant, (tx) => tx.update(settings).set({ timeZone }));
}

export async function workEveryDay(plant: Plant): Promise<void> {
  await write(plant, (tx) => tx.update(settings).set({ workingDays: [1, 2, 3, 4, 5, 6, 7] }));
}
