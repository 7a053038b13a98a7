/**
 * A schedule under construction. Callers add only what `moldsThatFit` allows, so it keeps every rule at all times,
 * except those that `isUnfit` and `isSound` test. Changes since the last commit can be priced and rolled back.
 */
import { moldsAllowed, take, takeForMolds } from "../../limits/resource.ts";
import { addOfDay, removeOfDay } from "./by-day.ts";
import { meltCost, occupy } from "./linings.ts";
import { finishDay, lineCost, pigCost } from "./objective.ts";
import {
  STANDING,
  type BoardFamily,
  type BoardLine,
  type Grid,
  type Made,
  type Pour,
  type Slot,
  type Terms,
} from "./parts.ts";
import { admits, moldsToBeHad, roomFor, standingIn } from "./room.ts";

function insertByDay<Entry>(list: Entry[], entry: Entry, dayOf: (entry: Entry) => number): Entry {
  const day = dayOf(entry);
  let index = list.length;
  for (let before = list[index - 1]; before && dayOf(before) > day; before = list[index - 1]) {
    list[index--] = before;
  }
  return (list[index] = entry);
}

function remove<Entry>(list: Entry[], entry: Entry): void {
  for (let index = list.indexOf(entry) + 1; index < list.length; index++)
    list[index - 1] = list[index] as Entry;
  list.pop();
}

const dayOfPour = (pour: Pour): number => pour.slot.day;
const dayOfMade = (made: Made): number => made.moldDay;

function pourIn({ pours }: BoardLine, slot: Slot): Pour | undefined {
  for (const pour of pours) if (pour.slot === slot) return pour;
  return undefined;
}

/** Without molding days, a line's first molds are its standing ones, so the board must have them so too. */
function poursStandingFirst({ pours, unplacedStanding }: BoardLine): boolean {
  const firstMade = pours.find((pour) => pour.molds > standingIn(pour))?.slot.day;
  if (firstMade === undefined) return true;
  return unplacedStanding === 0 && !pours.some((pour) => pour.slot.day > firstMade && standingIn(pour) > 0);
}

export class Board {
  readonly grid: Grid;
  readonly days: number;
  readonly slots: readonly Slot[];
  /** By day, without tandem slots. */
  readonly idleSlots: Slot[];
  readonly tandemSlots: readonly Slot[];
  /** Whether lighting some slot can cost a wash or pigging. */
  readonly hasDearSlots: boolean;
  /** Every change since the last commit; `molds` is negative for a removal. */
  readonly journal: { line: BoardLine; slot: Slot; moldDay: number; molds: number }[] = [];
  /** The objective as of the last commit. */
  cost = 0;
  /** Counted effort, the same on every machine. */
  steps = 0;
  private readonly spans = new Map<number, readonly Slot[]>();
  private readonly touched: BoardLine[] = [];
  /** What heats, washes and pigging have added since the last commit. */
  private meltingCost = 0;

  constructor(grid: Grid) {
    this.grid = grid;
    this.days = grid.days;
    this.slots = grid.slotsByDay.flat();
    this.idleSlots = this.slots.filter((slot) => !slot.partner);
    this.tandemSlots = this.slots.filter((slot) => slot.partner);
    this.hasDearSlots = grid.isSequenced || this.slots.some((slot) => slot.pigsUpToGrams > 0);
  }

  slotsBetween(firstDay: number, lastDay: number): readonly Slot[] {
    const [first, end] = [Math.max(0, firstDay), Math.max(0, lastDay + 1)];
    const key = first * (this.days + 1) + Math.min(end, this.days);
    const slots = this.spans.get(key) ?? this.grid.slotsByDay.slice(first, end).flat();
    this.spans.set(key, slots);
    return slots;
  }

  /** Prices the lines anew, and commits the board as it stands. */
  setTerms(termsOf: (line: BoardLine) => Terms, lines = this.grid.lines): void {
    for (const line of lines) {
      line.terms = termsOf(line);
      this.touch(line);
    }
    this.commit();
  }

  /** How many more molds of the line the slot and the resources allow, however many are wanted. */
  moldsThatFit(line: BoardLine, slot: Slot): number {
    this.steps += 1;
    const room = roomFor(slot, line.family);
    if (room < line.moldGrams || !admits(slot, line)) return 0;
    if (this.grid.hasMolding) this.steps += 2;
    return moldsToBeHad(line, slot.day, Math.floor(room / line.moldGrams));
  }

  /** Adds molds to a slot, standing ones first and the others made as late as can be. A negative number takes out. */
  change(line: BoardLine, slot: Slot, molds: number): void {
    if (molds < 0) return this.takeOut(line, slot, -molds);
    const standing = Math.min(molds, line.unplacedStanding);
    this.changeMade(line, slot, STANDING, standing);
    let left = molds - standing;
    const moldDays = line.moldingDays[slot.day] ?? [];
    for (const moldDay of moldDays) {
      if (left === 0) break;
      const made = moldDays.length === 1 ? left : moldsAllowed(line.needs, moldDay, slot.day, left);
      this.changeMade(line, slot, moldDay, made);
      left -= made;
    }
  }

