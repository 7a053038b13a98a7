import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Weights", zh: "权重" },
  description: {
    en: "What decides which order lines come first. Saved values apply to every later plan and to the forecast.",
    zh: "决定哪些订单行优先。保存后适用于之后的所有计划和预测。",
  },
  weightsHint: {
    en: "They always add up to 100%. The one that you set last stays as it is.",
    zh: "三项之和始终为 100%，上一次调整的那一项保持不变。",
  },
  meaning: {
    urgency: { en: "Lines that are due sooner", zh: "交期更近的订单行" },
    credit: { en: "Customers with a better credit grade", zh: "信用等级更高的客户" },
    load: { en: "Castings that need many molding days", zh: "造型所需天数更多的铸件" },
  },
  goal: { en: "Goal", zh: "目标" },
  goals: {
    PRIORITY: { en: "Highest priority first", zh: "优先级优先" },
    ON_TIME: { en: "Keep due dates", zh: "保交期" },
  },
  goalHints: {
    PRIORITY: {
      en: "Each day pours the most priority that fits. Light parts and rare alloys can wait long.",
      zh: "每天尽量多浇注高优先级的订单。轻小件和少见合金可能久等。",
    },
    ON_TIME: {
      en: "Fewer late lines, at the price of some tonnage.",
      zh: "延期订单行更少，但浇注吨位会有所下降。",
    },
  },
  cap: { en: "Urgency cap", zh: "紧急度上限" },
  days: { en: "days", zh: "天" },
  capHint: {
    en: "A due date further off than this, ahead or past, counts as this far. One distant order then cannot flatten the rest.",
    zh: "距交期（或已逾期）超过此天数的按此天数计，以免个别远期订单抹平其余订单的差别。",
  },
  capOf: { en: "Cap {days, plural, one {# day} other {# days}}", zh: "上限 {days} 天" },
  noCap: { en: "No cap", zh: "无上限" },
  discard: { en: "Discard changes", zh: "放弃修改" },
  saved: { en: "Saved. The next plan uses these values.", zh: "已保存，下一个计划将使用这些设置。" },
  ranking: { en: "The top of the ranking", zh: "排名靠前的订单行" },
  unchanged: {
    en: "As it stands. Move a weight to see what would change.",
    zh: "当前排名。拖动权重即可预览变化。",
  },
  moved: {
    en: "Not saved yet: {moved, number} of {total, number} lines would change place, and {entered, number} would be new here.",
    zh: "尚未保存：{total, number} 行中有 {moved, number} 行名次改变，{entered, number} 行新进入前列。",
  },
  dropped: { en: "Would drop out", zh: "将退出前列" },
  change: { en: "Change", zh: "变化" },
  up: { en: "Up {places, number}", zh: "上升 {places, number} 位" },
  down: { en: "Down {places, number}", zh: "下降 {places, number} 位" },
  noLines: { en: "There are no open lines to rank", zh: "没有可排名的订单行" },
  history: { en: "History", zh: "修改记录" },
  when: { en: "When", zh: "时间" },
  who: { en: "Who", zh: "操作人" },
  before: { en: "From", zh: "修改前" },
  after: { en: "To", zh: "修改后" },
  tryEarlier: { en: "Try the earlier values", zh: "试用修改前的设置" },
  noHistory: { en: "Nobody has changed them yet", zh: "还没有修改记录" },
});
