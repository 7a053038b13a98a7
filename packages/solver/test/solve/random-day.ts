import { randomInteger, randomPick, seededRandom } from "@heatplan/common";
import { DEFAULT_WEIGHTS } from "../../src/index.ts";

const PLAN_DATE = "2026-03-02";

function randomFurnaces(random, heats, codes) {
  const furnaces = [];
  for (let left = heats; left > 0;) {
    const capacityKg = randomPick(random, [60, 80, 100, 100]);
    const own = randomInteger(random, 1, left);
    left -= own;
    furnaces.push({
      code: `IF${furnaces.length + 1}`,
      capacityKg,
      heats: own,
      ...(random() < 0.3 && { families: codes.filter(() => random() < 0.7) }),
      ...(random() < 0.4 && { minChargeKg: capacityKg * randomPick(random, [0.5, 0.8, 0.95]) }),
    });
  }
  return furnaces;
}

function randomCasting(random, index, codes) {
  return {
    casting: `P${index}`,
    grade: `${randomPick(random, codes)}-grade`,
    pouredKg: randomInteger(random, 50, 600) / 10,
    moldsPerDay: randomInteger(random, 1, 4),
    flasks: { S: randomInteger(random, 0, 2), L: randomInteger(random, 0, 1), unlisted: 1 },
    ...(random() < 0.25 && { cavities: randomInteger(random, 2, 3), pouredKg: randomInteger(random, 5, 25) }),
  };
}

function randomLines(random, count, codes) {
  const castings = [];
  return Array.from({ length: count }, (_, index) => {
    const fresh = randomCasting(random, index, codes);
    const other = castings.length > 0 && random() < 0.35 ? randomPick(random, castings) : fresh;
    // Some lines share only the pattern, and differ in weight, grade and flasks.
    const casting = random() < 0.3 ? { ...fresh, casting: other.casting } : other;
    castings.push(casting);
    return {
      id: `L${index}`,
      ...casting,
      customer: "C1",
      credit: randomPick(random, ["A", "C", "E"]),
      quantity: randomInteger(random, 1, 4),
      dueDate: `2026-03-${randomInteger(random, 10, 28)}`,
      ...(random() < 0.2 && { priority: randomPick(random, [0, 0.5, 1]) }),
    };
  });
}

/** A day that uses the awkward fields: unlike furnaces, minimum charges, shared patterns, cavities and pins. */
export function randomDay(seed, { lines, heats }) {
  const random = seededRandom(seed);
  const codes = ["A", "B", "C"].slice(0, randomInteger(random, 1, 3));
  const orders = randomLines(random, lines, codes);
  const someLine = () => randomPick(random, orders).id;
  return {
    planDate: PLAN_DATE,
    weights: DEFAULT_WEIGHTS,
    ...(random() < 0.3 ? { heats } : { furnaces: randomFurnaces(random, heats, codes) }),
    families: codes.map((code) => ({
      code,
      capacityKg: randomPick(random, [70, 90, 100]),
      grades: [`${code}-grade`],
      meltOrder: randomInteger(random, 1, 3),
    })),
    flasks: [
      { code: "S", available: randomInteger(random, heats, 4 * heats) },
      { code: "L", available: randomInteger(random, 1, 2 * heats), held: [{ from: PLAN_DATE, count: 1 }] },
    ],
    orders,
    ...(random() < 0.2 && { patternsUsed: [{ casting: "P0", date: PLAN_DATE, molds: 1 }] }),
    ...(random() < 0.2 && { excluded: [someLine()] }),
    ...(random() < 0.3 && {
      pinnedPieces: [someLine(), someLine()].map((order) => ({ order, pieces: randomInteger(random, 1, 2) })),
    }),
  };
}

export function shuffled(list, seed) {
  const random = seededRandom(seed);
  return list
    ?.map((entry) => ({ entry, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ entry }) => entry);
}
