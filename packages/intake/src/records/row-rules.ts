/** Building blocks for the rules between cells and between rows. */
import { quote } from "@heatplan/common";
import type { Field } from "../layouts/fields.ts";
import { badValue } from "./read-cells.ts";
import type { RowError } from "./row-error.ts";
import type { CheckedRows, ReadRow } from "./rows.ts";

/** Sees the rows in order, and may remember the earlier ones. */
export type RowRule<Row> = (row: Row) => RowError | undefined;

export function applyRules<Row extends ReadRow>(
  rows: readonly Row[],
  rules: RowRule<Row>[],
): CheckedRows<Row> {
  const result: CheckedRows<Row> = { rows: [], errors: [] };
  for (const row of rows) {
    const error = rules.reduce<RowError | undefined>((found, rule) => found ?? rule(row), undefined);
    if (error) result.errors.push({ ...error, order: row.order });
    else result.rows.push(row);
  }
  return result;
}

/** No two rows have the same key. */
export function listedOnce<Row extends ReadRow>(
  field: Field,
  keyOf: (row: Row) => string | undefined,
): RowRule<Row> {
  const firstRows = new Map<string, number>();
  return (row) => {
    const key = keyOf(row);
    if (key === undefined) return undefined;
    const first = firstRows.get(key);
    if (first !== undefined) {
      return badValue(row.row, field, key, {
        en: `is already on row ${first}. Delete one of the two rows, or give each its own number.`,
        zh: `已在第 ${first} 行出现。请删除其中一行，或分别编号。`,
      });
    }
    firstRows.set(key, row.row);
    return undefined;
  };
}

/** Rows with the same `owner` give the same `field`, where they give it at all. */
export function sameThroughout(owner: "casting" | "customer" | "family", field: Field): RowRule<ReadRow> {
  const firsts = new Map<string, { row: number; value: NonNullable<ReadRow[Field]> }>();
  return (row) => {
    const [code, given] = [row[owner], row[field]];
    if (code === undefined || given === undefined) return undefined;
    const first = firsts.get(code);
    if (!first) return void firsts.set(code, { row: row.row, value: given });
    if (first.value === given) return undefined;
    const [value, firstValue] = [shown(given), shown(first.value)];
    if (firstValue === value) return undefined;
    return badValue(row.row, field, value, {
      en: `differs from ${quote(firstValue)}, which row ${first.row} gives for the same ${owner} ${quote(code)}. Make them equal.`,
      zh: `与第 ${first.row} 行为 ${quote(code)} 填写的 ${quote(firstValue)} 不同。请改为一致。`,
    });
  };
}

function shown(value: NonNullable<ReadRow[Field]>): string {
  if (!Array.isArray(value)) return typeof value === "object" ? JSON.stringify(value) : String(value);
  const parts = value.map((part) => (typeof part === "string" ? part : `${part.flask}:${part.count}`));
  return parts.sort().join(" + ");
}
