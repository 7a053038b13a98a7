/** Everything that an import may touch, read once, so that planning it needs no further query. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import {
  type CalendarDate,
  chunks,
  compareText,
  dateIn,
  groupBy,
  required,
  type Text,
} from "@heatplan/common";
import {
  castings,
  customers,
  families,
  familyGrades,
  flasks,
  furnaces,
  grades,
  moldingAreas,
  settings,
} from "@heatplan/db";
import type { RowError } from "@heatplan/intake";
import type { Family, Flask } from "../book/shop.ts";
import { isNamed } from "../core/named-records.ts";
import { type Actor, may } from "../core/permissions.ts";
import { readRows } from "../core/read-rows.ts";
import type { Reader } from "../core/settings.ts";
import type { Grade } from "../master-data/grade-limits.ts";
import { gradeSpeller } from "../book/grade-speller.ts";
import type { StoredLine } from "../orders/line-fields.ts";
import { PLANT_SOURCE } from "../orders/new-lines.ts";
import type { StockFigure } from "../stock/count-stock.ts";
import { type Batch, isOfKind } from "./batch.ts";
import { Overlay } from "./overlay.ts";
import { readNamedLines } from "./read-named.ts";
import { aliasedCustomers, readSourceMemory, type SourceMemory } from "./source-memory.ts";
import { patternSpeller } from "../master-data/patterns.ts";

export type { StoredLine };
export type StoredCasting = typeof castings.$inferSelect;
export type StoredCustomer = typeof customers.$inferSelect;
export type StoredFurnace = typeof furnaces.$inferSelect;
type StoredArea = typeof moldingAreas.$inferSelect;

export interface StagedCount {
  casting: string;
  grade: string;
  countedPieces: number | null;
}

export function stockKey({ casting, grade }: StagedCount): string {
  return `${casting} · ${grade}`;
}

/** Stands in where a source names no customer, as lists of production orders do. */
export const NO_CUSTOMER = "-";

/** Who imports, when, and through what. A `Change` is one. */
export interface Importer {
  tx: Reader;
  actor: Actor;
  at: Date;
}

/** Of lines, castings and customers it holds only those that the batch can concern. */
export interface Staging {
  at: Date;
  today: CalendarDate;
  timeZone: string;
  usesStock: boolean;
  storedLines: StoredLine[];
  memory: SourceMemory;
  lines: Overlay<StoredLine>;
  castings: Overlay<StoredCasting>;
  customers: Overlay<StoredCustomer>;
  families: Overlay<Family>;
  flasks: Overlay<Flask>;
  furnaces: Overlay<StoredFurnace>;
  moldingAreas: Overlay<StoredArea>;
  /** What the preview shows of a list of stock, and what is counted from it. */
  stock: Overlay<StagedCount>;
  stockFigures: StockFigure[];
  grades: Overlay<Grade>;
  familyOfGrade: Map<string, string>;
  spellGrade: (typed: string) => string;
  spellPattern: (typed: string) => string;
  /** The capacity that a new family gets when its row gives none. */
  maySetPolicy: boolean;
  /** When a whole book came that lacked open lines which are back now. */
  incompleteBooks: Set<number>;
  /** By line id: stages the stored line again, should it have changed since it was read. */
  restagers: Map<string, (line: StoredLine) => RowError | undefined>;
  /** What the user should know, with the codes that it concerns. */
  remarks: Map<Text, Set<string>>;
}

export async function readStaging({ tx: reader, actor, at }: Importer, batch: Batch): Promise<Staging> {
  const storedLines = isOfKind(batch, "orderLines") ? await readLinesOf(reader, batch) : [];
  const named = (field: "casting" | "customer" | "pattern"): string[] => {
    const codes = new Set<string>();
    for (const records of [batch.rows, storedLines]) {
      for (const record of records) {
        const code: unknown = Reflect.get(record, field);
        if (typeof code === "string") codes.add(code);
      }
    }
    return [...codes];
  };
  const isNamedCasting = await isNamed(reader, castings.code, named("casting"));
  const castingRows = await readRows(reader, reader.select().from(castings).where(isNamedCasting));
  const memory = await readSourceMemory(reader, batch.source ?? PLANT_SOURCE);
  // A pull may know a customer by a name, which no index finds.
  const isPull = batch.rows.some((row) => "key" in row && row.key !== undefined);
  const customerCodes = [NO_CUSTOMER, ...named("customer"), ...aliasedCustomers(memory)];
  const customerRows = await reader
    .select()
    .from(customers)
    .where(isPull ? undefined : await isNamed(reader, customers.code, customerCodes));
  const [plant] = await reader
    .select({ timeZone: settings.timeZone, usesStock: settings.usesStock })
    .from(settings);
  const { timeZone, usesStock } = required(plant, "the plant's settings");
  const furnaceRows = await reader.select().from(furnaces);
  const places = await reader.select().from(familyGrades);
  const gradesOf = groupBy(places, ({ family }) => family);
  const familyRows = (await reader.select().from(families)).map((family) => ({
    ...family,
    grades: (gradesOf.get(family.code) ?? []).map(({ grade }) => grade).sort(compareText),
  }));
  const byCode = ({ code }: { code: string }): string => code;

  return {
    at,
    today: dateIn(timeZone, at),
    timeZone,
    usesStock,
    storedLines,
    memory,
    lines: new Overlay(storedLines, ({ id }) => id),
    castings: new Overlay<StoredCasting>(castingRows, byCode),
    customers: new Overlay<StoredCustomer>(customerRows, byCode),
    families: new Overlay<Family>(familyRows, byCode),
    flasks: new Overlay<Flask>(await reader.select().from(flasks), byCode),
    furnaces: new Overlay<StoredFurnace>(furnaceRows, byCode),
    stock: new Overlay<StagedCount>([], stockKey),
    stockFigures: [],
    grades: new Overlay<Grade>(await reader.select().from(grades), byCode),
    moldingAreas: new Overlay<StoredArea>(await reader.select().from(moldingAreas), byCode),
    familyOfGrade: new Map(places.map(({ grade, family }) => [grade, family])),
    spellGrade: await gradeSpeller(reader),
    spellPattern: await patternSpeller(reader, named("pattern")),
    maySetPolicy: may(actor, "SET_POLICY"),
    incompleteBooks: new Set(),
    restagers: new Map(),
    remarks: new Map(),
  };
}

function readLinesOf(reader: Reader, batch: Batch<"orderLines">): Promise<StoredLine[]> {
  const { rows, ended = [], source = PLANT_SOURCE, isWholeBook = false } = batch;
  return readNamedLines(reader, { rows: [...rows, ...ended], source, isWholeBook });
}

/** A few milliseconds. Another request waits that long at each of its queries, and a release has dozens. */
const ROWS_AT_A_TIME = 250;

/** Stages the rows in turn, while the process keeps answering. */
export async function stageEach<Row>(
  rows: readonly Row[],
  stage: (row: Row) => RowError | undefined,
): Promise<RowError[]> {
  const errors: RowError[] = [];
  for (const chunk of chunks(rows, ROWS_AT_A_TIME)) {
    await letOthersRun();
    errors.push(...chunk.flatMap((row) => stage(row) ?? []));
  }
  return errors;
}

export function remark({ remarks }: Staging, about: Text, code: string): void {
  remarks.set(about, (remarks.get(about) ?? new Set<string>()).add(code));
}
