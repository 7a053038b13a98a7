import { describe, expect, it } from "vitest";
import { checkPlan, generateBook, METHODS, solve } from "../../src/index.ts";
import { heat, line, MONDAY, shop } from "../support/small-shop.ts";

const EMPTY = { status: "optimal", objective: 0, bound: 0, heats: [], stoppedBy: "proof" };

describe.each(METHODS)("%s", (method) => {
  it.each([
    ["no orders", { orders: [] }],
    ["no heats", { heats: 0 }],
    ["no families", { families: [] }],
    ["a day off", { calendar: { holidays: [MONDAY] } }],
    ["only pieces heavier than any heat", { orders: [line("A", { pouredKg: 1000.001 })] }],
    ["no flasks free", { orders: [line("A", { flasks: { M: 1 } })], flasks: [{ code: "M", available: 0 }] }],
    ["every line excluded", { excluded: ["A", "S"] }],
    [
      "too little for the minimum charge",
      {
        orders: [line("A", { quantity: 2 })],
        furnaces: [{ code: "IF1", capacityKg: 900, heats: 1, minChargeKg: 500 }],
      },
    ],
  ])("plans nothing with %s", async (_, fields) => {
    expect(await solve(shop(fields), { method })).toEqual(EMPTY);
  });

  it("leaves out a heat that has nothing to pour", async () => {
    const plan = await solve(shop({ heats: 5, orders: [line("A", { quantity: 3 })] }), { method });
    expect(plan).toMatchObject({ status: "optimal", heats: [heat("carbon", { A: 3 })] });
  });

  it("still pours lines of priority 0", async () => {
    const plan = await solve(shop({ orders: [line("A", { priority: 0 })] }), { method });
    expect(plan).toMatchObject({
      status: "optimal",
      objective: 0,
      bound: 0,
      heats: [heat("carbon", { A: 10 })],
    });
  });

  it("compares weights as whole grams", async () => {
    const families = [{ code: "carbon", capacityKg: 0.3, grades: ["WCB"] }];
    const plan = await solve(shop({ heats: 1, families, orders: [line("A", { pouredKg: 0.1 })] }), {
      method,
    });
    expect(plan.heats).toEqual([heat("carbon", { A: 3 })]);
  });

  it("weighs whole molds but scores only the pieces that count", async () => {
    const orders = [line("A", { cavities: 4, quantity: 5, priority: 1 }), line("B", { priority: 0.1 })];
    const plan = await solve(shop({ heats: 1, orders }), { method });
    expect(plan).toMatchObject({ objective: 520, heats: [heat("carbon", { A: 5, B: 2 })] });
  });

  it("takes the smallest molds per day where a casting's lines disagree", async () => {
    const orders = [
      line("A", { casting: "P", priority: 1 }),
      line("B", { casting: "P", moldsPerDay: 3, priority: 0.5 }),
    ];
    expect((await solve(shop({ orders }), { method })).heats).toEqual([heat("carbon", { A: 3 })]);
  });

  it("follows a furnace's change of the day, and lists heats in melt order", async () => {
    const problem = shop({
      furnaces: [
        { code: "IF1", capacityKg: 1000, heats: 3, changes: [{ from: MONDAY, heats: 2, capacityKg: 600 }] },
      ],
      orders: [line("A", { priority: 1 }), line("S", { grade: "CF8", priority: 0.9 })],
    });
    problem.families[1].meltOrder = 1;
    expect((await solve(problem, { method })).heats).toEqual([
      heat("stainless", { S: 6 }, "IF1"),
      heat("carbon", { A: 6 }, "IF1"),
    ]);
  });
});

