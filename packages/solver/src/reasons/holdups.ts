/** What keeps one more mold of a line off a day, and by how much. Every reason and limit is read from this. */
import { addDays, addTo, sumBy } from "@heatplan/common";
import type { ResourceKind } from "../limits/kinds.ts";
import { freeFor, type Resource } from "../limits/resource.ts";
import type { Problem } from "../problem/problem.ts";
import { isWorkingDay } from "../problem/shop-day.ts";
import type { Board } from "../schedule/board/board.ts";
import type { BoardFamily, BoardLine, Slot } from "../schedule/board/parts.ts";
import {
  capacityFor,
  hasOversize,
  isBusy,
  moldsToBeHad,
  roomFor,
  standingIn,
} from "../schedule/board/room.ts";
import { moldsAfter } from "../schedule/search/placing.ts";

/**
 * "heats" and "wash" weigh a mold against the most room in a heat, and "minimum-charge" the minimum against the
 * family, in grams. "not-before" and "lead" count days from the plan date.
 */
export interface Holdup {
  code: ResourceKind | "not-before" | "lead" | "heats" | "wash" | "minimum-charge";
  resource?: Resource;
  needed: number;
  free: number;
}

/** Below this utilization, a day that ran out of a resource was held back by that, not by its furnaces. */
const FULL_DAY = 0.9;

/** What a day has for one family. */
interface Room {
  /** The most in one heat that can be melted, and in one that an oversize mold could begin. */
  grams: number;
  tandemGrams: number;
  /** The most in an idle slot whose lining does not allow the family. */
  afterWashGrams: number;
  /** The most that the family could bring to a new heat, and the idle slots for which that is too little. */
  familyGrams: number;
  tooLarge: Slot[];
}

interface DayState {
  slots: readonly Slot[];
  isWorking: boolean;
  isFull: boolean;
  rooms: (Room | undefined)[];
}

function isFull(slots: readonly Slot[]): boolean {
  if (!slots.every((slot) => slot.partner ?? isBusy(slot))) return false;
  const capacity = sumBy(slots, (slot) => (slot.family ? capacityFor(slot, slot.family) : 0));
  return sumBy(slots, (slot) => slot.grams) >= FULL_DAY * capacity;
}

function roomOn(slots: readonly Slot[], family: BoardFamily, day: number): Room {
  const most = (some: readonly Slot[], grams = roomFor): number =>
    Math.max(0, ...some.map((slot) => grams(slot, family)));
  const open = slots.filter((slot) => roomFor(slot, family) > 0);
  const unlit = open.filter((slot) => !slot.family && !slot.partner && slot.minGrams > 0);
  const largest = most(unlit);
  const familyGrams = sumBy(unlit.length > 0 ? family.lines : [], (line) => {
    const molds =
      day < line.firstDay ? 0 : Math.min(moldsAfter(line, day), Math.floor(largest / line.moldGrams));
    return molds > 0 ? line.moldGrams * moldsToBeHad(line, day, molds) : 0;
  });
  const tooLarge = unlit
    .filter((slot) => slot.minGrams > familyGrams)
    .sort((a, b) => a.minGrams - b.minGrams);
  const fouled = slots.filter(
    (slot) => slot.stops.length > 0 && !open.includes(slot) && slot.stops.every((stop) => !stop.user),
  );
  return {
    grams: most(open.filter((slot) => !tooLarge.includes(slot) && (!slot.partner || hasOversize(slot)))),
    tandemGrams: most(open.filter((slot) => slot.partner)),
    afterWashGrams: most(
      fouled.filter((slot) => !slot.partner && !isBusy(slot)),
      capacityFor,
    ),
    familyGrams,
    tooLarge,
  };
}

function roomIn(state: DayState, family: BoardFamily, day: number): Room {
  return (state.rooms[family.index] ??= roomOn(state.slots, family, day));
}

function isUntouched(resource: Resource | undefined): boolean {
  if (!resource) return false;
  for (const free of resource.free) if (free < resource.available) return false;
  return true;
}

/** The resource that is short, or else the kind of holdup. */
export type Cause = Resource | Exclude<Holdup["code"], ResourceKind>;

/** By day. */
export type Causes = readonly (Cause | undefined)[];

/** Days in a row mostly have one cause, so they are counted by the run. */
export function countCauses(causes: Causes, first = 0, end = causes.length): Map<Cause, number> {
  const tally = new Map<Cause, number>();
  for (let day = first, start = first; day < end; day++) {
    const cause = causes[day];
    if (day + 1 < end && causes[day + 1] === cause) continue;
    if (cause) addTo(tally, cause, day + 1 - start);
    start = day + 1;
  }
  return tally;
}

