import { expect, it } from "vitest";
import { forecastStatus } from "../../packages/plant/src/index.ts";
import { isLeaseHeld } from "../../packages/plant/src/forecast/lease.ts";
import { expireLease, seedBook } from "../../packages/plant/test/forecast/support.ts";
import { service } from "../../packages/plant/test/support/test-plant.ts";
import { createSite } from "../support/index.ts";

it("another worker finishes the forecast of one that was killed in the middle of it", async () => {
  const { plant, work } = await createSite();
  await seedBook(plant, "paper", { goal: "on-time" });
  const first = await work();
  await expect.poll(() => isLeaseHeld(plant.db), { interval: 10 }).toBe(true);
  await first.stop("SIGKILL");
  expect(await forecastStatus(plant, service)).toMatchObject({ state: "updating", computedAt: null });

  await expireLease(plant);
  await work();
  // The forecast gives way to all other work, so on a busy machine it takes many times as long.
  const state = async () => (await forecastStatus(plant, service)).state;
  await expect.poll(state, { timeout: 300_000 }).toBe("current");
});
