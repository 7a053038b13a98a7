import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Plant settings", zh: "工厂设置" },
  name: { en: "Plant name", zh: "工厂名称" },
  timeZone: { en: "Time zone", zh: "时区" },
  timeZoneHint: { en: "It decides when the plant's day turns.", zh: "用于确定工厂的“今天”。" },
});
