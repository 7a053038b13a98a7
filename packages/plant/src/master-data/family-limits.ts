import { sumBy } from "@heatplan/common";
import { heatCapacityGrams, toGrams } from "@heatplan/solver";
import { familyCapacityKg } from "../book/family-capacity.ts";
import { openBook } from "../book/open-book.ts";
import type { Family, Shop } from "../book/shop.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";

export interface SizedHeat {
  family: string;
  furnace: string;
  with?: string | null;
  capacityKg: number;
}

export async function heaviestHeatKg(plant: Plant, actor: Actor, family: Family): Promise<number> {
  permit(actor, "READ_ORDERS");
  return family.capacityKg ?? familyCapacityKg(family, (await openBook(plant)).furnaces);
}

/** For each heat its family's limit, where that and not its furnace sets what it can pour. Otherwise null. */
export async function bindingFamilyLimits(
  plant: Plant,
  actor: Actor,
  heats: readonly SizedHeat[],
): Promise<(number | null)[]> {
  permit(actor, "READ_ORDERS");
  const shop = await openBook(plant);
  return heats.map((heat) => bindingLimit(shop, heat));
}

function bindingLimit({ families, furnaces }: Shop, heat: SizedHeat): number | null {
  const family = families.find(({ code }) => code === heat.family);
  const limitKg = family?.capacityKg;
  if (!family || !limitKg) return null;
  const used = furnaces.filter(({ code }) => code === heat.furnace || code === heat.with);
  const limitedGrams = sumBy(used, ({ capacityKg, reserveKg, reservePercent }) =>
    heatCapacityGrams(
      { capacityKg, reserveKg: reserveKg ?? 0, reservePercent: reservePercent ?? 0 },
      { code: family.code, grades: family.grades, capacityKg: limitKg },
    ),
  );
  // A heat of another size has a worn lining, or was made under another limit.
  const isBinding =
    used.some(({ capacityKg }) => capacityKg > limitKg) && toGrams(heat.capacityKg) === limitedGrams;
  return isBinding ? limitKg : null;
}
