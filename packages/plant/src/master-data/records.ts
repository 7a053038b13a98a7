/** What all master data shares: a code that matches in any letter case, a version, and an audit trail. */
import { quote, type Text } from "@heatplan/common";
import { castings, customers, families, flasks, furnaces } from "@heatplan/db";
import { desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import type { AuditSubject } from "../core/audit.ts";
import type { Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { refuse, refuseMissing, requireVersion } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";

type CodedTable = typeof castings | typeof customers | typeof families | typeof flasks | typeof furnaces;

interface Kind<Table extends CodedTable = CodedTable> {
  table: Table;
  subject: AuditSubject;
  what: Text;
}

export const CASTING = {
  table: castings,
  subject: "casting",
  what: { en: "casting", zh: "铸件" },
} satisfies Kind;
export const CUSTOMER = {
  table: customers,
  subject: "customer",
  what: { en: "customer", zh: "客户" },
} satisfies Kind;
export const FAMILY = {
  table: families,
  subject: "family",
  what: { en: "family", zh: "合金族" },
} satisfies Kind;
export const FLASK = { table: flasks, subject: "flask", what: { en: "flask", zh: "砂箱" } } satisfies Kind;
export const FURNACE = {
  table: furnaces,
  subject: "furnace",
  what: { en: "furnace", zh: "熔炉" },
} satisfies Kind;

/** Names the record that an edit was made from. */
export const recordKey = z.object({ code: fields.code, version: z.int() });
export type RecordKey = z.output<typeof recordKey>;

/** Input as the API hands it over: any field may be left out or null, and `validate` says which must not. */
export type Unchecked<Schema extends z.ZodType> = { [Field in keyof z.input<Schema>]?: unknown };

export async function findRecord<Table extends CodedTable>(
  reader: Reader,
  kind: Kind<Table>,
  code: string,
): Promise<Table["$inferSelect"] | undefined> {
  const table: CodedTable = kind.table;
  const [row] = await reader
    .select()
    .from(table)
    .where(sql`lower(${table.code}) = lower(${code})`)
    .orderBy(desc(eq(table.code, code)))
    .limit(1);
  return row;
}

export async function requireRecord<Table extends CodedTable>(
  reader: Reader,
  kind: Kind<Table>,
  code: string,
  field: string,
): Promise<Table["$inferSelect"]> {
  return (await findRecord(reader, kind, code)) ?? refuseMissing(kind.what, code, field);
}

/** The record, if nobody has changed it since the caller read it. */
export async function recordToEdit<Table extends CodedTable>(
  reader: Reader,
  kind: Kind<Table>,
  { code, version }: RecordKey,
): Promise<Table["$inferSelect"]> {
  const record = await requireRecord(reader, kind, code, "code");
  requireVersion(record, version);
  return record;
}

/** `values` may hold fields that live in other tables, such as a family's grades; they go to the audit log alone. */
export async function insertRecord<Table extends CodedTable>(
  { tx, audit, touch }: Change,
  kind: Kind<Table>,
  values: Table["$inferInsert"],
): Promise<Table["$inferSelect"]> {
  const taken = await findRecord(tx, kind, values.code);
  if (taken) {
    const text = {
      en: `The ${kind.what.en} ${quote(taken.code)} exists already. Edit that one, or choose another code.`,
      zh: `${kind.what.zh} ${quote(taken.code)} 已存在。请编辑该记录，或换一个编码。`,
    };
    refuse("DUPLICATE", text, "code");
  }
  await tx.insert<CodedTable>(kind.table).values(values);
  const record = await requireRecord(tx, kind, values.code, "code");
  audit({ subject: kind.subject, key: record.code, action: "create", after: { ...values, ...record } });
  touch("MASTER_DATA");
  return record;
}

/** The record with the edits that were given; one that is undefined changes nothing. */
export function edited<Record extends object>(record: Record, edits: Partial<NoInfer<Record>>): Record {
  return {
    ...record,
    ...Object.fromEntries(Object.entries(edits).filter(([, value]) => value !== undefined)),
  };
}

export async function updateRecord<Table extends CodedTable, Record extends Table["$inferSelect"]>(
  { tx, audit, touch }: Change,
  kind: Kind<Table>,
  before: Record,
  edits: Partial<NoInfer<Record>>,
): Promise<Record> {
  const table: CodedTable = kind.table;
  const after = { ...edited(before, edits), code: before.code, version: before.version + 1 };
  await tx.update(table).set(after).where(eq(table.code, before.code));
  audit({ subject: kind.subject, key: before.code, action: "update", before, after });
  touch("MASTER_DATA");
  return after;
}

/** `usedBy` names the records that still depend on this one; with any, it stays. */
export async function deleteRecord(
  { tx, audit, touch }: Change,
  { table, subject, what }: Kind,
  before: { code: string },
  usedBy: { keys: string[]; remedy: Text },
): Promise<string> {
  if (usedBy.keys.length > 0) {
    const examples = usedBy.keys.slice(0, 3).map(quote).join(", ") + (usedBy.keys.length > 3 ? ", …" : "");
    refuse("IN_USE", {
      en: `The ${what.en} ${quote(before.code)} is used by ${examples}. ${usedBy.remedy.en}`,
      zh: `${what.zh} ${quote(before.code)} 正被 ${examples} 使用。${usedBy.remedy.zh}`,
    });
  }
  await tx.delete(table).where(eq(table.code, before.code));
  audit({ subject, key: before.code, action: "delete", before });
  touch("MASTER_DATA");
  return before.code;
}
