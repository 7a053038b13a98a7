import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Promise a date", zh: "交期承诺" },
  description: {
    en: "The earliest date for a new order that makes no other order late. Asking reserves nothing.",
    zh: "在不使其他订单延期的前提下，新订单最早可完工的日期。查询不会占用产能。",
  },
  castingHint: { en: "Code or name", zh: "编码或名称" },
  gradeHint: { en: "As the casting", zh: "同铸件牌号" },
  ask: { en: "Find the date", zh: "查询日期" },
  asked: {
    en: "{count, plural, one {# piece} other {# pieces}} of {casting}",
    zh: "{casting}，{count, number} 件",
  },
  ready: { en: "Ready by {date}", zh: "可于 {date} 完工" },
  noDate: { en: "No date can be promised", zh: "无法承诺日期" },
  lastPour: { en: "Last pour", zh: "最后浇注日" },
  finishing: { en: "Finishing", zh: "清理加工" },
  fromToday: { en: "From today", zh: "距今" },
  days: { en: "{days, plural, one {# day} other {# days}}", zh: "{days, number} 天" },
  limit: { en: "What limits it", zh: "限制因素" },
  toHold: {
    en: "To hold this date, enter the order and have a planner pin these pours. Otherwise it takes its turn like any other order, which can be later.",
    zh: "如需保证此日期，请录入订单并请计划员锁定这些浇注。否则它将与其他订单一样排队，日期可能更晚。",
  },
  pours: { en: "Where it would fit", zh: "可安排的浇注日" },
});