/** Whether a mold can be had without the latest molding day: a standing one, or one that is made earlier. */
function hasOtherMolds(line: BoardLine, day: number): boolean {
  if (line.standing > 0 && line.pours.some((pour) => pour.slot.day > day && standingIn(pour) > 0))
    return true;
  return (line.standing > 0 || line.moldingDays[day]?.length !== 1) && moldsToBeHad(line, day, 1) > 0;
}

/** Reads a board that no longer changes. */
export class Holdups {
  readonly days: DayState[];
  private readonly pools: readonly Resource[];
  private readonly blamed = new Map<BoardLine | string, Causes>();
  private readonly weights: number[][] = [];

  constructor(problem: Problem, board: Board) {
    this.pools = board.grid.pools;
    this.days = board.grid.slotsByDay.map((slots, day) => ({
      slots,
      isWorking: isWorkingDay(problem.calendar, addDays(problem.planDate, day)),
      isFull: isFull(slots),
      rooms: [],
    }));
  }

  workingDaysBefore(end: number): number {
    let count = 0;
    for (let day = 0; day < end; day++) if (this.days[day]?.isWorking) count += 1;
    return count;
  }

  /** All that is short, the pattern first and the metal last. None where another mold would fit. */
  on(line: BoardLine, day: number): Holdup[] {
    const holdups: Holdup[] = [];
    this.find(line, day, (cause, needed, free) => {
      holdups.push(
        typeof cause === "object"
          ? { code: cause.kind, resource: cause, needed, free }
          : { code: cause, needed, free },
      );
    });
    return holdups;
  }

  /** The one to blame on each day before the line's last pour. A day off has none. Lines that fare alike share a list. */
  before(line: BoardLine): Causes {
    const known = this.blamed.get(line);
    if (known) return known;
    const kind = this.kindOf(line) ?? line;
    const causes = this.blamed.get(kind) ?? this.blame(line);
    this.blamed.set(kind, causes).set(line, causes);
    return causes;
  }

  /** All that matters of a line that has no pour and its pattern to itself. An overloaded shop has thousands. */
  private kindOf(line: BoardLine): string | undefined {
    const { family, needs, moldGrams } = line;
    if (line.pours.length + line.standing > 0 || !isUntouched(needs[0]?.resource)) return undefined;
    const weights = this.weightsOf(family);
    let rank = 0;
    while ((weights[rank] ?? Infinity) < moldGrams) rank += 1;
    let kind = `${family.index} ${rank} ${line.isOversize} ${line.firstDay} ${line.order.leadDays}`;
    for (const { resource, amount } of needs)
      if (resource.kind !== "pattern") kind += ` ${this.pools.indexOf(resource)}:${amount}`;
    return kind;
  }

  /** Every weight with which `find` compares a mold of the family, the least first. */
  private weightsOf(family: BoardFamily): number[] {
    return (this.weights[family.index] ??= [
      ...new Set(
        this.days.flatMap((state, day) => {
          const { grams, tandemGrams, afterWashGrams, tooLarge } = roomIn(state, family, day);
          return [grams, tandemGrams, afterWashGrams, ...tooLarge.map((slot) => capacityFor(slot, family))];
        }),
      ),
    ].sort((a, b) => a - b));
  }

  private blame(line: BoardLine): Causes {
    const causes: (Cause | undefined)[] = [];
    const blame = (cause: Cause): void => {
      const day = causes.length - 1;
      const first = causes[day];
      const yields =
        cause === "heats" && typeof first === "object" && first.kind !== "pattern" && this.days[day]?.isFull;
      if (!first || yields) causes[day] = cause;
    };
    for (let day = 0; day < line.keptFinish && day < this.days.length; day++) {
      causes.push(undefined);
      if (this.days[day]?.isWorking) this.find(line, day, blame);
    }
    return causes;
  }

  private find(
    line: BoardLine,
    day: number,
    found: (cause: Cause, needed: number, free: number) => void,
  ): void {
    const { family, moldGrams, moldingDays } = line;
    if (day < line.firstDay) return found("not-before", line.firstDay, day);
    if (!hasOtherMolds(line, day)) {
      const moldDay = moldingDays[day]?.[0];
      if (moldDay === undefined)
        found(
          "lead",
          moldingDays.findIndex((days) => days.length > 0),
          day,
        );
      else {
        for (const { resource, amount } of line.needs) {
          const free = freeFor(resource, moldDay, day);
          if (free < amount) found(resource, amount, free);
        }
      }
    }

    const state = this.days[day];
    if (!state) return;
    const room = roomIn(state, family, day);
    const free = line.isOversize ? room.tandemGrams : room.grams;
    if (free >= moldGrams) return;
    for (const slot of room.tooLarge) {
      if (capacityFor(slot, family) >= moldGrams)
        return found("minimum-charge", slot.minGrams, room.familyGrams);
    }
    found(room.afterWashGrams >= moldGrams ? "wash" : "heats", moldGrams, free);
  }
}
