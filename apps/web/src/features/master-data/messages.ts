import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  deleteQuestion: { en: "Delete {code}?", zh: "删除 {code}？" },
  deleteWarning: {
    en: "This cannot be undone. Released heats keep their own copy.",
    zh: "此操作无法撤销。已下达的炉次不受影响。",
  },
  deleted: { en: "Deleted {code}", zh: "已删除 {code}" },
  saved: { en: "Saved {code}", zh: "已保存 {code}" },
  codeHint: { en: "It cannot be changed later.", zh: "创建后不能修改。" },
  backlog: { en: "Open", zh: "待排" },
  lines: { en: "{lines, plural, one {# line} other {# lines}}", zh: "{lines, number} 行" },
});
