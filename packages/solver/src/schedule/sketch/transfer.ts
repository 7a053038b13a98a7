/** From a board into a sketch, and back. */
import type { Random } from "@heatplan/common";
import { moldsAllowed } from "../../limits/resource.ts";
import type { Board } from "../board/board.ts";
import { STANDING, type BoardLine, type Slot } from "../board/parts.ts";
import { admits, roomFor } from "../board/room.ts";
import { layoutOf, movableLines, type Heat, type Mold } from "./parts.ts";
import type { Sketching } from "./placing.ts";
import { Sketch } from "./sketch.ts";

interface Place {
  slot: Slot;
  moldDay: number;
}

/** One for each mold, standing ones first. */
function placesOf({ pours }: BoardLine): Place[] {
  return pours
    .flatMap(({ slot, made }) =>
      made.flatMap(({ moldDay, molds }) => Array<Place>(molds).fill({ slot, moldDay })),
    )
    .sort((a, b) => a.moldDay - b.moldDay);
}

/** Takes the movable lines off the board, into a sketch. */
export function lift(board: Board, random: Random): Sketching {
  const lines = movableLines(board);
  const places = new Map(lines.map((line) => [line, placesOf(line)]));
  for (const line of lines) for (const { slot, molds } of [...line.pours]) board.change(line, slot, -molds);
  board.commit();

  const layout = layoutOf(board, lines);
  const sketch = new Sketch(board, layout);
  for (const { molds, line } of layout.jobs) {
    const own = places.get(line) ?? [];
    const unplacedStanding = line.standing - own.filter(({ moldDay }) => moldDay === STANDING).length;
    for (const [index, { slot, moldDay }] of own.entries()) {
      const mold = molds[index + unplacedStanding];
      if (mold) sketch.move(mold, layout.heatOf.get(slot), mold.isStanding ? layout.firstDay : moldDay);
    }
  }
  sketch.settle(Infinity);
  const byDay = (isTandem: boolean): Heat[][] =>
    board.grid.slotsByDay.map((slots) =>
      slots
        .flatMap((slot) => layout.heatOf.get(slot) ?? [])
        .filter(({ slot, isKept }) => !isKept && isTandem === (slot.partner !== undefined)),
    );
  return { ...layout, sketch, random, singlesByDay: byDay(false), tandemsByDay: byDay(true) };
}

/** An oversize mold opens its tandem heat, and a standing one frees its flasks. Then the lines with least slack. */
function turnOf({ job: { line, finish }, isStanding }: Mold): number {
  if (line.isOversize) return -2;
  return isStanding ? -1 : Math.max(0, Math.min(line.terms.dueDay, line.committedDay) - finish);
}

/** Puts as much on the board as its limits allow, and returns the lines that lost molds. */
export function putBack({ sketch, molds }: Sketching): Set<BoardLine> {
  const { board } = sketch;
  const places = molds
    .toSorted((a, b) => turnOf(a) - turnOf(b))
    .flatMap(({ job: { line }, heat, moldDay, isStanding }) =>
      heat ? [{ line, slot: heat.slot, moldDay: isStanding ? STANDING : moldDay }] : [],
    );
  for (const mold of molds) sketch.move(mold, undefined);
  const lost = new Set<BoardLine>();
  for (const { line, slot, moldDay } of places) {
    const hasMold = moldDay === STANDING || moldsAllowed(line.needs, moldDay, slot.day, 1) > 0;
    if (hasMold && admits(slot, line) && roomFor(slot, line.family) >= line.moldGrams)
      board.changeMade(line, slot, moldDay, 1);
    else lost.add(line);
  }
  board.commit();
  return lost;
}
