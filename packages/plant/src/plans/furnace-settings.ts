import type { Records } from "../book/problem-of.ts";
import type { Furnace } from "../book/shop.ts";
import type { FurnaceSetting } from "./plan-record.ts";

/** The records with a planner's own furnace figures. An outage or a worn lining still holds. */
export function withFurnaceSettings<Given extends Records>(
  records: Given,
  settings: readonly FurnaceSetting[],
): Given {
  const furnaces = records.furnaces.map((furnace) =>
    applied(
      furnace,
      settings.find(({ code }) => code === furnace.code),
    ),
  );
  return { ...records, furnaces };
}

function applied(furnace: Furnace, setting: FurnaceSetting | undefined): Furnace {
  if (!setting) return furnace;
  return {
    ...furnace,
    heatsPerDay: setting.heats ?? furnace.heatsPerDay,
    capacityKg: setting.capacityKg ?? furnace.capacityKg,
    changes: furnace.changes.map((change) => ({
      ...change,
      heats: atMost(change.heats, setting.heats),
      capacityKg: atMost(change.capacityKg, setting.capacityKg),
    })),
  };
}

function atMost(value: number | null, limit = Infinity): number | null {
  return value === null ? null : Math.min(value, limit);
}