describe("optimize", () => {
  it("keeps scarce flasks for a later heat, where the greedy loop spends them", async () => {
    const problem = shop({
      flasks: [{ code: "M", available: 10 }],
      orders: [
        line("small", { priority: 1, flasks: { M: 1 } }),
        line("large", { priority: 0.9, pouredKg: 500, quantity: 4, flasks: { M: 1 } }),
      ],
    });
    expect(await solve(problem, { method: "ibba" })).toMatchObject({ status: "feasible", objective: 1000 });
    expect(await solve(problem)).toMatchObject({ status: "optimal", objective: 1850 });
  });

  it("fills spare room with lines of priority 0", async () => {
    const orders = [line("A", { priority: 1, quantity: 7 }), line("Z", { priority: 0 })];
    expect((await solve(shop({ heats: 1, orders }))).heats).toEqual([heat("carbon", { A: 7, Z: 3 })]);
  });

  it.each(["paper", "tight", "heavy", "shared", "plant"])(
    "comes within a thousandth of its bound on a %s book",
    async (kind) => {
      const plan = await solve(generateBook(kind, 2), { work: 0.3 });
      expect(plan.bound / plan.objective).toBeLessThan(1.001);
    },
  );

  it.each([
    ["tight", 107],
    ["plant", 101],
  ])("proves %s book %i, whose best heats hold one piece of over half their capacity", async (kind, seed) => {
    expect(await solve(generateBook(kind, seed), { work: 0.5 })).toMatchObject({ status: "optimal" });
  });

  it("comes near its bound when all priorities are equal and flasks are scarce", async () => {
    const book = generateBook("plant", 20);
    const plan = await solve(
      { ...book, orders: book.orders.map((order) => ({ ...order, priority: 0.5 })) },
      { work: 0.1 },
    );
    expect(plan.bound / plan.objective).toBeLessThan(1.005);
  });

  it("fills its heats when all priorities are equal and pieces are heavy", async () => {
    const book = generateBook("heavy", 20);
    const orders = book.orders.map((order) => ({ ...order, priority: 0.5 }));
    const plan = await solve({ ...book, orders }, { work: 0.1 });
    expect(plan.bound / plan.objective).toBeLessThan(1.001);
  });

  it("comes near its bound when scarce flasks make the minimum charge hard to reach", async () => {
    const { heats, ...book } = generateBook("plant", 20);
    const problem = {
      ...book,
      flasks: book.flasks.map((flask) => ({ ...flask, available: Math.ceil(flask.available / 2) })),
      furnaces: [{ code: "IF1", capacityKg: 4000, heats, minChargeKg: 3300 }],
    };
    const plan = await solve(problem, { work: 0.5 });
    expect(plan.bound / plan.objective).toBeLessThan(1.005);
  });

  it("comes near its bound with hundreds of light pieces to a heat", async () => {
    const book = generateBook("plant", 3);
    const problem = {
      ...book,
      flasks: book.flasks.map((flask) => ({ ...flask, available: 15 * flask.available })),
      orders: book.orders.map((order) => ({
        ...order,
        pouredKg: Math.ceil(order.pouredKg / 1.5) / 10,
        quantity: 15 * order.quantity,
        moldsPerDay: 15 * order.moldsPerDay,
      })),
    };
    const plan = await solve(problem, { work: 0.3 });
    expect(plan.bound / plan.objective).toBeLessThan(1.004);
  });

  it("comes near its bound when hundreds of patterns are shared by lines that differ", async () => {
    const book = generateBook("plant", 20);
    const orders = book.orders.map((order, index) => ({ ...order, casting: `P${index % 800}` }));
    const plan = await solve({ ...book, orders }, { work: 0.3 });
    expect(plan.bound / plan.objective).toBeLessThan(1.01);
  });

  it("ends early at a wide gap, and does not call that optimal", async () => {
    const plan = await solve(generateBook("heavy", 1), { gap: 0.1 });
    expect(plan).toMatchObject({ status: "feasible", stoppedBy: "proof" });
    expect(plan.bound / plan.objective).toBeLessThan(1.1);
  });
});

describe("ibba", () => {
  it("is within 1 % of the best plan where flasks are ample", async () => {
    const book = generateBook("paper", 1);
    const plan = await solve(book, { method: "ibba" });
    expect(checkPlan(book, plan.heats)).toEqual([]);
    expect(plan.objective / (await solve(book)).objective).toBeGreaterThan(0.99);
  });

  it("does better with its generations than with its first bats", async () => {
    const book = { ...generateBook("heavy", 1), heats: 1 };
    const [first, searched] = await Promise.all([0, 1].map((work) => solve(book, { method: "ibba", work })));
    expect(searched.objective).toBeGreaterThan(first.objective);
  });

  it("follows its seed", async () => {
    const book = generateBook("paper", 1);
    const [one, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => solve(book, { method: "ibba", seed, work: 0 })),
    );
    expect(again).toEqual(one);
    expect(other.heats).not.toEqual(one.heats);
  });
});
