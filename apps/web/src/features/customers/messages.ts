import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Customers", zh: "客户" },
  description: {
    en: "A better credit grade raises the priority of a customer's lines.",
    zh: "信用等级越高，该客户订单行的优先级越高。",
  },
  add: { en: "Add a customer", zh: "添加客户" },
  search: { en: "Code or name", zh: "编码或名称" },
  creditHint: { en: "A is the best, E the worst.", zh: "A 最高，E 最低。" },
  managersOnly: { en: "Only a manager can change it.", zh: "只有经理可以修改。" },
  empty: { en: "No customers yet", zh: "还没有客户" },
  emptyHelp: {
    en: "They are added by themselves with their first order line.",
    zh: "录入或导入订单行时会自动添加客户。",
  },
});
