/** What all master data shares: a code that matches in any letter case, a version, and an audit trail. */
import { quote, type Text } from "@heatplan/common";
import { castings, customers, families, flasks, furnaces, grades, moldingAreas } from "@heatplan/db";
import { desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import type { AuditSubject } from "../core/audit.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, refuseMissing, requireVersion } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";

type CodedTable =
  | typeof castings
  | typeof customers
  | typeof families
  | typeof flasks
  | typeof furnaces
  | typeof moldingAreas
  | typeof grades;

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
export const GRADE = { table: grades, subject: "grade", what: { en: "grade", zh: "牌号" } } satisfies Kind;
export const FURNACE = {
  table: furnaces,
  subject: "furnace",
  what: { en: "furnace", zh: "熔炉" },
} satisfies Kind;
export const MOLDING_AREA = {
  table: moldingAreas,
  subject: "moldingArea",
  what: { en: "molding area", zh: "造型区" },
} satisfies Kind;

/** Names the record that an edit was made from. */
export const recordKey = z.object({ code: fields.code, version: z.int() });
type RecordKey = z.output<typeof recordKey>;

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
  const copy = { ...record };
  for (const field in edits) {
    const value: unknown = Reflect.get(edits, field);
    if (value !== undefined) Reflect.set(copy, field, value);
  }
  return copy;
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

/** The records that still depend on one. */
export interface Dependants {
  keys: string[];
  remedy: Text;
}

/**
 * Deletes a record on which nothing depends. `readWhole` adds what other tables hold of it, for the audit log;
 * `forget` takes it out of the records that only mention it.
 */
export function recordDeletion(
  kind: Kind,
  dependantsOf: (reader: Reader, code: string) => Promise<Dependants>,
  readWhole?: (reader: Reader, code: string) => Promise<object>,
  forget?: (work: Change, code: string) => Promise<void>,
): (plant: Plant, actor: Actor, raw: RecordKey) => Promise<string> {
  const { table, subject, what } = kind;
  return async (plant, actor, raw) => {
    permit(actor, "EDIT_MASTER_DATA");
    const key = validate(recordKey, raw);
    return change(plant, actor, async (work) => {
      const { tx, audit, touch } = work;
      const record = await recordToEdit(tx, kind, key);
      const { code } = record;
      const { keys, remedy } = await dependantsOf(tx, code);
      if (keys.length > 0) {
        const examples = keys.slice(0, 3).map(quote).join(", ") + (keys.length > 3 ? ", …" : "");
        refuse("IN_USE", {
          en: `The ${what.en} ${quote(code)} is used by ${examples}. ${remedy.en}`,
          zh: `${what.zh} ${quote(code)} 正被 ${examples} 使用。${remedy.zh}`,
        });
      }
      audit({ subject, key: code, action: "delete", before: (await readWhole?.(tx, code)) ?? record });
      await forget?.(work, code);
      await tx.delete(table).where(eq(table.code, code));
      touch("MASTER_DATA");
      return code;
    });
  };
}