  /** Adds or takes out molds of one molding day. */
  changeMade(line: BoardLine, slot: Slot, moldDay: number, molds: number): void {
    if (molds === 0) return;
    this.journal.push({ line, slot, moldDay, molds });
    this.touch(line);
    this.apply(line, slot, moldDay, molds);
  }

  /** False when a standing mold that was put off has taken back flasks that others were given meanwhile. */
  isSound(): boolean {
    return this.journal.every(({ line, slot, moldDay, molds }) => {
      if (line.standing === 0) return true;
      if (!this.grid.hasMolding && !poursStandingFirst(line)) return false;
      if (moldDay !== STANDING || molds > 0) return true;
      return line.needs.every(({ resource: { isKept, free, origin, holdDays } }) => {
        return !isKept || free.subarray(origin + slot.day + holdDays + 1).every((left) => left >= 0);
      });
    });
  }

  /** What the uncommitted changes add to the objective. */
  costChange(): number {
    let change = this.meltingCost;
    for (const line of this.touched) change += lineCost(line, this.days) - line.cost;
    return change;
  }

  commit(): void {
    this.cost += this.meltingCost;
    for (const line of this.touched) {
      const cost = lineCost(line, this.days);
      this.cost += cost - line.cost;
      line.cost = cost;
      line.keptFinish = finishDay(line, this.days);
    }
    this.journal.length = 0;
    this.untouch();
  }

  /** Takes back the changes after the first so many. */
  rollBackTo(length: number): void {
    while (this.journal.length > length) {
      const entry = this.journal.pop();
      if (entry) this.apply(entry.line, entry.slot, entry.moldDay, -entry.molds);
    }
  }

  rollBack(): void {
    this.rollBackTo(0);
    this.untouch();
  }

  /** Those that stand longest go first, and those that are made already last. */
  private takeOut(line: BoardLine, slot: Slot, molds: number): void {
    const made = pourIn(line, slot)?.made ?? [];
    for (let left = molds; left > 0;) {
      const next = made[0]?.moldDay === STANDING ? (made[1] ?? made[0]) : made[0];
      if (!next) return;
      const taken = Math.min(left, next.molds);
      this.changeMade(line, slot, next.moldDay, -taken);
      left -= taken;
    }
  }

  private touch(line: BoardLine): void {
    if (!line.isTouched) this.touched.push(line);
    line.isTouched = true;
  }

  private untouch(): void {
    for (let line = this.touched.pop(); line; line = this.touched.pop()) line.isTouched = false;
    this.meltingCost = 0;
  }

  private apply(line: BoardLine, slot: Slot, moldDay: number, molds: number): void {
    this.steps += 4;
    line.unplaced -= molds;
    if (moldDay === STANDING) {
      line.unplacedStanding -= molds;
      for (const { resource, amount } of line.needs) {
        if (resource.isKept) take(resource, slot.day + resource.holdDays + 1, Infinity, -amount * molds);
      }
    } else takeForMolds(line.needs, moldDay, slot.day, molds);
    this.meltingCost -= pigCost(slot, slot.grams);
    slot.grams += molds * line.moldGrams;
    this.meltingCost += pigCost(slot, slot.grams);

    const pour = pourIn(line, slot) ?? this.openPour(line, slot);
    pour.molds += molds;
    if (pour.molds === 0) return this.closePour(pour);
    let made = pour.made[0];
    if (made?.moldDay !== moldDay) made = pour.made.find((candidate) => candidate.moldDay === moldDay);
    made ??= insertByDay(pour.made, { moldDay, molds: 0 }, dayOfMade);
    made.molds += molds;
    if (made.molds === 0) remove(pour.made, made);
  }

  private openPour(line: BoardLine, slot: Slot): Pour {
    const pour = insertByDay(line.pours, { line, slot, molds: 0, made: [] }, dayOfPour);
    slot.pours.push(pour);
    if (!slot.family) {
      this.light(slot, line.family, true);
      if (!slot.partner) removeOfDay(this.idleSlots, slot);
      addOfDay(line.family.slots, slot);
    }
    return pour;
  }

  private closePour(pour: Pour): void {
    const { line, slot } = pour;
    pour.made.length = 0;
    remove(line.pours, pour);
    remove(slot.pours, pour);
    if (slot.pours.length > 0) return;
    this.light(slot, line.family, false);
    removeOfDay(line.family.slots, slot);
    if (!slot.partner) addOfDay(this.idleSlots, slot);
  }

  private light(slot: Slot, family: BoardFamily, isLit: boolean): void {
    this.meltingCost += (isLit ? 1 : -1) * meltCost(slot, family);
    occupy(slot, isLit ? family : undefined);
  }
}
