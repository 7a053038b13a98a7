import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  title: { en: "Calendar", zh: "日历" },
  description: {
    en: "Heats are planned on working days only. Choose a day to make it a holiday or an extra day.",
    zh: "只在工作日安排炉次。点击日期可设为假日或加班日。",
  },
  week: { en: "The usual week", zh: "常规工作周" },
  workingDays: { en: "Working days", zh: "工作日" },
  promiseDays: { en: "Days that a quoted date is held", zh: "承诺日期的保留天数" },
  promiseHint: {
    en: "Working days. Without an order by then, its room is freed.",
    zh: "按工作日计。届时仍无订单，即释放产能。",
  },
  frozenDays: { en: "Frozen days", zh: "冻结天数" },
  frozenHint: {
    en: "Working days ahead that change only when they must, or when a planner says so.",
    zh: "排程只在必要时或计划员要求时，才更改接下来的这些工作日。",
  },
  previousMonth: { en: "Previous month", zh: "上个月" },
  nextMonth: { en: "Next month", zh: "下个月" },
  thisMonth: { en: "This month", zh: "本月" },
  coming: { en: "Coming exceptions", zh: "即将到来的例外日" },
  noneComing: { en: "No holidays or extra days lie ahead.", zh: "之后没有假日或加班日。" },
  kind: {
    working: { en: "Working day", zh: "工作日" },
    off: { en: "Day off", zh: "休息日" },
    holiday: { en: "Holiday", zh: "假日" },
    extra: { en: "Extra day", zh: "加班日" },
  },
  thisDayIs: { en: "This day is", zh: "设为" },
  usual: { en: "As in the usual week", zh: "按常规工作周" },
  to: { en: "The same until", zh: "持续至" },
});
