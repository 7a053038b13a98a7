import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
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
  },
  pieces: { en: "{count, plural, one {# piece} other {# pieces}}", zh: "{count, number} 件" },
});
