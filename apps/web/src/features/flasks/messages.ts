import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Flasks", zh: "砂箱" },
  description: {
    en: "A day's molds use no more flasks of a type than the shop has.",
    zh: "每天造型所用的各类砂箱不能超过现有数量。",
  },
  add: { en: "Add a flask", zh: "添加砂箱" },
  available: { en: "Flasks available", zh: "砂箱数量" },
  availableHint: { en: "Left empty, this flask limits nothing.", zh: "留空则不受数量限制。" },
  notCounted: { en: "Not counted", zh: "未盘点" },
  holdDays: { en: "Days held after pouring", zh: "浇注后占用天数" },
  holdDaysHint: { en: "With 0 it is free again the next day.", zh: "填 0 表示次日即可再用。" },
  empty: { en: "No flasks yet", zh: "还没有砂箱" },
  emptyHelp: {
    en: "Add the types that can run short, then name them on their castings.",
    zh: "先添加可能不够用的砂箱类型，再在铸件上指定。",
  },
});
