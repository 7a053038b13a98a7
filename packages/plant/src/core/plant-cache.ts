import { perPlant, type Plant } from "./plant.ts";

/**
 * A copy in memory of something that is costly to read. It is read anew when the key differs from the last one.
 * Callers that come during a read share it, and a failed read is not kept.
 */
export function plantCache<Value>(
  read: (plant: Plant) => Promise<Value>,
): (plant: Plant, key: string | number) => Promise<Value> {
  const slotOf = perPlant((): { entry?: { key: string | number; value: Promise<Value> } } => ({}));
  return (plant, key) => {
    const slot = slotOf(plant);
    if (slot.entry?.key === key) return slot.entry.value;
    const entry = { key, value: read(plant) };
    slot.entry = entry;
    entry.value.catch(() => {
      if (slot.entry === entry) slot.entry = undefined;
    });
    return entry.value;
  };
}
