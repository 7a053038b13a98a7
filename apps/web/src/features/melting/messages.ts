import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  window: { en: "Window (%)", zh: "成分范围（%）" },
  meltGrade: { en: "Grade to melt", zh: "熔炼牌号" },
  melt: { en: "Melt {grade}.", zh: "按 {grade} 熔炼。" },
  clash: {
    en: "{element}: {minGrade} needs at least {min} %, and {maxGrade} allows at most {max} %.",
    zh: "{element}：{minGrade} 要求至少 {min}%，而 {maxGrade} 最多允许 {max}%。",
  },
  noWindow: { en: "No analysis meets all of its grades.", zh: "没有一种成分能同时满足其全部牌号。" },
  withoutLimits: { en: "No limits are known for {grades}.", zh: "{grades} 没有成分范围。" },
  unnamed: {
    en: "It mixes {grades}, and no grade to melt is named.",
    zh: "含有 {grades}，尚未指定熔炼牌号。",
  },
  wash: { en: "Wash", zh: "洗炉" },
  washHelp: {
    en: "It cleans the lining for {family}, and pours no molds.",
    zh: "为熔炼 {family} 清洗炉衬，不浇注铸型。",
  },
  familyLimit: {
    en: "The furnace holds more, but the family {family} is limited to {weight}.",
    zh: "熔炉还能装更多，但合金族 {family} 的单炉上限为 {weight}。",
  },
  tandem: { en: "Tandem", zh: "合浇" },
  tap: { en: "Tap {weight}.", zh: "出炉 {weight}。" },
  tapAndPig: { en: "Tap {weight}, and pig {pigged} of it.", zh: "出炉 {weight}，其中 {pigged} 铸锭。" },
  sheetFields: { en: "For the pour sheet", zh: "浇注单信息" },
  customerOrder: { en: "Customer’s order", zh: "客户订单号" },
  pourTemperature: { en: "Pouring temperature", zh: "浇注温度" },
  notes: { en: "Notes", zh: "备注" },
});
