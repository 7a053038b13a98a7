import { figure, quote, type Text } from "@heatplan/common";
import { DATE_ORDER_LABELS } from "../cells/dates.ts";
import { isNotOpen } from "../cells/status.ts";
import type { Layout } from "./layout.ts";
import { isDoubtfulWeight } from "./match-headers.ts";

const MOST_LISTED = 8;

/** Everything that the reader decided by itself and that a clean file would not need. */
export function describeReading({
  sheet,
  encoding,
  headerRow,
  columns,
  dateOrder,
  ignoredRows,
  statuses,
}: Layout): Text[] {
  const rows = listed(ignoredRows);
  const converted = columns.flatMap(({ header, unit }) =>
    unit && (unit !== "kg" || isDoubtfulWeight(header))
      ? [{ en: `${quote(header)} in ${unit}`, zh: `${quote(header)} 的单位为 ${unit}` }]
      : [],
  );
  // A foundry's gross weight is the poured one, but an ERP's is the packed one.
  const gross = columns.find(({ field, header }) => field === "pouredKg" && /gross/i.test(header));
  const order = dateOrder && DATE_ORDER_LABELS[dateOrder];
  const notes: (Text | false | undefined)[] = [
    sheet !== undefined && { en: `sheet ${quote(sheet)}`, zh: `工作表 ${quote(sheet)}` },
    encoding !== undefined && encoding !== "utf-8" && { en: `encoding ${encoding}`, zh: `编码 ${encoding}` },
    headerRow > 1 && { en: `headers on row ${headerRow}`, zh: `表头在第 ${headerRow} 行` },
    order && { en: `dates ${order.en}`, zh: `日期顺序为${order.zh}` },
    columns.some(({ decimalMark }) => decimalMark === "comma") && {
      en: "decimal commas",
      zh: "小数点为逗号",
    },
    gross && { en: `${quote(gross.header)} as the poured weight`, zh: `${quote(gross.header)} 作为浇注重量` },
    ...converted,
    ...describeStatuses(statuses),
    rows !== "" && { en: `totals or notes left out on row ${rows}`, zh: `已略过第 ${rows} 行的合计或备注` },
  ];
  return notes.filter((note) => typeof note === "object");
}

function describeStatuses(statuses: Layout["statuses"]): (Text | false)[] {
  const [open = "", ended = ""] = [false, true].map((isEnded) => {
    const found = statuses.filter(([status]) => isNotOpen(status) === isEnded);
    return listed(found.map(([status, rows]) => `${quote(status)} (${figure(rows)})`));
  });
  return [
    open !== "" && { en: `status ${open} as open`, zh: `状态 ${open} 视为未结` },
    ended !== "" && { en: `status ${ended} as not open`, zh: `状态 ${ended} 视为无需生产` },
  ];
}

function listed(items: readonly (string | number)[]): string {
  return items.slice(0, MOST_LISTED).join(", ") + (items.length > MOST_LISTED ? " …" : "");
}
