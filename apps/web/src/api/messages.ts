import { defineMessages } from "../i18n/messages.ts";

export const messages = defineMessages({
  noAnswer: {
    en: "The server did not answer. When it is back, check whether this was saved and try again.",
    zh: "服务器没有响应。恢复后请先确认是否已保存，再重试。",
  },
});
