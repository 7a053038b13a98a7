/**
 * The order of a furnace's heats. Washes are not placed: two heats that clash must have an unused stop between
 * them, which is then the wash. So taking a heat away never breaks the rule.
 */
import { HEAT_COST, WASH_COST } from "./objective.ts";
import type { BoardFamily, Slot, Stop } from "./parts.ts";

type Way = "previous" | "next";
type Held = Pick<Stop, "day" | "family">;

export function isUsed(stop: Stop): boolean {
  return stop.isGiven || stop.user !== undefined;
}

/** Whether the later heat needs a wash after the earlier one, for its lining or for the melt order. */
function clash(earlier: Held | undefined, later: Held | undefined): boolean {
  if (!earlier?.family || !later?.family) return false;
  if (earlier.family.fouls.has(later.family)) return true;
  return earlier.day === later.day && earlier.family.meltRank > later.family.meltRank;
}

function nearestUsed(from: Stop, way: Way): Stop | undefined {
  let stop = from[way];
  while (stop && !isUsed(stop)) stop = stop[way];
  return stop;
}

/** The used stop on that side with which the family would clash, with no room for a wash between. */
function blocker(from: Stop, way: Way, family: BoardFamily): Stop | undefined {
  let stop = from[way];
  while (stop?.isShut && !isUsed(stop)) stop = stop[way];
  if (!stop?.family) return undefined;
  const own = { day: from.day, family };
  return (way === "previous" ? clash(stop, own) : clash(own, stop)) ? stop : undefined;
}

/** Whether an idle slot's furnaces are free, and their linings allow the family. */
export function liningsAllow({ stops }: Slot, family: BoardFamily): boolean {
  for (const stop of stops) {
    if (stop.user || blocker(stop, "previous", family) || blocker(stop, "next", family)) return false;
  }
  return true;
}

/** The slots that must be emptied before this one can melt the family; nothing where a given heat is in the way. */
export function slotsInTheWay(slot: Slot, family: BoardFamily): Slot[] | undefined {
  const users = new Set(slot.family ? [slot] : []);
  for (const own of slot.stops) {
    for (const stop of [own, blocker(own, "previous", family), blocker(own, "next", family)]) {
      if (stop?.isGiven) return undefined;
      if (stop?.user) users.add(stop.user);
    }
  }
  return [...users];
}

/** The washes that the family in this slot needs, beyond those needed with the slot idle. */
export function washesFor({ stops, day }: Slot, family: BoardFamily): number {
  let washes = 0;
  for (const stop of stops) {
    const [before, own, after] = [nearestUsed(stop, "previous"), { day, family }, nearestUsed(stop, "next")];
    washes += Number(clash(before, own)) + Number(clash(own, after)) - Number(clash(before, after));
  }
  return washes;
}

/** The family for which an unused stop is the wash. A wash comes as late as it can. */
export function washAt(stop: Stop): BoardFamily | undefined {
  const [before, after] = [nearestUsed(stop, "previous"), nearestUsed(stop, "next")];
  if (isUsed(stop) || !after || !clash(before, after)) return undefined;
  let chosen = after.previous;
  while (chosen?.isShut && !isUsed(chosen)) chosen = chosen.previous;
  return (chosen && !isUsed(chosen) ? chosen : after.previous) === stop ? after.family : undefined;
}

/** In how many of the slot's furnaces the family would leave the lining fit for fewer others than it was. */
export function foulingBy({ stops }: Slot, { fouls }: BoardFamily): number {
  return stops.filter((stop) => fouls.size > (nearestUsed(stop, "previous")?.family?.fouls.size ?? 0)).length;
}

/** Of lighting the slot for the family, with the washes that this needs. */
export function meltCost(slot: Slot, family: BoardFamily): number {
  return HEAT_COST * (slot.partner ? 2 : 1) + WASH_COST * washesFor(slot, family);
}

/** With no family, the slot becomes idle. */
export function occupy(slot: Slot, family: BoardFamily | undefined): void {
  slot.family = family;
  for (const stop of slot.stops) {
    stop.family = family;
    stop.user = family && slot;
  }
}
