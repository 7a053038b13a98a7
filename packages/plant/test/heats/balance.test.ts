import { heatEvents, heatItems, heats, orderLines, releases } from "@heatplan/db";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  correctHeat,
  readHeatFeed,
  Refusal,
  releasePlan,
  reopenHeat,
  reportHeat,
  upsertRecords,
  withdrawHeat,
} from "../../src/index.ts";
import { draftOf, heatOf, planOf } from "../support/drafts.ts";
import { CAVITIES, Ledger, seedRoomyFoundry } from "../support/ledger.ts";
import { counts } from "../support/release.ts";
import { planner, testPlant, TODAY, write } from "../support/test-plant.ts";

const LINES = [...CAVITIES.keys()];
const small = (max) => fc.integer({ min: 0, max });
const perLine = (arbitrary) => fc.tuple(...LINES.map(() => arbitrary));
const onHeat = (kind, more = {}) =>
  fc.record({ kind: fc.constant(kind), pick: small(20), repeated: fc.boolean(), ...more });
const actuals = { draws: perLine(fc.option(fc.tuple(small(9), small(9)), { freq: 3 })) };

const importStep = fc.record({
  kind: fc.constant("import"),
  quantities: perLine(fc.option(fc.integer({ min: 1, max: 24 }), { freq: 6 })),
  wholeBook: fc.boolean(),
  repeated: fc.boolean(),
});
const step = fc.oneof(
  { weight: 2, arbitrary: importStep },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("draft"), shares: perLine(small(8)) }) },
  { weight: 5, arbitrary: onHeat("release") },
  { weight: 1, arbitrary: onHeat("withdraw") },
  { weight: 4, arbitrary: onHeat("report", actuals) },
  { weight: 4, arbitrary: onHeat("correct", actuals) },
  { weight: 1, arbitrary: onHeat("reopen") },
);

/** Counts from nothing poured up to, now and then, one piece more than the molds hold. */
function countsFrom(draws, heat) {
  return Object.fromEntries(
    LINES.flatMap((id, index) => {
      if (!draws[index] || !heat.cast.has(id)) return [];
      const good = draws[index][0] % (heat.cast.get(id) + 1);
      return [[id, [good, draws[index][1] % (heat.cast.get(id) - good + (draws[index][1] === 9 ? 2 : 1))]]];
    }),
  );
}

/** Gives a step as the request to the plant and as the entry in the ledger, or nothing when it has no subject. */
async function prepare(plant, ledger, drafts, { kind, pick, ...drawn }) {
  if (kind === "import") {
    const quantities = new Map(
      LINES.map((id, index) => [id, drawn.quantities[index]]).filter(([, quantity]) => quantity),
    );
    if (quantities.size === 0) return undefined;
    // The source reports every good piece as delivered, which must not deduct it again.
    const rows = [...quantities].map(([order, quantity]) => ({
      order,
      quantity,
      casting: order,
      customer: "ACME",
      dueDate: "2026-03-20",
      delivered: Math.min(quantity, ledger.good(order)),
    }));
    return {
      request: () => upsertRecords(plant, planner, "orderLines", { rows, wholeBook: drawn.wholeBook }),
      enter: () => ledger.import(quantities, drawn.wholeBook),
    };
  }
  if (kind === "draft") {
    const pieces = LINES.map((id, index) => [id, Math.min(drawn.shares[index], ledger.plannable(id))]).filter(
      ([, count]) => count > 0,
    );
    if (pieces.length > 0)
      drafts.push({
        pieces: new Map(pieces),
        planId: await draftOf(plant, [heatOf("CS", Object.fromEntries(pieces))], { date: TODAY }),
      });
    return undefined;
  }
  if (kind === "release") {
    const [draft] = drafts.splice(pick % (drafts.length || 1), 1);
    const numberOf = async () => (await planOf(plant, draft.planId)).releases[0]?.heats[0].number;
    return (
      draft && {
        request: () => releasePlan(plant, planner, { planId: draft.planId }),
        enter: async () => ledger.release(draft.pieces, await numberOf()),
      }
    );
  }
  const heat = ledger.heats[pick % ledger.heats.length];
  if (!heat) return undefined;
  const byLine = drawn.draws ? countsFrom(drawn.draws, heat) : {};
  const input = { ...counts(heat, byLine), reason: "Drawn at random" };
  const action = { withdraw: withdrawHeat, report: reportHeat, correct: correctHeat, reopen: reopenHeat }[
    kind
  ];
  return {
    request: () => action(plant, planner, input),
    enter: () => ledger[kind](heat, new Map(Object.entries(byLine))),
  };
}

async function isAccepted(request) {
  try {
    await request();
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

async function expectBalanced(plant, ledger) {
  const lines = await plant.db.select().from(orderLines).orderBy(orderLines.id);
  expect(
    lines.map((line) => [line.id, line.orderedPieces, line.goodPieces, line.releasedPieces, line.openPieces]),
  ).toEqual(
    [...ledger.ordered.keys()]
      .sort()
      .map((id) => [id, ledger.ordered.get(id), ledger.good(id), ledger.released(id), ledger.open(id)]),
  );
}

/** An ERP that posts every movement in the feed ends with the ledger's good pieces. */
async function expectFeedToAddUp(plant, ledger) {
  const items = (await readHeatFeed(plant, planner, { limit: 500 })).events.flatMap((event) => event.items);
  const posted = (id) => items.reduce((sum, item) => sum + (item.orderLine === id ? item.goodChange : 0), 0);
  expect(LINES.map(posted)).toEqual(LINES.map((id) => ledger.good(id)));
}

test(
  "any sequence of imports, releases, withdrawals, reports and corrections keeps every line balanced",
  { timeout: 240_000 },
  async () => {
    const plant = await testPlant();
    await seedRoomyFoundry(plant);
    const outcomes = new Set();

    const sequences = fc.asyncProperty(
      importStep,
      fc.array(step, { minLength: 30, maxLength: 45 }),
      async (first, steps) => {
        await write(plant, async (tx) => {
          for (const table of [heatEvents, heatItems, heats, releases, orderLines]) await tx.delete(table);
        });
        const [ledger, drafts] = [new Ledger(), []];
        for (const drawn of [first, ...steps]) {
          const prepared = await prepare(plant, ledger, drafts, drawn);
          if (!prepared) continue;
          const accepted = await isAccepted(prepared.request);
          if (drawn.repeated)
            expect(await isAccepted(prepared.request), `${drawn.kind} again`).toBe(accepted);
          expect(accepted, drawn.kind).toBe(await prepared.enter());
          await expectBalanced(plant, ledger);
          outcomes.add(`${drawn.kind} ${accepted ? "accepted" : "refused"}`);
        }
        await expectFeedToAddUp(plant, ledger);
      },
    );
    await fc.assert(sequences, { seed: 20260302, numRuns: 20, endOnFailure: true });

    for (const kind of ["release", "withdraw", "report", "correct", "reopen"]) {
      expect([...outcomes]).toEqual(expect.arrayContaining([`${kind} accepted`, `${kind} refused`]));
    }
  },
);
