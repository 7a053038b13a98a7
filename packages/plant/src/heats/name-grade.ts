import { quote } from "@heatplan/common";
import { heats } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, requireVersion } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { readFamily } from "../master-data/families.ts";
import { advanceHeat } from "./advance-heat.ts";
import { requireHeat, requireWaiting, type Heat } from "./heat.ts";

const naming = z.object({ number: z.int32(), version: z.int(), grade: fields.code.nullish() });

/** Says which grade a heat of several is melted to. Without a grade, it names none again. */
export async function nameHeatGrade(plant: Plant, actor: Actor, raw: z.input<typeof naming>): Promise<Heat> {
  permit(actor, "RELEASE");
  const { number, version, grade } = validate(naming, raw);
  return change(plant, actor, async (current) => {
    const heat = await requireHeat(current.tx, number);
    requireWaiting(heat);
    const meltGrade = grade ? await knownGrade(current.tx, heat, grade) : null;
    if (meltGrade === heat.meltGrade) return heat;
    requireVersion(heat, version);
    await current.tx.update(heats).set({ meltGrade }).where(eq(heats.number, heat.number));
    return advanceHeat(current, heat, "amended");
  });
}

async function knownGrade(reader: Reader, { items, family }: Heat, typed: string): Promise<string> {
  const own = items.map((item) => item.grade);
  return spelledAs(own, typed) ?? gradeAmong((await readFamily(reader, family)).grades, typed, family);
}

function spelledAs(grades: readonly string[], typed: string): string | undefined {
  return grades.find((grade) => grade.toLowerCase() === typed.toLowerCase());
}

/** The typed grade as its family spells it. */
export function gradeAmong(grades: readonly string[], typed: string, family: string): string {
  const text = {
    en: `The grade ${quote(typed)} is not of the family ${family}. Name one of that family's grades.`,
    zh: `牌号 ${quote(typed)} 不属于合金族 ${family}。请填写该合金族中的牌号。`,
  };
  return spelledAs(grades, typed) ?? refuse("INVALID", text, "grade");
}
