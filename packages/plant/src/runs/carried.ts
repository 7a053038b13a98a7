/** What "Plan again" takes over from a draft, on today's data. */
import { checkPlan, wordBreach, type Problem } from "@heatplan/solver";
import type { Book } from "../book/open-book.ts";
import { Refusal } from "../core/refusal.ts";
import { bareHeat } from "../heats/described-heat.ts";
import { pinnedHeatsOf } from "../plans/pins.ts";
import { dayOf } from "../plans/plan-day.ts";
import type { DraftDay, LapsedPin, PlanRecord } from "../plans/plan-record.ts";
import type { Carried } from "./run-record.ts";

export function carriedFrom(base: PlanRecord, problem: Problem, snapshotId: string): Carried {
  const day = dayOf(base.content, null);
  const open = new Set(problem.orders.map(({ id }) => id));
  // Only a whole search by the better method tells what is possible without pins.
  const { proof, stoppedBy, unpinned = proof } = base.search;
  const isYardstick =
    snapshotId === base.snapshotId && base.request.method === "optimize" && stoppedBy !== "stop";
  return {
    pinnedHeats: soundPinnedHeats(problem, day),
    pinnedPieces: pinsUnder(problem, base)
      .filter(({ keptPieces }) => keptPieces > 0)
      .map(({ order, keptPieces }) => ({ order, pieces: keptPieces })),
    excluded: base.content.excluded.filter((order) => open.has(order)),
    start: day.heats.map(bareHeat),
    named: base.content.days.flatMap(({ heats }) => heats.filter(({ meltGrade }) => meltGrade)),
    unpinned: isYardstick ? unpinned : undefined,
  };
}

export function lapsedPins(base: PlanRecord, problem: Problem, { lineById }: Book): LapsedPin[] {
  return pinsUnder(problem, base)
    .filter(({ pieces, keptPieces }) => keptPieces < pieces)
    .map((pin) => ({ ...pin, isHeld: lineById.get(pin.order)?.status === "held" }));
}

/** A pin on pieces that are no longer open has nothing to hold. */
function pinsUnder({ orders }: Problem, { content }: PlanRecord): Omit<LapsedPin, "isHeld">[] {
  return content.pinnedLines.map((pin) => ({
    ...pin,
    keptPieces: Math.min(pin.pieces, orders.find(({ id }) => id === pin.order)?.quantity ?? 0),
  }));
}

function soundPinnedHeats(problem: Problem, day: DraftDay): Carried["pinnedHeats"] {
  const pinned = pinnedHeatsOf(problem, day);
  const violations = checkPlan(problem, pinned);
  if (violations.length === 0) return pinned.map(bareHeat);
  throw new Refusal(
    violations.map((violation) => {
      // A wash that was added has no number of its own, and stands for the heat after it.
      const named = pinned.slice(violation.heat).find(({ id }) => id !== undefined);
      const { en, zh } = wordBreach(violation, day.heats.findIndex(({ id }) => id === named?.id) + 1);
      const text = {
        en: `Among the pinned heats: ${en} Edit or unpin it.`,
        zh: `锁定的炉次中：${zh}请修改或解除锁定。`,
      };
      return { code: "RULE_BROKEN", text };
    }),
  );
}
