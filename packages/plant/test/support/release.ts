import { openBook } from "../../src/book/open-book.ts";
import { problemOf } from "../../src/book/problem-of.ts";
import { listHeats, releasePlan } from "../../src/index.ts";
import { rank, storeSnapshot } from "../../src/plans/snapshots.ts";
import { storePlan } from "../../src/plans/store-plan.ts";
import { requestOf } from "../../src/runs/run-request.ts";
import { planner } from "./test-plant.ts";

/**
 * Stores a draft of exactly these heats, with no search, and gives its id.
 * A heat is `{ "SO-1": 4, "SO-2": 2 }`, pieces by order line; `furnace` is the plant's first unless given.
 */
export async function draftOf(plant, date, heats, furnace = undefined) {
  const book = await openBook(plant);
  const problem = problemOf(book, date);
  const planned = heats.map((pieces) => ({
    family: book.lineById.get(Object.keys(pieces)[0]).family,
    furnace: furnace ?? book.furnaces[0].code,
    items: Object.entries(pieces).map(([order, count]) => ({ order, pieces: count })),
  }));
  return storePlan(plant.db, rank(problem), {
    runId: null,
    snapshotId: await storeSnapshot(plant.db, problem, book.lines),
    request: requestOf(book, { date }),
    search: { seconds: 0 },
    content: { days: [{ date, heats: planned }], pinnedLines: [], excluded: [] },
    createdBy: planner.name,
    createdAt: plant.now(),
  });
}

/** Releases such a draft, and gives its heats. */
export async function release(plant, date, heats, furnace = undefined) {
  const planId = await releasePlan(plant, planner, { planId: await draftOf(plant, date, heats, furnace) });
  const { nodes } = await listHeats(plant, planner, {
    filter: { from: date, to: date },
    sort: { by: "number" },
    limit: 500,
  });
  return nodes.filter((heat) => heat.planId === planId);
}

/** The input that reports or corrects `heat`, with `[good, scrap]` by order line. */
export function counts({ number, version }, byLine = {}) {
  const items = Object.entries(byLine).map(([orderLine, [goodPieces, scrapPieces]]) => ({
    orderLine,
    goodPieces,
    scrapPieces,
  }));
  return { number, version, items };
}
