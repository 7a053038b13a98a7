import type { Family } from "./shop.ts";

/** A furnace, a dated change of one, or a planner's trial figure. */
interface Sized {
  capacityKg?: number | null;
  changes?: readonly Sized[];
}

/** Stands in until the plant has a furnace, and so until anything can be melted. */
const WITHOUT_FURNACES_KG = 1000;

/** A family's heaviest heat: its own limit, or else the most that any furnace ever holds. */
export function familyCapacityKg(
  { capacityKg }: Pick<Family, "capacityKg">,
  furnaces: readonly Sized[],
): number {
  if (capacityKg !== null) return capacityKg;
  const sizes = furnaces.flatMap((furnace) => [furnace, ...(furnace.changes ?? [])]);
  return Math.max(0, ...sizes.map((sized) => sized.capacityKg ?? 0)) || WITHOUT_FURNACES_KG;
}
