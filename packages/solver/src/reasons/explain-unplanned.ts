/** Why a day's plan leaves pieces of a line out: the first cause that applies, from the most lasting one down. */
import { figure, groupBy, required, type Text } from "@heatplan/common";
import { tallyDay, type DayTally, type HeatTally } from "../plan/day-tally.ts";
import type { Heat } from "../plan/plan.ts";
import { flasksOf, moldGrams } from "../problem/molds.ts";
import type { OrderLine, Problem } from "../problem/problem.ts";
import { familiesByGrade, isWorkingDay } from "../problem/shop-day.ts";
import { kilograms } from "../rules/violation.ts";
import { OBSTACLE_CODES, obstacleFinder } from "./obstacles.ts";

export const REASON_CODES = [
  ...OBSTACLE_CODES,
  "no-heats",
  "pattern-limit",
  "flasks-used",
  "family-not-melted",
  "outranked",
  "room-left",
] as const;
export type ReasonCode = (typeof REASON_CODES)[number];

export interface Reason {
  order: string;
  openPieces: number;
  plannedPieces: number;
  code: ReasonCode;
  text: Text;
}

type Cause = Pick<Reason, "code" | "text">;

function noHeats({ problem: { calendar, planDate }, furnaces }: DayTally): Cause | undefined {
  if (furnaces.some((furnace) => furnace.heats > 0)) return undefined;
  const text = isWorkingDay(calendar, planDate)
    ? { en: `There are no heats on ${planDate}.`, zh: `${planDate} 没有可用炉次。` }
    : { en: `${planDate} is not a working day.`, zh: `${planDate} 不是工作日。` };
  return { code: "no-heats", text };
}

function patternAtLimit(day: DayTally, { casting }: OrderLine): Cause | undefined {
  const molds = day.moldsByCasting.get(casting) ?? 0;
  const limit = day.patternsFree.get(casting) ?? Infinity;
  if (molds < limit) return undefined;
  return {
    code: "pattern-limit",
    text: {
      en: `The pattern of ${casting} is at its daily limit: ${figure(molds)} of ${figure(limit)} molds.`,
      zh: `${casting} 的模样已达每日上限：${figure(molds)} / ${figure(limit)} 个铸型。`,
    },
  };
}

function flasksUsedUp(day: DayTally, line: OrderLine): Cause | undefined {
  for (const [code, needed] of flasksOf(line)) {
    const used = day.flasksUsed.get(code) ?? 0;
    const free = day.flasksFree.get(code) ?? Infinity;
    if (used + needed <= free) continue;
    return {
      code: "flasks-used",
      text: {
        en: `Flask ${code} is used ${figure(used)} of ${figure(free)}, and one mold needs ${figure(needed)}.`,
        zh: `砂箱 ${code} 已用 ${figure(used)} / ${figure(free)} 个，一个铸型需要 ${figure(needed)} 个。`,
      },
    };
  }
  return undefined;
}

function familyNotMelted({ heats, furnaces }: DayTally, family: string): Cause {
  const possible = furnaces.reduce((sum, furnace) => sum + furnace.heats, 0);
  return {
    code: "family-not-melted",
    text: {
      en: `Family ${family} is not melted on this day: other families have ${heats.length} of ${possible} heats.`,
      zh: `当天不熔炼合金族 ${family}：${possible} 个炉次中有 ${heats.length} 个用于其他合金族。`,
    },
  };
}

function roomIn({ capacityGrams = 0, grams }: HeatTally): number {
  return Math.max(0, capacityGrams - grams);
}

function outrankedOrLeftOut(line: OrderLine, familyHeats: HeatTally[]): Cause {
  const roomiest = familyHeats.reduce((a, b) => (roomIn(b) > roomIn(a) ? b : a));
  const [room, weight] = [roomIn(roomiest), moldGrams(line)].map(kilograms);
  if (roomIn(roomiest) >= moldGrams(line)) {
    return {
      code: "room-left",
      text: {
        en: `It could be added: heat ${roomiest.index + 1} has ${room} free, and one mold takes ${weight}.`,
        zh: `可以加入：第 ${roomiest.index + 1} 炉还剩 ${room}，一个铸型需 ${weight}。`,
      },
    };
  }
  return {
    code: "outranked",
    text: {
      en: `Outranked: other lines fill the heats of family ${roomiest.heat.family} to within ${room}, and one mold takes ${weight}.`,
      zh: `被其他订单行优先占用：合金族 ${roomiest.heat.family} 的炉次最多只剩 ${room}，一个铸型需 ${weight}。`,
    },
  };
}

/** One reason for every line that is not fully planned, in the order of `problem.orders`. */
export function explainUnplanned(problem: Problem, heats: readonly Heat[]): Reason[] {
  const day = tallyDay(problem, heats);
  const obstacleOf = obstacleFinder(problem, [problem.planDate]);
  const families = familiesByGrade(problem);
  const heatsByFamily = groupBy(day.heats, (tally) => tally.heat.family);
  const idle = noHeats(day);

  function causeOf(line: OrderLine): Cause {
    const obstacle = obstacleOf(line);
    if (obstacle) return obstacle.code === "no-furnace" ? (idle ?? obstacle) : obstacle;
    const family = required(families.get(line.grade), "the family of a line with no obstacle").code;
    const familyHeats = heatsByFamily.get(family);
    if (!familyHeats) return familyNotMelted(day, family);
    return patternAtLimit(day, line) ?? flasksUsedUp(day, line) ?? outrankedOrLeftOut(line, familyHeats);
  }

  return problem.orders.flatMap((line) => {
    const plannedPieces = day.piecesByLine.get(line.id) ?? 0;
    if (plannedPieces >= line.quantity) return [];
    const { code, text } = causeOf(line);
    return [{ order: line.id, openPieces: line.quantity, plannedPieces, code, text }];
  });
}
