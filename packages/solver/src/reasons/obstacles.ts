/** What keeps a line from being poured at all, whatever else is planned. */
import { figure, type CalendarDate, type Text } from "@heatplan/common";
import { flasksOf, moldGrams, toGrams } from "../problem/molds.ts";
import type { Family, OrderLine, Problem } from "../problem/problem.ts";
import {
  familiesByGrade,
  furnacesOn,
  heatCapacityGrams,
  mayMelt,
  type DayFurnace,
} from "../problem/shop-day.ts";
import { kilograms } from "../rules/violation.ts";

export const OBSTACLE_CODES = ["excluded", "no-family", "no-furnace", "too-heavy", "flask-stock"] as const;
export type ObstacleCode = (typeof OBSTACLE_CODES)[number];

export interface Obstacle {
  code: ObstacleCode;
  text: Text;
  /** What would help. */
  remedy: Text;
}

const EXCLUDED: Obstacle = {
  code: "excluded",
  text: { en: "It was excluded from this plan.", zh: "该订单行已从本计划中排除。" },
  remedy: { en: "Include the line again.", zh: "请重新纳入该订单行。" },
};

function noFamily({ grade }: OrderLine): Obstacle {
  return {
    code: "no-family",
    text: { en: `Grade ${grade} is in no family.`, zh: `牌号 ${grade} 不属于任何合金族。` },
    remedy: { en: `Add grade ${grade} to a family.`, zh: `请将牌号 ${grade} 加入一个合金族。` },
  };
}

function noFurnace({ code }: Family): Obstacle {
  return {
    code: "no-furnace",
    text: { en: `No furnace in service melts family ${code}.`, zh: `没有可熔炼合金族 ${code} 的在用熔炉。` },
    remedy: {
      en: `Give heats to a furnace that may melt ${code}.`,
      zh: `请为可熔炼 ${code} 的熔炉安排炉次。`,
    },
  };
}

function tooHeavy(grams: number, family: Family, capacityGrams: number): Obstacle {
  const [weight, capacity] = [grams, capacityGrams].map(kilograms);
  return {
    code: "too-heavy",
    text: {
      en: `One mold takes ${weight}, and the largest heat of family ${family.code} holds ${capacity}.`,
      zh: `一个铸型需 ${weight}，而合金族 ${family.code} 最大的炉次只能容纳 ${capacity}。`,
    },
    remedy: {
      en: `Check the poured weight, or provide a heat of at least ${weight}.`,
      zh: `请核对浇注重量，或提供容量不小于 ${weight} 的炉次。`,
    },
  };
}

function tooFewFlasks(code: string, needed: number, stock: number): Obstacle {
  return {
    code: "flask-stock",
    text: {
      en: `One mold needs ${figure(needed)} of flask ${code}, and the shop has ${figure(stock)}.`,
      zh: `一个铸型需要 ${figure(needed)} 个砂箱 ${code}，车间只有 ${figure(stock)} 个。`,
    },
    remedy: {
      en: `Get ${figure(needed - stock)} more of flask ${code}.`,
      zh: `请再添置 ${figure(needed - stock)} 个砂箱 ${code}。`,
    },
  };
}

/** 0 when no furnace can melt the family. */
function largestHeatGrams(family: Family, furnaces: readonly DayFurnace[]): number {
  return furnaces.reduce((largest, furnace) => {
    const capacity = heatCapacityGrams(furnace, family);
    const usable =
      furnace.heats > 0 && mayMelt(furnace, family.code) && capacity >= toGrams(furnace.minChargeKg);
    return usable ? Math.max(largest, capacity) : largest;
  }, 0);
}

/** Finds what keeps a line from being poured on every one of the dates. */
export function obstacleFinder(
  problem: Problem,
  dates: readonly CalendarDate[],
): (line: OrderLine) => Obstacle | undefined {
  const furnaces = dates.flatMap((date) => furnacesOn(problem, date));
  const excluded = new Set(problem.excluded);
  const families = familiesByGrade(problem);
  const largest = new Map(problem.families.map((family) => [family, largestHeatGrams(family, furnaces)]));
  const stocks = new Map(problem.flasks.map((flask) => [flask.code, flask.available]));
  return (line) => {
    if (excluded.has(line.id)) return EXCLUDED;
    const family = families.get(line.grade);
    if (!family) return noFamily(line);
    const capacityGrams = largest.get(family);
    if (!capacityGrams) return noFurnace(family);
    if (moldGrams(line) > capacityGrams) return tooHeavy(moldGrams(line), family, capacityGrams);
    for (const [code, needed] of flasksOf(line)) {
      const stock = stocks.get(code) ?? Infinity;
      if (needed > stock) return tooFewFlasks(code, needed, stock);
    }
    return undefined;
  };
}
