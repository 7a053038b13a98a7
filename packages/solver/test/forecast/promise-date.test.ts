import { expect, test } from "vitest";
import { checkSchedule, ENQUIRY_ID, outlook, promiseDate, schedule } from "../../src/index.ts";
import { ruledShop } from "../support/ruled-shop.ts";
import { day, daysOf, heat, line, MONDAY, shop } from "../support/small-shop.ts";

const forecast = daysOf([heat("carbon", { A: 10 })], [], [], []);
const enquiry = line("asked", { grade: "CF8", finishingDays: 3 });

test("a line with time to spare makes way", () => {
  const problem = shop({ heats: 1, orders: [line("A", { dueDate: day(1) })] });
  expect(promiseDate(problem, forecast, enquiry)).toMatchObject({
    pours: [{ date: MONDAY, pieces: 10 }],
    readyDate: day(3),
    limit: { code: "no-time" },
  });
});

test("a line that would be late does not", () => {
  const problem = shop({ heats: 1, orders: [line("A", { dueDate: MONDAY })] });
  expect(promiseDate(problem, forecast, enquiry)).toMatchObject({
    lastPourDate: day(1),
    limit: { code: "heats" },
  });
});

test("a shared pattern limits the date", () => {
  const problem = shop({ orders: [line("A", { dueDate: MONDAY })] });
  const promise = promiseDate(problem, forecast, line("A", { quantity: 15 }));
  expect(promise).toMatchObject({ lastPourDate: day(2), limit: { code: "pattern" } });
});

test("what cannot be poured gets a reason and no date", () => {
  const problem = shop({ orders: [line("A")] });
  const [heavy, many] = [{ pouredKg: 1001 }, { quantity: 41 }].map((fields) =>
    promiseDate(problem, forecast, { ...enquiry, ...fields }),
  );
  expect([heavy.readyDate, heavy.limit.code]).toEqual([undefined, "too-heavy"]);
  expect([many.readyDate, many.limit.code]).toEqual([undefined, "pattern"]);
});

test("in random shops the promise comes with a valid schedule in which no other line is later or loses its date", async () => {
  let promised = 0;
  for (let seed = 0; seed < 14; seed++) {
    const problem = ruledShop(seed);
    const { days } = await schedule(problem, { days: 14, goal: "on-time", work: 0.005 });
    const untouched = structuredClone({ problem, days });
    const asked = line(ENQUIRY_ID, { grade: "G0", quantity: 4, moldsPerDay: 3, flasks: { K0: 1 } });
    const promise = promiseDate(problem, days, asked);
    const widened = { ...problem, orders: [...problem.orders, asked] };
    expect(checkSchedule(widened, promise.days)).toEqual([]);

    const after = outlook(widened, promise.days);
    const harmed = outlook(problem, days).filter(
      ({ daysLate, lastPourDate }, index) =>
        after[index].daysLate > daysLate || (lastPourDate && !after[index].lastPourDate),
    );
    expect(harmed).toEqual([]);
    expect({ problem, days }).toEqual(untouched);
    if (promise.lastPourDate) promised += 1;
  }
  expect(promised).toBeGreaterThan(5);
});
