import { castings, customers, families, familyGrades, flasks, furnaces, orderLines } from "@heatplan/db";
import { createTestDatabase } from "@heatplan/db/testing";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import { change } from "../../src/core/change.ts";
import { openPlant, Refusal, SYSTEM } from "../../src/index.ts";

export const service = { id: "service-1", name: "Service", role: "service" };
export const planner = { id: "planner-1", name: "Planner", role: "planner" };
export const manager = { id: "manager-1", name: "Manager", role: "manager" };
export const admin = { id: "admin-1", name: "Admin", role: "admin" };

/** A Monday. */
export const TODAY = "2026-03-02";

/** An empty plant on a database of its own, closed when the test ends. `setToday` moves its clock. */
export async function testPlant(options = {}) {
  const database = await createTestDatabase();
  let now = new Date(`${TODAY}T10:00:00Z`);
  const plant = await openPlant({
    databaseUrl: database.url,
    secret: "a secret for tests, and for nothing else",
    logger: pino({ level: process.env.TEST_LOG ?? "silent" }),
    now: () => now,
    ...options,
  });
  onTestFinished(async () => {
    await plant.close();
    await database.drop();
  });
  return { ...plant, setToday: (date) => (now = new Date(`${date}T10:00:00Z`)) };
}

/** Writes rows straight to the tables, as a change that the open book notices. */
export function write(plant, work) {
  return change(plant, SYSTEM, async ({ tx, touch }) => {
    await work(tx);
    touch("ORDERS", "MASTER_DATA");
  });
}

export function lineRow(id, casting, orderedPieces, more = {}) {
  return {
    id,
    lineKey: id,
    orderNumber: id,
    customer: "ACME",
    casting,
    orderedPieces,
    dueDate: "2026-03-09",
    ...more,
  };
}

/**
 * A foundry to check on paper: one furnace with two heats of 1,000 kg, 12 flasks M, and
 *
 *   line  casting  family  kg   pieces  molds a day  customer  due
 *   SO-1  VALVE    CS      200  8       5            ACME (A)  5 March
 *   SO-2  BRACKET  CS      50   4       4            BOLT (D)  20 March
 *   SO-3  PUMP     SS      300  3       3            ACME (A)  9 March
 */
export function seedSmallFoundry(plant) {
  const oneFlask = [{ flask: "M", count: 1 }];
  return write(plant, async (tx) => {
    await tx.insert(families).values([
      { code: "CS", capacityKg: 1000 },
      { code: "SS", capacityKg: 1000 },
    ]);
    await tx.insert(familyGrades).values([
      { grade: "WCB", family: "CS" },
      { grade: "CF8", family: "SS" },
    ]);
    await tx.insert(flasks).values({ code: "M", available: 12 });
    await tx.insert(furnaces).values({ code: "IF1", capacityKg: 1000, heatsPerDay: 2 });
    await tx.insert(customers).values([
      { code: "ACME", credit: "A" },
      { code: "BOLT", credit: "D" },
    ]);
    await tx.insert(castings).values([
      { code: "VALVE", grade: "WCB", pouredKg: 200, moldsPerDay: 5, flasks: oneFlask },
      { code: "BRACKET", grade: "WCB", pouredKg: 50, moldsPerDay: 4, flasks: oneFlask },
      { code: "PUMP", grade: "CF8", pouredKg: 300, moldsPerDay: 3, flasks: oneFlask },
    ]);
    await tx
      .insert(orderLines)
      .values([
        lineRow("SO-1", "VALVE", 8, { dueDate: "2026-03-05" }),
        lineRow("SO-2", "BRACKET", 4, { customer: "BOLT", dueDate: "2026-03-20" }),
        lineRow("SO-3", "PUMP", 3),
      ]);
  });
}

/** The objections that the action is refused with, in English. Fails when it is not refused. */
export async function refusalOf(action) {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.objections.map(({ code, field, text }) => ({ code, field, message: text.en }));
  }
  throw new Error("Expected a refusal, but the action succeeded.");
}
