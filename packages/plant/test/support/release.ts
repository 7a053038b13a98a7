import { openBook } from "../../src/book/open-book.ts";
import { listHeats, releasePlan } from "../../src/index.ts";
import { draftOf, heatOf } from "./drafts.ts";
import { planner } from "./test-plant.ts";

/**
 * Releases exactly these heats, with no search, and gives them.
 * A heat is `{ "SO-1": 4, "SO-2": 2 }`, pieces by order line; `furnace` is the plant's first unless given.
 */
export async function release(plant, date, heats, furnace = undefined) {
  const { lineById, furnaces } = await openBook(plant);
  const planned = heats.map((pieces) =>
    heatOf(lineById.get(Object.keys(pieces)[0]).family, pieces, furnace ?? furnaces[0].code),
  );
  const planId = await releasePlan(plant, planner, { planId: await draftOf(plant, planned, { date }) });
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
