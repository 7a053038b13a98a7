import { installedPath } from "@heatplan/common/node";
import { readFileSync } from "node:fs";
import type { TransactionSql } from "postgres";

export interface Column {
  name: string;
  type: string;
}

export interface OwnObjects {
  tables: string[];
  enums: string[];
  sequences: string[];
}

type Snapshot = Record<keyof OwnObjects, Record<string, { name: string }>>;

/** What is Heatplan's after so many migrations, by drizzle-kit's record. Others' tables are left alone. */
export function objectsAfter(migrationCount: number): OwnObjects {
  const file = installedPath("drizzle/meta", `${String(migrationCount - 1).padStart(4, "0")}_snapshot.json`);
  const snapshot = JSON.parse(readFileSync(file, "utf8")) as Snapshot;
  const names = (kind: keyof OwnObjects): string[] => Object.values(snapshot[kind]).map(({ name }) => name);
  return { tables: names("tables"), enums: names("enums"), sequences: names("sequences") };
}

/** The columns that hold values of their own; computed ones are left out. */
export async function storedColumns(tx: TransactionSql, table: string): Promise<Column[]> {
  return tx<Column[]>`
    select attname as name, format_type(atttypid, atttypmod) as type from pg_attribute
    where attrelid = ${quoteName(table)}::text::regclass and attnum > 0 and not attisdropped and attgenerated = ''
    order by attnum`;
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
