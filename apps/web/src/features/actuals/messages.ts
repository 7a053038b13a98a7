import { defineMessages } from "../../i18n/messages.ts";

export const messages = defineMessages({
  scrapReason: {
    MISRUN: { en: "Misrun or cold shut", zh: "浇不足或冷隔" },
    SHRINKAGE: { en: "Shrinkage", zh: "缩孔缩松" },
    GAS: { en: "Gas holes", zh: "气孔" },
    INCLUSION: { en: "Sand or slag", zh: "夹砂夹渣" },
    CRACK: { en: "Crack", zh: "裂纹" },
    MOLD: { en: "Mold or core fault", zh: "铸型或砂芯缺陷" },
    DIMENSIONS: { en: "Dimensions", zh: "尺寸超差" },
    CHEMISTRY: { en: "Chemistry", zh: "成分不合格" },
    PROPERTIES: { en: "Mechanical properties", zh: "力学性能不合格" },
    OTHER: { en: "Other", zh: "其他" },
    NONE: { en: "No reason given", zh: "未填写原因" },
  },
  causeOf: { en: "Cause {position} of the scrap of {line}", zh: "{line} 的废品原因 {position}" },
  causePieces: { en: "Pieces with cause {position} of {line}", zh: "{line} 废品原因 {position} 的件数" },

  pouredOn: { en: "Poured on", zh: "浇注日期" },
  tapped: { en: "Tapped", zh: "出炉重量" },
  pigged: { en: "Pigged", zh: "铸锭重量" },
  piggedOfIt: { en: "{weight} pigged", zh: "其中铸锭 {weight}" },
  plannedFor: { en: "planned for {date}", zh: "原定 {date}" },

  addMolds: { en: "Add a mold", zh: "追加铸型" },
  addMoldsHelp: {
    en: "A mold that was poured beyond the plan. If it was released in another heat, name that heat, and it leaves it.",
    zh: "计划之外浇注的铸型。如果它原属其他炉次，请填写该炉号，它将从该炉次中移出。",
  },
  molds: { en: "Molds", zh: "铸型数" },
  fromHeat: { en: "From heat", zh: "来源炉号" },
  noSuchLine: { en: "There is no such order line.", zh: "没有这个订单行。" },
  added: { en: "{count, plural, one {# mold} other {# molds}} added", zh: "追加 {count} 个铸型" },
  addedFrom: {
    en: "{count, plural, one {# mold} other {# molds}} from heat {number}",
    zh: "{count} 个铸型来自炉次 {number}",
  },
  removeAdded: { en: "Remove: {what}", zh: "移除：{what}" },
  given: {
    en: "{count, plural, one {# mold} other {# molds}} poured in another heat",
    zh: "{count} 个铸型由其他炉次浇注",
  },

  fail: { en: "Report a failure", zh: "报告炉次失败" },
  failed: { en: "Failed", zh: "失败" },
  isFailed: { en: "It was melted, and gave no good piece", zh: "已熔炼，但没有合格件" },
  failHelp: {
    en: "Enter as scrap whatever was poured. All of its pieces are open again. A heat that was never melted is withdrawn instead.",
    zh: "已浇注的铸件请记为废品，全部铸件将恢复为待排。未熔炼的炉次请改用撤回。",
  },
  failedBy: { en: "Reported as failed by {name}", zh: "{name} 报告失败" },
  washed: { en: "Washed", zh: "已洗炉" },
  washedFor: { en: "Washed: heat {number}", zh: "已洗炉：炉次 {number}" },

  moveTitle: { en: "Move heat {number}", zh: "调整炉次 {number}" },
  moveHelp: {
    en: "It keeps its number and its molds, and gets a wash where the lining needs one. Print its sheet again.",
    zh: "炉号和铸型不变；炉衬需要时会自动增加洗炉。请重新打印浇注单。",
  },
  secondFurnace: { en: "Second furnace", zh: "合浇熔炉" },
  turn: { en: "Sequence", zh: "炉序" },
  turnHint: {
    en: "It goes before the heat that has it now. Left empty: by the melt order.",
    zh: "排在现有该炉序的炉次之前；留空则按熔炼顺序排入。",
  },
  beyondLimits: { en: "Move it all the same", zh: "仍然调整" },
  moved: { en: "Heat {number} is moved", zh: "炉次 {number} 已调整" },

  nameGrade: { en: "Name the grade to melt", zh: "指定熔炼牌号" },
  nameGradeHelp: {
    en: "The pour sheet of heat {number} prints it.",
    zh: "将打印在炉次 {number} 的浇注单上。",
  },
  noGrade: { en: "None named", zh: "未指定" },
  addWash: { en: "Add a wash before it", zh: "在其前增加洗炉" },
  washAdded: { en: "A wash is released before heat {number}", zh: "已在炉次 {number} 之前下达洗炉" },
});
