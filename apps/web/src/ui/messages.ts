import { defineMessages } from "../i18n/messages.ts";

export const messages = defineMessages({
  loading: { en: "Loading", zh: "加载中" },
  tryAgain: { en: "Try again", zh: "重试" },
  failed: { en: "This could not be loaded", zh: "无法加载" },
  noAnswer: {
    en: "The server does not answer. This page will fill in by itself when it is back.",
    zh: "服务器没有响应。恢复后本页会自动加载。",
  },
  forbidden: { en: "Your role cannot open this page", zh: "您的角色无权打开此页面" },
  forbiddenHelp: { en: "Ask an admin if you need it for your work.", zh: "如工作需要，请联系管理员。" },
  number: {
    unreadable: {
      en: "“{text}” is not a clear number. Write it as 1375 or 1.375, without commas.",
      zh: "无法确定“{text}”的数值。请不要使用逗号，例如 1375 或 1.375。",
    },
    whole: { en: "Give a whole number.", zh: "请填写整数。" },
    atLeast: { en: "Give at least {min, number}.", zh: "数值须不小于 {min, number}。" },
    atMost: { en: "Give at most {max, number}.", zh: "数值须不大于 {max, number}。" },
  },
  optional: { en: "optional", zh: "选填" },
  conflict: {
    en: "What you typed is kept, and the other fields show the newer values. Save again to apply it.",
    zh: "您输入的内容已保留，其余字段已更新为最新值。再次保存即可应用。",
  },
  nothingFound: { en: "Nothing found", zh: "没有匹配的结果" },
  nothingFoundHelp: { en: "Try fewer words or another filter.", zh: "请减少关键词或更换筛选条件。" },
  range: {
    en: "{from, number}–{to, number} of {total, number}",
    zh: "第 {from, number}–{to, number} 条，共 {total, number} 条",
  },
  previousPage: { en: "Previous page", zh: "上一页" },
  nextPage: { en: "Next page", zh: "下一页" },
  actionsFor: { en: "Actions for {name}", zh: "{name} 的操作" },
  firstDay: { en: "First day", zh: "开始日期" },
  lastDay: { en: "Last day", zh: "结束日期" },
  noFamily: { en: "No family", zh: "无合金族" },
  fill: { en: "{used} of {capacity}", zh: "{used}，容量 {capacity}" },
  override: { en: "Set by a manager", zh: "经理指定" },
  notifications: { en: "Notifications", zh: "通知" },
});
