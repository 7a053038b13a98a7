import { indexBy } from "@heatplan/common";
import { codeKey } from "@heatplan/intake";
import { isBookkeeping } from "../core/audit.ts";
import { isSame } from "../core/same.ts";

/** One record as it is and as the import leaves it. `row` is the first row that touched it. */
export interface Edit<Record> {
  key: string;
  row?: number;
  before?: Record;
  after: Record;
  /** Kept by `changedFields`, which is asked several times of each edit. */
  changed?: string[];
}

/** A table in memory, with the import's edits laid over it. Keys match in any letter case, the exact one first. */
export class Overlay<Record extends object> {
  private readonly stored = new Map<string, Record>();
  /** Made when a key is first not found as it is typed. */
  private spellings?: Map<string, string>;
  private readonly touched = new Map<string, Edit<Record>>();

  constructor(
    records: readonly Record[],
    private readonly keyOf: (record: Record) => string,
  ) {
    for (const record of records) this.stored.set(keyOf(record), record);
  }

  find(typed: string): Record | undefined {
    const exact = this.at(typed);
    if (exact) return exact;
    this.spellings ??= indexBy([...this.stored.keys(), ...this.touched.keys()], codeKey);
    const key = this.spellings.get(codeKey(typed));
    return key === undefined ? undefined : this.at(key);
  }

  private at(key: string): Record | undefined {
    return this.touched.get(key)?.after ?? this.stored.get(key);
  }

  storedRecords(): Record[] {
    return [...this.stored.values()];
  }

  /** Takes the record as the stored one, and forgets its edit. */
  reset(record: Record): void {
    this.stored.set(this.keyOf(record), record);
    this.touched.delete(this.keyOf(record));
  }

  wasStored(record: Record): boolean {
    return this.stored.has(this.keyOf(record));
  }

  put(after: Record, row?: number): Record {
    const key = this.keyOf(after);
    const earlier = this.touched.get(key);
    if (!earlier) this.spellings?.set(codeKey(key), key);
    this.touched.set(key, {
      key,
      row: earlier?.row ?? row,
      before: this.stored.get(key),
      after,
      changed: undefined,
    });
    return after;
  }

  wasTouched(record: Record): boolean {
    return this.touched.has(this.keyOf(record));
  }

  /** Every record that was put, also those that came out as they were. */
  edits(): Edit<Record>[] {
    return [...this.touched.values()];
  }
}

/** Of a record that was stored before. */
export function changedFields(edit: Edit<object>): string[] {
  if (edit.changed) return edit.changed;
  const { before = {}, after } = edit as Edit<Record<string, unknown>>;
  const fields: string[] = [];
  for (const field in after) if (!isSame(before[field], after[field])) fields.push(field);
  edit.changed = fields;
  return fields;
}

/** The changed fields that a user is shown. A first figure for the deliveries is no news by itself. */
export function shownFields(edit: Edit<object>): string[] {
  const isFirstFigure = (field: string): boolean =>
    field === "deliveredPieces" && Reflect.get(edit.before ?? {}, field) === null;
  return changedFields(edit).filter((field) => !isBookkeeping(field) && !isFirstFigure(field));
}

/** The delivery of pieces that were poured here is logged, but changes nothing that is planned. */
export function isChange(edit: Edit<object>): boolean {
  return !edit.before || shownFields(edit).some((field) => field !== "deliveredPieces");
}

export function needsWriting(edit: Edit<object>): boolean {
  return !edit.before || changedFields(edit).length > 0;
}
