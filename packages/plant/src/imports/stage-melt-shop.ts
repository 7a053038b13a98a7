/** What rows do to families, grades and furnaces. A value that a row does not give stays as it is. */
import { compareText, figure, type Text } from "@heatplan/common";
import {
  badValue,
  emptyCell,
  type FamilyRow,
  type FurnaceRow,
  type GradeRow,
  type RowError,
} from "@heatplan/intake";
import { faultOfFurnace } from "../master-data/furnace-figures.ts";
import { inElementOrder } from "../master-data/melt-window.ts";
import { edited } from "../master-data/records.ts";
import { stageEach, type Staging, type StoredFurnace } from "./staging.ts";

const ANY_FAMILY = /^(all|any|\*|全部|不限)$/i;
const NONE = /^(none|no|-+|无)$/i;

type Find = (typed: string) => string | undefined;

/** Finds a code among the stored records and those that the sheet adds, since a row may name a later one. */
function finder(records: Staging["families" | "furnaces"], added: string[]): Find {
  const spellings = new Map(added.map((code) => [code.toLowerCase(), code]));
  return (typed) => records.find(typed)?.code ?? spellings.get(typed.toLowerCase());
}

export function stageFamilies(staging: Staging, rows: readonly FamilyRow[]): Promise<RowError[]> {
  const find = finder(
    staging.families,
    rows.map((row) => row.family),
  );
  return stageEach(rows, (row) => {
    const named = row.washAfter?.filter((code) => find(code) ?? !NONE.test(code));
    const unknown = named?.find((code) => !find(code));
    if (unknown !== undefined)
      return badValue(row.row, "washAfter", unknown, notAFamily({ en: "None", zh: "无" }));
    const codes = named?.flatMap((code) => find(code) ?? []).filter((code) => code !== find(row.family));
    return stageFamily(staging, { ...row, washAfter: codes && [...new Set(codes)].sort(compareText) });
  });
}

/** The row's grades join the family, leaving the one that they were in. Its other grades stay. */
function stageFamily(staging: Staging, row: FamilyRow): undefined {
  const { families, familyOfGrade } = staging;
  const found = families.find(row.family);
  const capacityKg = row.capacityKg ?? found?.capacityKg ?? null;

  const before = found ?? {
    code: row.family,
    name: "",
    capacityKg,
    meltOrder: null,
    washAfter: [],
    grades: [],
    version: 1,
  };
  const joining = (row.grades ?? [])
    .map(staging.spellGrade)
    .filter((grade) => !before.grades.includes(grade));
  for (const grade of joining) {
    const former = families.find(familyOfGrade.get(grade) ?? "");
    if (former)
      families.put({ ...former, grades: former.grades.filter((other) => other !== grade) }, row.row);
    familyOfGrade.set(grade, before.code);
  }
  const grades = [...before.grades, ...joining].sort(compareText);
  families.put(
    edited(before, {
      name: row.familyName,
      capacityKg,
      meltOrder: row.meltOrder,
      washAfter: row.washAfter,
      grades,
    }),
    row.row,
  );
  return undefined;
}

/** The row's elements get its limits. The grade's other elements keep theirs. */
export function stageGrade({ grades, spellGrade }: Staging, row: GradeRow): undefined {
  const code = spellGrade(row.grade);
  const before = grades.find(code) ?? { code, limits: [], specification: "", version: 1 };
  const kept = before.limits.filter(({ element }) => !row.limits.some((limit) => limit.element === element));
  const limits = inElementOrder([...kept, ...row.limits]);
  grades.put(edited(before, { limits, specification: row.specification }), row.row);
}

const BLANK_FURNACE = {
  ...{ name: "", families: null, minChargeKg: null, reserveKg: null, reservePercent: null },
  ...{ pigsExcess: false, tandemWith: null, tandemKg: null, lastFamily: null, version: 1 },
};

export function stageFurnaces(staging: Staging, rows: readonly FurnaceRow[]): Promise<RowError[]> {
  const find = finder(
    staging.furnaces,
    rows.map((row) => row.furnace),
  );
  return stageEach(rows, (row) => {
    const tandemWith = row.tandemWith && (find(row.tandemWith) ?? (NONE.test(row.tandemWith) ? null : false));
    if (tandemWith !== false) return stageFurnace(staging, row, tandemWith);
    return badValue(row.row, "tandemWith", row.tandemWith ?? "", {
      en: "is not a furnace of this plant or this sheet. Name one, or write None.",
      zh: "不是本厂或本表中的熔炉。请填写已有的熔炉，或填写“无”。",
    });
  });
}

function stageFurnace(
  { furnaces, families }: Staging,
  row: FurnaceRow,
  tandemWith: string | null | undefined,
): RowError | undefined {
  const found = furnaces.find(row.furnace);
  const { capacityKg = found?.capacityKg, heatsPerDay = found?.heatsPerDay } = row;
  if (capacityKg === undefined) return emptyCell(row.row, "capacityKg");
  if (heatsPerDay === undefined) return emptyCell(row.row, "heatsPerDay");

  const named = row.families?.filter((code) => families.find(code) ?? !ANY_FAMILY.test(code));
  const unknown = named?.find((code) => !families.find(code));
  if (unknown !== undefined)
    return badValue(row.row, "families", unknown, notAFamily({ en: "All", zh: "全部" }));
  const codes = named && [...new Set(named.flatMap((code) => families.find(code)?.code ?? []))];
  const lastFamily = row.lastFamily && (families.find(row.lastFamily)?.code ?? null);
  if (row.lastFamily && !lastFamily && !NONE.test(row.lastFamily)) {
    return badValue(row.row, "lastFamily", row.lastFamily, notAFamily({ en: "None", zh: "无" }));
  }

  const { furnaceName: name, minChargeKg, reserveKg, reservePercent, pigsExcess, tandemKg } = row;
  const before: StoredFurnace = found ?? { code: row.furnace, ...BLANK_FURNACE, capacityKg, heatsPerDay };
  const after = edited(before, {
    ...{ name, capacityKg, heatsPerDay, minChargeKg, reserveKg, reservePercent, pigsExcess },
    ...{ tandemWith, tandemKg, lastFamily },
    families: codes?.length === 0 ? null : codes,
  });
  const error = errorOfFigures(row.row, after);
  if (!error) furnaces.put(after, row.row);
  return error;
}

function errorOfFigures(row: number, furnace: StoredFurnace): RowError | undefined {
  const fault = faultOfFurnace(furnace);
  if (!fault) return undefined;
  const { field, text } = fault;
  if (field !== "minChargeKg") return { row, field, value: String(furnace[field]), text };
  const minimum = figure(furnace.minChargeKg ?? 0);
  return badValue(row, "capacityKg", furnace.capacityKg, {
    en: `is below the furnace's minimum charge of ${minimum} kg. Correct one of the two.`,
    zh: `低于该熔炉的最小装炉量 ${minimum} kg。请更正其中之一。`,
  });
}

function notAFamily(otherwise: Text): Text {
  return {
    en: `is not a family of this plant. Import the families first, or write ${otherwise.en}.`,
    zh: `不是本厂的合金族。请先导入合金族，或填写“${otherwise.zh}”。`,
  };
}
