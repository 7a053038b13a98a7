/** From imported order lines to a plant that can plan, in one step. */
import { figure, groupBy } from "@heatplan/common";
import { castings, furnaces, orderLines } from "@heatplan/db";
import { GOALS, toGrams } from "@heatplan/solver";
import { isNull, sql } from "drizzle-orm";
import { z } from "zod";
import { openBook, type Book } from "../book/open-book.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { Settings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { addFamily, editFamily, readFamily } from "../master-data/families.ts";
import { listLooseGrades, type LooseGrade } from "../master-data/grades.ts";
import { editSettings, plantDetails } from "../master-data/plant-settings.ts";
import { FAMILY, findRecord, FURNACE, insertRecord, type Unchecked } from "../master-data/records.ts";
import { proposeFamilies } from "./propose-families.ts";

export type GradeProposal = LooseGrade & { family: string };

export interface Setup {
  proposals: GradeProposal[];
  castingsWithoutMoldsPerDay: number;
  /** The furnace must hold at least this to pour every open line. */
  heaviestMoldKg: number;
}

const answers = plantDetails.extend({
  furnace: z
    .object({ code: fields.code, capacityKg: fields.kg, heatsPerDay: fields.heatsPerDay.min(1) })
    .nullish(),
  grades: z
    .array(z.object({ grade: fields.code, family: fields.code }))
    .max(2000)
    .nullish(),
  moldsPerDay: fields.count.min(1).nullish(),
  goal: z.enum(GOALS).nullish(),
});

const NO_FURNACE = {
  en: "The plant has no furnace yet, and new families take their capacity from it. Give one.",
  zh: "工厂还没有熔炉，而新合金族的容量取自熔炉。请先填写熔炉。",
};

/** True until the plant has an order line and a furnace. */
export async function needsSetup(plant: Plant): Promise<boolean> {
  const [line] = await plant.db.select({ id: orderLines.id }).from(orderLines).limit(1);
  return !line || (await plant.db.$count(furnaces)) === 0;
}

export async function readSetup(plant: Plant, actor: Actor): Promise<Setup> {
  const loose = await listLooseGrades(plant, actor);
  const { families, lines } = await openBook(plant);
  const familyOf = proposeFamilies(
    loose.map(({ grade }) => grade),
    families,
  );
  const proposals = loose.map((entry) => ({ ...entry, family: familyOf.get(entry.grade) ?? entry.grade }));
  return {
    proposals: [...groupBy(proposals, ({ family }) => family).values()].flat(),
    castingsWithoutMoldsPerDay: await plant.db.$count(castings, isNull(castings.moldsPerDay)),
    heaviestMoldKg: moldWeights(lines).at(-1) ?? 0,
  };
}

/** Of the open lines that have a weight, the lightest first. */
function moldWeights(lines: Book["lines"]): number[] {
  return lines
    .flatMap(({ pouredKg, cavities }) => (pouredKg ? pouredKg * cavities : []))
    .sort((a, b) => a - b);
}

/** A first furnace that can pour nothing is a slip, such as tonnes typed for kilograms. */
function requirePoursAMold({ furnaces, lines }: Book, capacityKg: number): void {
  const [lightestKg = 0] = moldWeights(lines);
  if (furnaces.length > 0 || toGrams(capacityKg) >= toGrams(lightestKg)) return;
  const text = {
    en: `A furnace of ${figure(capacityKg)} kg can pour none of your molds: the lightest takes ${figure(lightestKg)} kg. Give its capacity in kilograms.`,
    zh: `${figure(capacityKg)} kg 的熔炉无法浇注任何铸型：最轻的也需要 ${figure(lightestKg)} kg。请以千克为单位填写容量。`,
  };
  refuse("INVALID", text, "furnace.capacityKg");
}

export async function applySetup(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof answers>,
): Promise<Settings> {
  permit(actor, "EDIT_MASTER_DATA");
  const { furnace, grades, moldsPerDay, goal, ...details } = validate(answers, raw);
  if (goal) permit(actor, "SET_POLICY");
  if (furnace) requirePoursAMold(await openBook(plant), furnace.capacityKg);
  return change(plant, actor, async (work) => {
    if (furnace) await insertRecord(work, FURNACE, furnace);
    if (grades?.length) await placeGrades(work, grades);
    if (moldsPerDay) await fillMoldsPerDay(work, moldsPerDay);
    if (goal) await editSettings(plant, work, "weights", { goal });
    return editSettings(plant, work, "settings", details);
  });
}

async function placeGrades(work: Change, placements: { grade: string; family: string }[]): Promise<void> {
  if ((await work.tx.$count(furnaces)) === 0) refuse("INVALID", NO_FURNACE, "furnace");
  for (const [code, ofFamily] of groupBy(placements, ({ family }) => family)) {
    const grades = ofFamily.map(({ grade }) => grade);
    if (await findRecord(work.tx, FAMILY, code)) {
      const family = await readFamily(work.tx, code);
      await editFamily(work, family, { grades: [...family.grades, ...grades] });
    } else {
      await addFamily(work, { code, grades });
    }
  }
}

async function fillMoldsPerDay({ tx, audit, touch }: Change, moldsPerDay: number): Promise<void> {
  const filled = await tx
    .update(castings)
    .set({ moldsPerDay, version: sql`${castings.version} + 1` })
    .where(isNull(castings.moldsPerDay))
    .returning({ code: castings.code });
  for (const { code } of filled) {
    audit({
      subject: "casting",
      key: code,
      action: "update",
      before: { moldsPerDay: null },
      after: { moldsPerDay },
    });
  }
  touch("MASTER_DATA");
}
