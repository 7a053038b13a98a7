import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  changes: {
    title: { en: "Ready dates that would move", zh: "将变动的完工日期" },
    none: { en: "No ready date moves.", zh: "完工日期均不变。" },
    moves: {
      en: "{later, plural, =0 {No date moves} one {# date moves} other {# dates move}} later{earlier, plural, =0 {} one {; # moves earlier} other {; # move earlier}}.",
      zh: "{later} 个日期推迟，{earlier} 个提前。",
    },
    turns: {
      en: "{late, plural, =0 {No line becomes} one {# line becomes} other {# lines become}} late{onTime, plural, =0 {} other {, and # on time}}.",
      zh: "{late} 个订单行将变为延期，{onTime} 个变为准时。",
    },
    before: { en: "Ready now", zh: "现完工日" },
    after: { en: "Ready then", zh: "新完工日" },
    change: { en: "Change", zh: "变化" },
    heldDate: { en: "A held date", zh: "保留的日期" },
    noDate: { en: "No date", zh: "无日期" },
    later: { en: "Later", zh: "推迟" },
    earlier: { en: "Earlier", zh: "提前" },
    newlyLate: { en: "Becomes late", zh: "变为延期" },
    newlyOnTime: { en: "Now on time", zh: "变为准时" },
    more: { en: "And {count, number} more.", zh: "另有 {count, number} 个。" },
  },
  computed: { en: "Forecast computed {instant}", zh: "预测计算于 {instant}" },
  first: { en: "The first forecast is being computed", zh: "正在计算首次预测" },
  updating: { en: "A newer one is on its way", zh: "正在更新" },
  failed: { en: "The last update failed and will be tried again", zh: "上次更新失败，稍后将自动重试" },
  wouldHelp: { en: "What would help:", zh: "建议：" },
  standing: {
    POURED: { en: "Poured", zh: "已浇注" },
    RELEASED: { en: "Released", zh: "已下达" },
    FORECAST: { en: "Forecast", zh: "预测" },
  },
  view: {
    SLIPPED: { en: "Slipped", zh: "已推迟" },
    LATE: { en: "Late", zh: "延期" },
    UNDATED: { en: "No date", zh: "暂无日期" },
    MISSED: { en: "Promise missed", zh: "承诺未兑现" },
  },
  pieces: { en: "{count, plural, one {# piece} other {# pieces}}", zh: "{count, number} 件" },
});
