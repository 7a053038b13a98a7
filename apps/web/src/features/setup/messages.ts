import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Set up your plant", zh: "设置工厂" },
  description: {
    en: "Three steps to your first plan. Everything can be changed later.",
    zh: "三步完成第一个计划，所有设置以后都可以修改。",
  },
  steps: { en: "Steps", zh: "步骤" },
  step: {
    orders: { en: "Your orders", zh: "导入订单" },
    shop: { en: "Your melt shop", zh: "熔炼车间" },
    plan: { en: "First plan", zh: "第一个计划" },
  },
  done: { en: "Done", zh: "已完成" },
  noSheet: { en: "No sheet at hand? Add order lines one by one", zh: "手头没有表格？逐个添加订单行" },
  imported: { en: "In the order book:", zh: "已有订单：" },
  goal: { en: "What should the schedule aim for?", zh: "排程以什么为目标？" },
  recommended: { en: "{goal} (recommended)", zh: "{goal}（推荐）" },
  furnaceTitle: { en: "Your furnace", zh: "熔炉" },
  furnaceHelp: {
    en: "Start with the main one. Further furnaces can be added later.",
    zh: "先填写主力熔炉，其余的以后再添加。",
  },
  heaviest: { en: "Your heaviest mold takes {weight}.", zh: "最重的铸型需要 {weight}。" },
  small: { en: "Does the furnace hold only {capacity}?", zh: "熔炉容量只有 {capacity} 吗？" },
  smallHelp: {
    en: "Your heaviest mold takes {mold}. Lines with molds above {capacity} get no date until you add a larger furnace.",
    zh: "最重的铸型需要 {mold}。在添加更大的熔炉之前，铸型超过 {capacity} 的订单行不会有日期。",
  },
  smallKeep: { en: "Yes, keep it", zh: "是的，保留" },
  moldsPerDay: { en: "Molds per day from one pattern", zh: "每个模样的日造型能力" },
  moldsHint: {
    en: "Your sheet does not give this for {count, plural, one {# casting} other {# castings}}. Give a usual figure now, and correct single castings later.",
    zh: "表格中有 {count} 个铸件没有此项。先填一个常用值，以后再逐个修正。",
  },
  familiesTitle: { en: "Grades that may share a heat", zh: "可以同炉的牌号" },
  familiesHelp: {
    en: "Grades with the same family name are melted together. Near equivalents are proposed as one family; have your metallurgist check them.",
    zh: "合金族名称相同的牌号可同炉熔炼。相近牌号已建议归为一族，请由冶金工程师确认。",
  },
  familyOf: { en: "Family of {grade}", zh: "{grade} 的合金族" },
  sharesWith: { en: "Shares heats with", zh: "同炉牌号" },
  open: { en: "Open", zh: "待排" },
  finish: { en: "Save and continue", zh: "保存并继续" },
  ready: { en: "Your plant is ready to plan", zh: "可以开始排产了" },
  readyHelp: {
    en: "For plans that the shop can follow to the letter, also count your flasks and mark your holidays.",
    zh: "要让计划完全可执行，还请盘点砂箱数量并标记假日。",
  },
  plan: { en: "Plan the first day", zh: "编制第一天的计划" },
  flasks: { en: "Count flasks", zh: "盘点砂箱" },
  calendar: { en: "Open the calendar", zh: "打开日历" },
  needsData: {
    en: "{lines, plural, one {# line has} other {# lines have}} no grade, weight or molds per day yet",
    zh: "{lines, number} 个订单行还缺少牌号、重量或日造型能力",
  },
  needsDataHelp: {
    en: "They stay out of plans until their castings have them. Import a castings sheet, or fill them in one by one.",
    zh: "补全铸件数据之前，它们不会参与排产。可以导入铸件表，也可以逐个填写。",
  },
  importCastings: { en: "Import castings", zh: "导入铸件" },
  fillIn: { en: "Fill them in", zh: "逐个填写" },
});
