/** Grades and families whose limits would let them share a heat. Whether they should is for the plant to say. */
import { compareText, quote } from "@heatplan/common";
import { families, furnaces, heats } from "@heatplan/db";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { openBook } from "../book/open-book.ts";
import type { Family } from "../book/shop.ts";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { editFamily, readFamily, replaceMentions } from "./families.ts";
import { readLimits } from "./grade-limits.ts";
import { listLooseGrades } from "./grades.ts";
import { windowOf, type LimitsByGrade, type MeltWindow } from "./melt-window.ts";
import { FURNACE, updateRecord, type Unchecked } from "./records.ts";
import { keepFamilyColors } from "./family-colors.ts";

/** A whole family, or one grade: a loose one, or one that clashes with its own family. */
export interface MergeSuggestion {
  family: string | null;
  grade: string | null;
  into: string;
  window: MeltWindow;
}

const MOST_SUGGESTIONS = 200;

/** Grades first, then families by code. */
export async function suggestMerges(plant: Plant, actor: Actor): Promise<MergeSuggestion[]> {
  permit(actor, "EDIT_MASTER_DATA");
  const limitsOf = await readLimits(plant.db);
  if (limitsOf.size === 0) return [];
  const book = await openBook(plant);
  const known = book.families.filter(
    ({ grades }) => grades.length > 0 && grades.every((grade) => limitsOf.get(grade)?.length),
  );
  const suggest = (
    what: Pick<MergeSuggestion, "family" | "grade">,
    grades: string[],
    into: Family,
  ): MergeSuggestion[] => {
    const window = sharedWindow(limitsOf, [...grades, ...into.grades]);
    return window ? [{ ...what, into: into.code, window }] : [];
  };

  const misfits = book.families
    .flatMap(({ grades }) => windowOf(limitsOf, grades)?.clashes ?? [])
    .flatMap(({ minGrade, maxGrade }) => [minGrade ?? [], maxGrade ?? []].flat());
  const loose = (await listLooseGrades(plant, actor)).map(({ grade }) => grade);
  const ofGrades = [...new Set([...loose, ...misfits])]
    .sort(compareText)
    .flatMap((grade) => known.flatMap((into) => suggest({ family: null, grade }, [grade], into)));
  const ofFamilies = known.flatMap((into, index) =>
    known
      .slice(index + 1)
      .filter((other) => !other.washAfter.includes(into.code) && !into.washAfter.includes(other.code))
      .flatMap((other) => suggest({ family: other.code, grade: null }, other.grades, into)),
  );
  return [...ofGrades, ...ofFamilies].slice(0, MOST_SUGGESTIONS);
}

/**
 * A window that can be aimed at. A grade that is silent on an element is not taken to allow it as an alloy,
 * and limits that only touch leave no room.
 */
function sharedWindow(limitsOf: LimitsByGrade, grades: string[]): MeltWindow | undefined {
  const window = windowOf(limitsOf, grades);
  if (!window || window.gradesWithoutLimits.length > 0) return undefined;
  const allName = (element: string): boolean =>
    grades.every((grade) => limitsOf.get(grade)?.some((limit) => limit.element === element));
  const hasRoom = window.limits.every(
    ({ element, min, max }) => !min || (min < (max ?? 100) && allName(element)),
  );
  return hasRoom ? window : undefined;
}

const merger = z.object({ family: fields.code, into: fields.code });

/** `into` takes the family's grades and the stricter of their rules, and the family is deleted. */
export async function mergeFamilies(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof merger>,
): Promise<Family> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(merger, raw);
  return change(plant, actor, async (work) => {
    const source = await readFamily(work.tx, input.family);
    const { code } = await readFamily(work.tx, input.into);
    if (source.code === code) {
      const text = {
        en: `${quote(code)} cannot be merged into itself. Choose another family.`,
        zh: `${quote(code)} 不能并入自身。请选择其他合金族。`,
      };
      refuse("INVALID", text, "into");
    }
    for (const furnace of await work.tx.select().from(furnaces)) {
      if (!furnace.families?.includes(source.code)) continue;
      const melted = [...new Set(furnace.families.map((own) => (own === source.code ? code : own)))];
      await updateRecord(work, FURNACE, furnace, { families: melted });
    }
    await requireNoWaitingHeats(work.tx, source.code);
    await keepFamilyColors(work);
    await work.tx.delete(families).where(eq(families.code, source.code));
    work.audit({ subject: "family", key: source.code, action: "delete", before: source });
    await replaceMentions(work, source.code, code);
    const target = await readFamily(work.tx, code);
    const limits = [target, source].flatMap(({ capacityKg }) => capacityKg ?? []);
    return editFamily(work, target, {
      grades: [...target.grades, ...source.grades],
      capacityKg: limits.length > 0 ? Math.min(...limits) : null,
      washAfter: [...target.washAfter, ...source.washAfter].filter((other) => other !== code),
    });
  });
}

/** A released heat keeps its family's code, and would lose that family's rules. */
async function requireNoWaitingHeats(reader: Reader, family: string): Promise<void> {
  const [waiting] = await reader
    .select({ number: heats.number })
    .from(heats)
    .where(and(eq(heats.family, family), eq(heats.status, "released")))
    .limit(1);
  if (!waiting) return;
  refuse("IN_USE", {
    en: `Heat ${waiting.number} of the family ${quote(family)} has no report yet. Merge once it is reported or withdrawn.`,
    zh: `合金族 ${quote(family)} 的炉次 ${waiting.number} 尚未报工。请在报工或撤回后再合并。`,
  });
}
