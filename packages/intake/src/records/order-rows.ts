import { addTo, required } from "@heatplan/common";
import { pouredCoversNet, withCastingData } from "./casting-data.ts";
import { badValue } from "./read-cells.ts";
import type { RowError } from "./row-error.ts";
import { applyRules, listedOnce, type RowRule, sameThroughout } from "./row-rules.ts";
import type { CheckedRows, OrderRow, ReadRow } from "./rows.ts";

export function checkOrderRows(read: ReadRow[]): CheckedRows<OrderRow> {
  const linesSoFar = new Map<string, number>();
  const rows = read.map((row) => {
    const order = required(row.order, "a checked row's order");
    const id =
      row.line === undefined ? unnumberedId(order, addTo(linesSoFar, order, 1)) : `${order}-${row.line}`;
    const { openQuantity, ...given } = withCastingData(row);
    const dueDate = required(row.dueDate, "a checked row's due date");
    return Object.assign(given, quantities(row), { id, order, dueDate });
  });
  return applyRules<OrderRow>(rows, [
    pouredCoversNet,
    poursNotTooSoon,
    notPastedTwice(),
    listedOnce("order", (row) => row.id),
    sameThroughout("casting", "moldsPerDay"),
    sameThroughout("casting", "cavities"),
  ]);
}

/** The id of an order's first, second … line, where the source has no line numbers. */
export function unnumberedId(order: string, position: number): string {
  return position === 1 ? order : `${order}/${position}`;
}

function quantities(row: ReadRow): Pick<OrderRow, "quantity" | "delivered" | "isOpenQuantity"> {
  const { quantity, delivered, openQuantity } = row;
  if (openQuantity === undefined) return { quantity: required(quantity, "a checked row's quantity") };
  if (quantity !== undefined) return { quantity, delivered: Math.max(0, quantity - openQuantity) };
  if (delivered !== undefined) return { quantity: openQuantity + delivered };
  return { quantity: openQuantity, isOpenQuantity: true };
}

function poursNotTooSoon({ row, notBefore, pourOn }: OrderRow): RowError | undefined {
  if (notBefore === undefined || pourOn === undefined || pourOn >= notBefore) return undefined;
  return badValue(row, "pourOn", pourOn, {
    en: `is earlier than "Not before", ${notBefore}. Change one of the two.`,
    zh: `早于“最早浇注日” ${notBefore}。请修改其中之一。`,
  });
}

/** Without line numbers, a row that repeats another in everything cannot be told from a slip. */
function notPastedTwice(): RowRule<OrderRow> {
  const firstRows = new Map<string, number>();
  return ({ row, line, order, casting, grade, quantity, dueDate }) => {
    if (line !== undefined) return undefined;
    const key = [order, casting, grade, quantity, dueDate].join("\n");
    const first = firstRows.get(key) ?? row;
    firstRows.set(key, first);
    if (first === row) return undefined;
    return badValue(row, "order", order, {
      en: `is a duplicate of row ${first}, with the same casting, quantity and due date. Delete one, or add a "Line" column with a number for each.`,
      zh: `与第 ${first} 行重复：铸件、数量和交期都相同。请删除一行，或增加“行号”列分别编号。`,
    });
  };
}
