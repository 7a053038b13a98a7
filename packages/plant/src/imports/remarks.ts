/** What an import does that its counts do not show. */
import { figure, quote, type Text } from "@heatplan/common";

export const REMARKS = {
  creditKept: {
    en: "Only a manager may change a credit grade, so these customers keep theirs",
    zh: "只有经理可以修改信用等级，以下客户的等级保持不变",
  },
  priorityKept: {
    en: "Only a manager may override a priority, so these lines keep theirs",
    zh: "只有经理可以指定优先级，以下订单行的优先级保持不变",
  },
  statusKept: {
    en: "These lines are held or cancelled in Heatplan, and stay so",
    zh: "以下订单行已在 Heatplan 中暂停或取消，状态保持不变",
  },
  needsCastingData: {
    en: "These castings lack a grade, a poured weight or molds per day. Their lines are kept as “needs casting data”",
    zh: "以下铸件缺少牌号、浇注重量或日造型能力，其订单行将保留并标为“缺少铸件数据”",
  },
  gradeInNoFamily: {
    en: "These grades are in no family, and cannot be planned until they are",
    zh: "以下牌号不属于任何合金族，归入合金族后才能排产",
  },
  flaskUncounted: {
    en: "These flasks are new, and limit nothing until their stock is given",
    zh: "以下砂箱是新增的，填写库存之前不构成限制",
  },
  closedWithReleased: {
    en: "These closed lines have pieces in released heats. Those heats stay, unless someone withdraws them",
    zh: "以下被关闭的订单行在已下达的炉次中仍有铸件。除非撤回，这些炉次保持不变",
  },
  fewerThanMade: {
    en: "These lines now ask for fewer pieces than are poured or released",
    zh: "以下订单行的订购数量现已少于已浇注或已下达的件数",
  },
  movedWithHeats: {
    en: "These lines have a new due date, and keep their poured and released pieces. If a row is a new call-off instead, add a “Line” column with a number for each",
    zh: "以下订单行的交期已变，其已浇注和已下达的件数保持不变。如果某行其实是新的分批交货，请增加“行号”列分别编号",
  },
  takenAsNewCallOff: {
    en: "These orders get a further line for a casting, while an earlier line for it is not in the file. If only that line's date has moved, change it in Heatplan first",
    zh: "以下订单新增了某铸件的一行，而该铸件原有的一行不在文件中。如果只是原有行的交期变了，请先在 Heatplan 中修改",
  },
  notClosedForErrors: {
    en: "These lines are missing but stay open, because a row with an error may be theirs",
    zh: "以下订单行未出现，但可能对应有错误的行，因此不予关闭",
  },
  notClosedForNoRows: {
    en: "These lines stay open, because an order book with no lines at all is more likely a failed export",
    zh: "完全没有订单行的订单簿多半是导出失败，因此以下订单行不予关闭",
  },
} satisfies Record<string, Text>;

const LISTED_CODES = 5;

export function wordRemark(about: Text, codes: ReadonlySet<string>): Text {
  const listed = [...codes].slice(0, LISTED_CODES).map(quote).join(", ");
  if (codes.size <= LISTED_CODES) return { en: `${about.en}: ${listed}.`, zh: `${about.zh}：${listed}。` };
  const more = figure(codes.size - LISTED_CODES);
  return { en: `${about.en}: ${listed} and ${more} more.`, zh: `${about.zh}：${listed}，另有 ${more} 个。` };
}
