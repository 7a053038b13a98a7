import { compareText, quote } from "@heatplan/common";
import { families, familyGrades, furnaces } from "@heatplan/db";
import { and, arrayContains, eq, inArray, ne } from "drizzle-orm";
import { z } from "zod";
import { openBook } from "../book/open-book.ts";
import type { Family } from "../book/shop.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { gradeSpeller } from "../book/grade-speller.ts";
import {
  FAMILY,
  FURNACE,
  insertRecord,
  recordDeletion,
  recordKey,
  recordToEdit,
  requireRecord,
  updateRecord,
  type Unchecked,
} from "./records.ts";
import { keepFamilyColors } from "./family-colors.ts";
import { respellGrade } from "./respell.ts";

const details = z
  .object({
    name: fields.text,
    capacityKg: fields.kg.nullable(),
    meltOrder: z.int().min(0).max(10_000).nullable(),
    grades: z.array(fields.code).max(1000),
    washAfter: z.array(fields.code).max(1000),
  })
  .partial();
const newFamily = details.extend({ code: fields.code });
const familyEdit = details.extend(recordKey.shape);
const gradeMove = z.object({ grade: fields.code, family: fields.code.nullish() });

export async function listFamilies(plant: Plant, actor: Actor): Promise<Family[]> {
  permit(actor, "READ_ORDERS");
  return (await openBook(plant)).families;
}

export async function createFamily(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof newFamily>,
): Promise<Family> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(newFamily, raw);
  return change(plant, actor, (work) => addFamily(work, input));
}

export async function addFamily(work: Change, input: z.output<typeof newFamily>): Promise<Family> {
  const washAfter = await foulingFamilies(work.tx, input.code, input.washAfter ?? []);
  const values = { ...input, washAfter, grades: await freeGrades(work.tx, input.code, input.grades ?? []) };
  await keepFamilyColors(work);
  const family = { ...(await insertRecord(work, FAMILY, values)), grades: values.grades };
  await writeGrades(work, family);
  return family;
}

export async function updateFamily(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof familyEdit>,
): Promise<Family> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(familyEdit, raw);
  return change(plant, actor, async (work) => {
    const { code } = await recordToEdit(work.tx, FAMILY, input);
    const before = await readFamily(work.tx, code);
    for (const grade of before.grades.filter((own) => !input.grades?.includes(own))) {
      const retyped = input.grades?.find((typed) => typed.toLowerCase() === grade.toLowerCase());
      await respellGrade(work, grade, retyped);
    }
    return editFamily(work, before, input);
  });
}

export async function editFamily(
  work: Change,
  before: Family,
  edits: z.output<typeof details>,
): Promise<Family> {
  const grades = edits.grades && (await freeGrades(work.tx, before.code, edits.grades));
  const washAfter = edits.washAfter && (await foulingFamilies(work.tx, before.code, edits.washAfter));
  const family = await updateRecord(work, FAMILY, before, { ...edits, grades, washAfter });
  await writeGrades(work, family);
  return family;
}

/** Takes a grade out of its family, if it has one, and puts it in another or in none. Returns that family. */
export async function moveGrade(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof gradeMove>,
): Promise<Family | null> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(gradeMove, raw);
  return change(plant, actor, async (work) => {
    const grade = (await gradeSpeller(work.tx))(input.grade);
    const target = input.family ? await readFamily(work.tx, input.family) : null;
    if (target?.grades.includes(grade)) return target;

    const [place] = await work.tx.select().from(familyGrades).where(eq(familyGrades.grade, grade));
    if (place) {
      const source = await readFamily(work.tx, place.family);
      await editFamily(work, source, { grades: source.grades.filter((other) => other !== grade) });
    }
    return target && editFamily(work, target, { grades: [...target.grades, grade] });
  });
}

/** Its grades are then in no family. */
export const deleteFamily = recordDeletion(
  FAMILY,
  async (reader, code) => {
    const users = await reader
      .select()
      .from(furnaces)
      .where(arrayContains(furnaces.families, [code]));
    return {
      keys: users.map((furnace) => furnace.code),
      remedy: { en: "Take it off those furnaces first.", zh: "请先将它从这些熔炉中移除。" },
    };
  },
  readFamily,
  async (work, code) => {
    await keepFamilyColors(work);
    await replaceMentions(work, code, null);
  },
);

/** The wash rules and linings that name a family that is gone name its heir instead, or nothing. */
export async function replaceMentions(work: Change, code: string, heir: string | null): Promise<void> {
  const { tx } = work;
  for (const other of await tx
    .select()
    .from(families)
    .where(arrayContains(families.washAfter, [code]))) {
    const named = other.washAfter.flatMap((own) => (own === code ? (heir ?? []) : own));
    const washAfter = [...new Set(named)].filter((own) => own !== other.code).sort(compareText);
    await updateRecord(work, FAMILY, other, { washAfter });
  }
  for (const furnace of await tx.select().from(furnaces).where(eq(furnaces.lastFamily, code))) {
    await updateRecord(work, FURNACE, furnace, { lastFamily: heir });
  }
}

/** The codes as the plant spells them, each once. */
export async function knownFamilies(reader: Reader, typed: string[], field: string): Promise<string[]> {
  const codes = new Set<string>();
  for (const code of typed) codes.add((await requireRecord(reader, FAMILY, code, field)).code);
  return [...codes];
}

async function foulingFamilies(reader: Reader, family: string, typed: string[]): Promise<string[]> {
  if (typed.some((code) => code.toLowerCase() === family.toLowerCase())) {
    const text = {
      en: `${quote(family)} needs no wash after itself. Leave it out.`,
      zh: `${quote(family)} 连续熔炼时不需要洗炉。请将其去掉。`,
    };
    refuse("INVALID", text, "washAfter");
  }
  return (await knownFamilies(reader, typed, "washAfter")).sort(compareText);
}

export async function readFamily(reader: Reader, code: string): Promise<Family> {
  const family = await requireRecord(reader, FAMILY, code, "family");
  const rows = await reader.select().from(familyGrades).where(eq(familyGrades.family, family.code));
  return { ...family, grades: rows.map(({ grade }) => grade).sort(compareText) };
}

/** The grades as the plant spells them, each once. One that another family holds is refused, never taken from it. */
async function freeGrades(reader: Reader, family: string, typed: string[]): Promise<string[]> {
  const grades = [...new Set(typed.map(await gradeSpeller(reader)))].sort(compareText);
  const [taken] = await reader
    .select()
    .from(familyGrades)
    .where(and(inArray(familyGrades.grade, grades), ne(familyGrades.family, family)));
  if (!taken) return grades;
  const text = {
    en: `The grade ${quote(taken.grade)} is in the family ${quote(taken.family)}, and a grade has only one. Leave it out here, then move it.`,
    zh: `牌号 ${quote(taken.grade)} 已属于合金族 ${quote(taken.family)}，一个牌号只能属于一个合金族。请先在此去掉它，再使用“移动”。`,
  };
  refuse("DUPLICATE", text, "grades");
}

async function writeGrades({ tx }: Change, { code, grades }: Family): Promise<void> {
  await tx.delete(familyGrades).where(eq(familyGrades.family, code));
  if (grades.length > 0)
    await tx.insert(familyGrades).values(grades.map((grade) => ({ grade, family: code })));
}
