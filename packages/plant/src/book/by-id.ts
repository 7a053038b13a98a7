/** Finds things in lists that are in the order of their ids. A book is made after every write, and a Map for each would take longest. */
import { required } from "@heatplan/common";

interface Identified {
  readonly id: string;
}

export interface ById<Value> extends Iterable<[string, Value]> {
  get: (id: string) => Value | undefined;
  has: (id: string) => boolean;
}

/** Where the id is, or where it would belong. */
export function positionOf(sorted: readonly Identified[], id: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (required(sorted[middle], "an item").id < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each value stands at the position of its item. Asking for one id after the other needs no search. */
export function byId<Value>(sorted: readonly Identified[], values: readonly Value[]): ById<Value> {
  let next = 0;
  const get = (id: string): Value | undefined => {
    const position = sorted[next]?.id === id ? next : positionOf(sorted, id);
    if (sorted[position]?.id !== id) return undefined;
    next = position + 1;
    return values[position];
  };
  return {
    get,
    has: (id) => get(id) !== undefined,
    *[Symbol.iterator]() {
      for (const [position, { id }] of sorted.entries()) yield [id, required(values[position], "a value")];
    },
  };
}

/** Two such lists as one. The second is expected to be the shorter. */
export function mergedById<Item extends Identified>(many: readonly Item[], few: readonly Item[]): Item[] {
  const merged: Item[] = [];
  let taken = 0;
  const takeUntil = (end: number): void => {
    for (; taken < end; taken += 1) merged.push(required(many[taken], "an item"));
  };
  for (const item of few) {
    takeUntil(positionOf(many, item.id));
    merged.push(item);
  }
  takeUntil(many.length);
  return merged;
}
