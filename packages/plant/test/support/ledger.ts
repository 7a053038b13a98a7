import { castings, families, familyGrades, furnaces } from "@heatplan/db";
import { write } from "./test-plant.ts";

/** Three order lines, each named like its casting, and the cavities of that casting's mold. */
export const CAVITIES = new Map([
  ["SINGLE", 1],
  ["TWIN", 2],
  ["TRIPLE", 3],
]);

/** Furnace, flasks and patterns never run short here, so only the open quantity can stop a release. */
export function seedRoomyFoundry(plant) {
  return write(plant, async (tx) => {
    await tx.insert(families).values({ code: "CS", capacityKg: 1000 });
    await tx.insert(familyGrades).values({ grade: "WCB", family: "CS" });
    await tx.insert(furnaces).values({ code: "IF1", capacityKg: 1000, heatsPerDay: 50 });
    await tx.insert(castings).values(
      [...CAVITIES].map(([code, cavities]) => ({
        code,
        cavities,
        grade: "WCB",
        pouredKg: 10,
        moldsPerDay: 1000,
      })),
    );
  });
}

/**
 * The books as a clerk would keep them on paper, sharing no code with the plant. Each step answers whether the
 * plant should accept it, and is entered only then.
 */
export class Ledger {
  ordered = new Map();
  closed = new Set();
  heats = [];

  good = (id) => this.#sum("poured", (heat) => heat.counts.get(id)?.[0]);
  released = (id) => this.#sum("released", (heat) => heat.pieces.get(id));
  open = (id) => Math.max(0, (this.ordered.get(id) ?? 0) - this.good(id) - this.released(id));
  plannable = (id) => (this.closed.has(id) ? 0 : this.open(id));

  import(quantities, isWholeBook) {
    if (isWholeBook) this.closed = new Set(this.ordered.keys());
    for (const [id, quantity] of quantities) {
      this.ordered.set(id, quantity);
      this.closed.delete(id);
    }
    return true;
  }

  release(pieces, number) {
    if ([...pieces].some(([id, count]) => count > this.plannable(id))) return false;
    const cast = new Map(
      [...pieces].map(([id, count]) => [id, Math.ceil(count / CAVITIES.get(id)) * CAVITIES.get(id)]),
    );
    this.heats.push({ number, version: 1, status: "released", pieces, cast });
    return true;
  }

  withdraw(heat) {
    return heat.status !== "poured" && this.#become(heat, "withdrawn");
  }

  reopen(heat) {
    return heat.status !== "withdrawn" && this.#become(heat, "released");
  }

  report(heat, given) {
    const counts = new Map([...heat.cast].map(([id, cast]) => [id, given.get(id) ?? [cast, 0]]));
    if (heat.status === "poured") return isSame(counts, heat.counts);
    return heat.status === "released" && isPossible(heat, counts) && this.#become(heat, "poured", counts);
  }

  correct(heat, given) {
    if (heat.status !== "poured") return false;
    const counts = new Map([...heat.counts, ...given]);
    return isPossible(heat, counts) && this.#become(heat, "poured", counts);
  }

  #become(heat, status, counts = new Map()) {
    if (status !== heat.status || !isSame(counts, heat.counts ?? [])) heat.version += 1;
    Object.assign(heat, { status, counts });
    return true;
  }

  #sum(status, piecesIn) {
    return this.heats.reduce((sum, heat) => sum + (heat.status === status ? (piecesIn(heat) ?? 0) : 0), 0);
  }
}

function isSame(counts, others) {
  return JSON.stringify([...counts]) === JSON.stringify([...others]);
}

function isPossible(heat, counts) {
  const poured = [...counts].map(([id, [good, scrap]]) => [id, good + scrap]);
  return (
    poured.some(([, pieces]) => pieces > 0) && poured.every(([id, pieces]) => pieces <= heat.cast.get(id))
  );
}
