/** The schedule that follows from a move, or why there is none. It stores nothing. */
import { randomUUID } from "node:crypto";
import { sumBy } from "@heatplan/common";
import { checkSchedule, completeDays, type PinnedPour, type RuleName } from "@heatplan/solver";
import { movesInForce, withMoves, type KeptMove } from "../book/kept-moves.ts";
import type { Plant } from "../core/plant.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import { whatWouldChange, type Outcome } from "../forecast/what-would-change.ts";
import type { MoveRequest } from "./move-request.ts";
import { asOnBoard, refuseBroken, refuseSearched } from "./refuse-move.ts";
import { piecesAt, putIn, takeOut, unmetPours, type Place } from "./shift.ts";

/** Pieces that an earlier move kept, and that a later one took away. */
export interface Taken {
  moveId: string;
  order: string;
  pieces: number;
}

export interface TriedMove {
  move: KeptMove;
  taken: Taken[];
  outcome: Outcome;
}

/** Moving other pieces out of the way never mends these. */
const FIRM_RULES: readonly RuleName[] = ["working-day", "furnace-family", "not-before"];

/** A move that breaks no rule changes nothing else. Otherwise the search makes room for it. */
export async function tryMove(
  plant: Plant,
  current: CurrentSchedule,
  request: MoveRequest,
): Promise<TriedMove> {
  const { source, from, to, moved } = request;
  const emptied = takeOut(current.days, [source], moved.items);
  const earlier = movesInForce(current.problem, current.book.moves);
  const taken = moved.items.flatMap(({ order }) =>
    takenFrom(movesTo(earlier, from), order, piecesAt(emptied, from, order)),
  );
  const items = moved.items.map(({ order, pieces }) => {
    const beside = piecesAt(emptied, to, order) - keptOf(movesTo(earlier, to), order);
    return { order, pieces, keptPieces: pieces + Math.max(0, beside) };
  });
  const origin = { fromDate: from.date, fromFurnace: from.furnace };
  const move = { id: randomUUID(), ...to, ...origin, items, keptBy: "", keptAt: plant.now() };
  const problem = withMoves(current.problem, [...withTaken(current.book.moves, taken, -1), move]);

  const placed = completeDays(problem, putIn(problem, emptied, to.date, moved));
  const violations = checkSchedule(problem, placed).map((violation) => asOnBoard(violation, placed));
  const firm = violations.filter(({ rule }) => FIRM_RULES.includes(rule));
  if (firm.length > 0) refuseBroken(firm);

  // The search also drops a wash that the move has made needless.
  const isPlain = violations.length === 0 && !problem.washes?.length;
  const trials = isPlain ? [{ days: placed, isFinal: true }] : [{ days: emptied }, { days: placed }];
  const own = new Set(items.map(({ order }) => keyOf({ order, ...to })));
  const failing = new Set(unmetPours(current.problem, current.days).map(keyOf));
  const isOwn = (pour: PinnedPour): boolean => own.has(keyOf(pour));
  let broken: PinnedPour[] = [];
  for (const trial of trials) {
    const outcome = await whatWouldChange(plant, current, { ...trial, problem });
    broken = unmetPours(problem, outcome.days).filter((pour) => isOwn(pour) || !failing.has(keyOf(pour)));
    if (broken.length === 0) return { move, taken, outcome };
  }
  const rivals = (problem.pinnedPours ?? []).filter(
    (pour) => !isOwn(pour) && (pour.date === to.date || broken.includes(pour)),
  );
  return refuseSearched(violations, to.date, broken.filter(isOwn), rivals);
}

function keyOf({ order, date, furnace }: { order: string; date: string; furnace?: string | null }): string {
  return JSON.stringify([order, date, furnace ?? null]);
}

function movesTo(moves: readonly KeptMove[], { date, furnace }: Place): KeptMove[] {
  return moves.filter((move) => move.date === date && (move.furnace ?? furnace) === furnace);
}

function keptOf(moves: readonly KeptMove[], order: string): number {
  const items = moves.flatMap((move) => move.items);
  return sumBy(items, (item) => (item.order === order ? item.keptPieces : 0));
}

/** What these moves keep of the line beyond the pieces that stay. */
function takenFrom(moves: readonly KeptMove[], order: string, staying: number): Taken[] {
  let left = staying;
  return moves.flatMap((move) => {
    const kept = keptOf([move], order);
    const pieces = Math.max(0, kept - left);
    left -= kept - pieces;
    return pieces > 0 ? [{ moveId: move.id, order, pieces }] : [];
  });
}

/** The moves with those pieces taken away (-1) or given back (1). A move that is not touched stays the same object. */
export function withTaken(moves: readonly KeptMove[], taken: readonly Taken[], sign: 1 | -1): KeptMove[] {
  return moves.map((move) => {
    const own = taken.filter(({ moveId }) => moveId === move.id);
    if (own.length === 0) return move;
    const items = move.items.map((item) => {
      const pieces = sumBy(own, ({ order, pieces }) => (order === item.order ? pieces : 0));
      return { ...item, keptPieces: Math.max(0, item.keptPieces + sign * pieces) };
    });
    return { ...move, items };
  });
}
