/** Long lists of slots or heats that are kept in the order of their days. */
interface OfDay {
  readonly day: number;
}

/** How many of them come on or before the day. */
export function countUpTo(list: readonly OfDay[], day: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((list[middle]?.day ?? 0) <= day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** After the others of its day. */
export function addOfDay<Entry extends OfDay>(list: Entry[], entry: Entry): void {
  list.splice(countUpTo(list, entry.day), 0, entry);
}

export function removeOfDay<Entry extends OfDay>(list: Entry[], entry: Entry): void {
  list.splice(list.indexOf(entry, countUpTo(list, entry.day - 1)), 1);
}
