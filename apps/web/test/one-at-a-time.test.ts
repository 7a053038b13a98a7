import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { oneAtATime } from "../src/api/one-at-a-time.ts";

test("calls made during a run share one further run, and wait for it", async () => {
  const finishers = [];
  const run = oneAtATime(() => new Promise((resolve) => finishers.push(resolve)));
  const finished = [];

  void run().then(() => finished.push("first"));
  await setImmediate();
  void Promise.all([run(), run(), run()]).then(() => finished.push("burst"));
  await setImmediate();
  expect(finishers).toHaveLength(1);

  finishers[0]();
  await setImmediate();
  expect([finishers.length, finished]).toEqual([2, ["first"]]);

  finishers[1]();
  await setImmediate();
  expect([finishers.length, finished]).toEqual([2, ["first", "burst"]]);
});
