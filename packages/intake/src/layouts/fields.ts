/** Everything that a column can mean, and how its cells are read. */
import type { CalendarDate, Text } from "@heatplan/common";
import type { BadCell } from "../cells/bad-cell.ts";
import { type DateOrder, readDate } from "../cells/dates.ts";
import { type FlaskNeed, readFlasks } from "../cells/flasks.ts";
import { type DecimalMark, readCount, readShare, readWeight } from "../cells/numbers.ts";
import { type Credit, plainText, readCode, readCodeList, readCredit, readName } from "../cells/text.ts";
import { readQuantityUnit, type WeightUnit } from "../cells/units.ts";
import type { Cell } from "../grids/grid.ts";
import { LIMITS } from "../limits.ts";

/** What has been decided about a column before its cells are read. */
export interface ColumnFormat {
  decimalMark: DecimalMark;
  dateOrder: DateOrder;
  unit: WeightUnit;
}

export interface FieldType<Value> {
  type: "text" | "count" | "weight" | "share" | "date";
  read: (cell: Cell, format: ColumnFormat) => Value | BadCell;
}

const code: FieldType<string> = { type: "text", read: readCode };
/** Data tools write order and line numbers as 10.0, which must stay the line that it was. */
const serial = codeWithout(/(?<=^\d+)\.0$/);
const grade = codeWithout(/(?<=.)[.。]$/);
const name: FieldType<string> = { type: "text", read: readName };
const codes: FieldType<string[]> = { type: "text", read: readCodeList };
const credit: FieldType<Credit> = { type: "text", read: readCredit };
const quantityUnit: FieldType<string> = { type: "text", read: readQuantityUnit };
const flasks: FieldType<FlaskNeed[]> = { type: "text", read: readFlasks };
const date: FieldType<CalendarDate> = {
  type: "date",
  read: (cell, format) => readDate(cell, format.dateOrder),
};
const weight: FieldType<number> = {
  type: "weight",
  read: (cell, format) => readWeight(cell, format.decimalMark, format.unit),
};

function codeWithout(stray: RegExp): FieldType<string> {
  return { type: "text", read: (cell) => readCode(plainText(cell).replace(stray, "")) };
}

function count(least: number, most: number = LIMITS.pieces): FieldType<number> {
  return { type: "count", read: (cell, format) => readCount(cell, format.decimalMark, { least, most }) };
}

function share(allowsBarePercent: boolean): FieldType<number> {
  return { type: "share", read: (cell, format) => readShare(cell, format.decimalMark, allowsBarePercent) };
}

function field<Value>(type: FieldType<Value>, en: string, zh: string): FieldType<Value> & { label: Text } {
  return { ...type, label: { en, zh } };
}

export const FIELDS = {
  order: field(serial, "Order", "订单号"),
  line: field(serial, "Line", "行号"),
  quantity: field(count(0), "Quantity", "数量"),
  quantityUnit: field(quantityUnit, "Unit of measure", "计量单位"),
  delivered: field(count(0), "Delivered", "已交数量"),
  openQuantity: field(count(0), "Open quantity", "未交数量"),
  dueDate: field(date, "Due date", "交期"),
  status: field(name, "Status", "状态"),
  formerOrders: field(codes, "Amended from", "修订自"),
  priority: field(share(false), "Priority override", "指定优先级"),

  customer: field(code, "Customer", "客户"),
  customerName: field(name, "Customer name", "客户名称"),
  credit: field(credit, "Credit grade", "信用等级"),

  casting: field(code, "Casting", "铸件"),
  castingName: field(name, "Casting name", "铸件名称"),
  grade: field(grade, "Grade", "牌号"),
  pouredKg: field(weight, "Poured weight", "浇注重量"),
  netKg: field(weight, "Net weight", "净重"),
  yield: field(share(true), "Yield", "工艺出品率"),
  moldsPerDay: field(count(1), "Molds per day", "日造型能力"),
  cavities: field(count(1, 1000), "Cavities", "型腔数"),
  finishingDays: field(count(0, 365), "Finishing days", "清理天数"),
  flasks: field(flasks, "Flasks", "砂箱"),
  flasksPerMold: field(count(1, 99), "Flasks per mold", "每型砂箱数"),

  family: field(code, "Family", "合金族"),
  familyName: field(name, "Family name", "合金族名称"),
  capacityKg: field(weight, "Capacity", "容量"),
  grades: field(codes, "Grades", "牌号"),
  meltOrder: field(count(0, 10_000), "Melt order", "熔炼顺序"),

  flask: field(code, "Flask", "砂箱"),
  flaskName: field(name, "Flask name", "砂箱名称"),
  available: field(count(0), "Stock", "库存"),
  holdDays: field(count(0, 365), "Hold days", "占用天数"),

  furnace: field(code, "Furnace", "熔炉"),
  furnaceName: field(name, "Furnace name", "熔炉名称"),
  heatsPerDay: field(count(0, 100), "Heats per day", "每日炉次数"),
};

export type Field = keyof typeof FIELDS;

export type FieldValues = {
  [Name in Field]: (typeof FIELDS)[Name] extends FieldType<infer Value> ? Value : never;
};
