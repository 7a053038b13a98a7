/** Why a line is not finished sooner, and what would help. Customer service reads these: no word of priority. */
import { figure, type Text } from "@heatplan/common";
import type { ObstacleCode } from "../reasons/obstacles.ts";
import type { BoardLine } from "../schedule/board/parts.ts";
import type { Holdups } from "./holdups.ts";

export type DelayCode =
  ObstacleCode | "no-time" | "pattern" | "flask" | "heats" | "minimum-charge" | "room-left";

export interface Delay {
  code: DelayCode;
  text: Text;
  /** What would help. */
  remedy: Text;
}

const NO_TIME: Delay = {
  code: "no-time",
  text: { en: "No earlier working day is left to pour it on.", zh: "已没有更早的工作日可以浇注。" },
  remedy: {
    en: "Agree a later date with the customer, or shorten finishing.",
    zh: "请与客户商定新的交期，或缩短清理加工时间。",
  },
};

const ROOM_LEFT: Delay = {
  code: "room-left",
  text: {
    en: "An earlier heat has room for it, but the schedule does not use that room.",
    zh: "更早的炉次尚有余量，但当前排程未使用。",
  },
  remedy: { en: "Ask a planner to pin it to an earlier day.", zh: "请计划员将其锁定到更早的日期。" },
};

function byPattern({ order: { casting }, molds, moldsPerDay }: BoardLine): Delay {
  const [needed, daily] = [molds, moldsPerDay].map(figure);
  const isShared = molds <= moldsPerDay;
  return {
    code: "pattern",
    text: isShared
      ? {
          en: `Other lines take the pattern of ${casting}, whose daily limit of molds is ${daily}.`,
          zh: `${casting} 的模样每天最多造 ${daily} 个铸型，已被其他订单行占用。`,
        }
      : {
          en: `It needs ${needed} molds, and the pattern of ${casting} makes ${daily} a day.`,
          zh: `共需 ${needed} 个铸型，而 ${casting} 的模样每天只能造 ${daily} 个。`,
        },
    remedy: {
      en: `A second pattern for ${casting}, or more molds a day.`,
      zh: `为 ${casting} 增加一套模样，或提高日造型能力。`,
    },
  };
}

function byFlask(code: string, share: Text): Delay {
  return {
    code: "flask",
    text: { en: `Flask ${code} is used up ${share.en}.`, zh: `${share.zh}砂箱 ${code} 已用完。` },
    remedy: { en: `More of flask ${code}, or a shorter hold.`, zh: `增加砂箱 ${code}，或缩短其占用天数。` },
  };
}

function byHeats(family: string, share: Text): Delay {
  return {
    code: "heats",
    text: {
      en: `Family ${family} is not melted, or its heats are full, ${share.en}.`,
      zh: `${share.zh}合金族 ${family} 未安排熔炼或炉次已满。`,
    },
    remedy: {
      en: `An extra heat of family ${family}, or an extra working day.`,
      zh: `为合金族 ${family} 加开一炉，或增加一个工作日。`,
    },
  };
}

function byMinimumCharge(family: string, share: Text): Delay {
  return {
    code: "minimum-charge",
    text: {
      en: `Too little of family ${family} can be molded to reach a furnace's minimum charge ${share.en}.`,
      zh: `${share.zh}合金族 ${family} 可造型的重量达不到熔炉的最小装炉量。`,
    },
    remedy: {
      en: `More orders of family ${family}, or a lower minimum charge.`,
      zh: `增加合金族 ${family} 的订单，或降低最小装炉量。`,
    },
  };
}

function shareOfDays(days: number, workingDays: number, isFinished: boolean): Text {
  const span = isFinished
    ? { en: "before its last pour", zh: "最后一次浇注之前" }
    : { en: "in the schedule", zh: "排程内" };
  if (days === workingDays) return { en: `on every working day ${span.en}`, zh: `${span.zh}的每个工作日，` };
  return {
    en: `on ${days} of the ${workingDays} working days ${span.en}`,
    zh: `${span.zh}的 ${workingDays} 个工作日中，有 ${days} 天`,
  };
}

/** Judges by the days before `end`: that of the line's last pour, or the day after the schedule. */
export function delayOf(holdups: Holdups, line: BoardLine, end: number): Delay {
  const { holdup, days, workingDays } = holdups.before(line, end);
  const family = line.family.family.code;
  const share = shareOfDays(days, workingDays, line.unplaced === 0);
  switch (holdup) {
    case undefined:
      return workingDays === 0 ? NO_TIME : ROOM_LEFT;
    case "pattern":
      return byPattern(line);
    case "heats":
      return byHeats(family, share);
    case "minimum-charge":
      return byMinimumCharge(family, share);
    default:
      return byFlask(holdup.code, share);
  }
}
