import { openBook } from "../../../../packages/plant/src/book/open-book.ts";
import { planDay } from "../../../../packages/plant/src/demo/history.ts";
import { seedSmallFoundry } from "./test-api.ts";

/** Records of the busy foundry, by the names of the inputs that take them. */
export const KNOWN_VALUES = {
  id: "SO-1",
  order: "SO-1",
  orderLine: "SO-1",
  casting: "VALVE",
  code: "VALVE",
  customer: "ACME",
  family: "CS",
  flask: "M",
  furnace: "IF1",
  grade: "WCB",
  number: 10001,
};

/** The small foundry with today's plan released. */
export async function seedBusyFoundry(plant) {
  await seedSmallFoundry(plant);
  await planDay(plant, await openBook(plant));
}
