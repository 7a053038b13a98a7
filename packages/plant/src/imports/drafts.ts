/** Everything that an import may touch, read once, so that planning it needs no further query. */
import { compareText, groupBy, type Text } from "@heatplan/common";
import { castings, customers, families, familyGrades, flasks, furnaces, orderLines } from "@heatplan/db";
import { getTableColumns } from "drizzle-orm";
import type { Family, Flask } from "../book/shop.ts";
import { type Actor, may } from "../core/permissions.ts";
import type { Reader } from "../core/settings.ts";
import { gradeSpeller } from "../master-data/grades.ts";
import { Draft } from "./draft.ts";

export type StoredLine = Omit<typeof orderLines.$inferSelect, "openPieces" | "createdAt">;
export type StoredCasting = typeof castings.$inferSelect;
export type StoredCustomer = typeof customers.$inferSelect;
export type StoredFurnace = typeof furnaces.$inferSelect;

export interface Drafts {
  storedLines: StoredLine[];
  lines: Draft<StoredLine>;
  castings: Draft<StoredCasting>;
  customers: Draft<StoredCustomer>;
  families: Draft<Family>;
  flasks: Draft<Flask>;
  furnaces: Draft<StoredFurnace>;
  familyOfGrade: Map<string, string>;
  spellGrade: (typed: string) => string;
  /** The capacity that a new family gets when its row gives none. */
  largestFurnaceKg: number | undefined;
  maySetPolicy: boolean;
  /** What the user should know, with the codes that it concerns. */
  remarks: Map<Text, Set<string>>;
}

export async function readDrafts(reader: Reader, actor: Actor, withLines: boolean): Promise<Drafts> {
  const { openPieces, createdAt, ...lineColumns } = getTableColumns(orderLines);
  const storedLines = withLines ? await reader.select(lineColumns).from(orderLines) : [];
  const furnaceRows = await reader.select().from(furnaces);
  const grades = await reader.select().from(familyGrades);
  const gradesOf = groupBy(grades, ({ family }) => family);
  const familyRows = (await reader.select().from(families)).map((family) => ({
    ...family,
    grades: (gradesOf.get(family.code) ?? []).map(({ grade }) => grade).sort(compareText),
  }));
  const byCode = ({ code }: { code: string }): string => code;

  return {
    storedLines,
    lines: new Draft(storedLines, ({ id }) => id),
    castings: new Draft<StoredCasting>(await reader.select().from(castings), byCode),
    customers: new Draft<StoredCustomer>(await reader.select().from(customers), byCode),
    families: new Draft<Family>(familyRows, byCode),
    flasks: new Draft<Flask>(await reader.select().from(flasks), byCode),
    furnaces: new Draft<StoredFurnace>(furnaceRows, byCode),
    familyOfGrade: new Map(grades.map(({ grade, family }) => [grade, family])),
    spellGrade: await gradeSpeller(reader),
    largestFurnaceKg:
      furnaceRows.length > 0 ? Math.max(...furnaceRows.map((row) => row.capacityKg)) : undefined,
    maySetPolicy: may(actor, "SET_POLICY"),
    remarks: new Map(),
  };
}

export function remark({ remarks }: Drafts, about: Text, code: string): void {
  remarks.set(about, (remarks.get(about) ?? new Set<string>()).add(code));
}
