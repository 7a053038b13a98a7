import { addTo, figure } from "@heatplan/common";
import { castings, orderLines, type FlaskNeed } from "@heatplan/db";
import { and, eq, isNull, or } from "drizzle-orm";
import { z } from "zod";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { containing, type Page, type PageRequest } from "../core/paging.ts";
import { permit, type Actor } from "../core/permissions.ts";
import { typedShape } from "../core/plain-fields.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { balanceStock } from "../stock/balance-stock.ts";
import { type Casting, CASTING_FIELDS } from "./casting-fields.ts";
import { gradeSpeller } from "../book/grade-speller.ts";
import { linesUsing } from "./lines-using.ts";
import { readPage, searchFilter, sortedBy, type SortRequest } from "./listing.ts";
import { patternSpeller } from "./patterns.ts";
import {
  CASTING,
  edited,
  findRecord,
  FLASK,
  insertRecord,
  MOLDING_AREA,
  recordDeletion,
  recordKey,
  recordToEdit,
  requireRecord,
  type Unchecked,
  updateRecord,
} from "./records.ts";
import { withReplacedValues } from "./replaced-values.ts";
import { respellGrade, respellPattern } from "./respell.ts";

export type { Casting };

export const CASTING_SORTS = ["code", "grade", "netKg", "pouredKg", "moldsPerDay"] as const;

const castingFilter = searchFilter.extend({
  incomplete: z.boolean().nullish(),
  estimated: z.boolean().nullish(),
});

export interface CastingsRequest extends PageRequest {
  filter?: Unchecked<typeof castingFilter> | null;
  sort?: SortRequest<(typeof CASTING_SORTS)[number]> | null;
}

const details = z
  .object({
    ...typedShape(CASTING_FIELDS),
    grade: fields.code.nullable(),
    pouredKg: fields.kg.nullable(),
    pouredEstimated: z.boolean(),
    moldingArea: fields.code.nullable(),
    flasks: z.array(z.object({ flask: fields.code, count: z.int().min(1).max(1000) })).max(20),
  })
  .partial();
const newCasting = details.extend({ code: fields.code });
const castingEdit = details.extend(recordKey.shape);
type Details = z.output<typeof details>;

const isIncomplete = or(isNull(castings.grade), isNull(castings.pouredKg), isNull(castings.moldsPerDay));

export async function listCastings(
  plant: Plant,
  actor: Actor,
  request: CastingsRequest,
): Promise<Page<Casting>> {
  permit(actor, "READ_ORDERS");
  const { search, incomplete, estimated } = validate(castingFilter, request.filter ?? {});
  return readPage(plant.db, castings, {
    ...request,
    where: and(
      containing(search, castings.code, castings.name, castings.grade),
      incomplete ? isIncomplete : undefined,
      estimated ? eq(castings.pouredEstimated, true) : undefined,
    ),
    order: sortedBy(castings[request.sort?.by ?? "code"], request.sort?.descending),
  });
}

export async function findCasting(plant: Plant, actor: Actor, code: string): Promise<Casting | null> {
  permit(actor, "READ_ORDERS");
  const parsed = fields.code.safeParse(code);
  return (parsed.success && (await findRecord(plant.db, CASTING, parsed.data))) || null;
}

export async function createCasting(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof newCasting>,
): Promise<Casting> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(newCasting, raw);
  requirePouredCoversNet(input);
  return change(plant, actor, async (work) =>
    insertRecord(work, CASTING, await inPlantSpelling(work.tx, input)),
  );
}

export async function updateCasting(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof castingEdit>,
): Promise<Casting> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(castingEdit, raw);
  return change(plant, actor, async (work) => {
    const stored = await recordToEdit(work.tx, CASTING, input);
    await respellGrade(work, stored.grade, input.grade);
    await respellPattern(work, stored.pattern, input.pattern);
    const before = {
      ...(await requireRecord(work.tx, CASTING, stored.code, "code")),
      version: stored.version,
    };
    const after = edited(before, await inPlantSpelling(work.tx, input));
    requirePouredCoversNet(after);
    // A new weight is a measured one unless the caller says otherwise.
    const estimated = input.pouredEstimated ?? (before.pouredEstimated && after.pouredKg === before.pouredKg);
    const corrected = { ...after, pouredEstimated: estimated && after.pouredKg !== null };
    const casting = await updateRecord(work, CASTING, before, withReplacedValues(before, corrected, true));
    if (casting.grade !== before.grade) await balanceStock(work, { castings: [casting.code] });
    return casting;
  });
}

export const deleteCasting = recordDeletion(CASTING, (reader, code) =>
  linesUsing(reader, eq(orderLines.casting, code)),
);

export function requirePouredCoversNet({ netKg, pouredKg }: Pick<Details, "netKg" | "pouredKg">): void {
  if (!netKg || !pouredKg || pouredKg >= netKg) return;
  const text = {
    en: `The poured weight of ${figure(pouredKg)} kg is below the net weight of ${figure(netKg)} kg. Give the weight with gating and risers.`,
    zh: `浇注重量 ${figure(pouredKg)} kg 小于净重 ${figure(netKg)} kg。请填写包含浇冒口的重量。`,
  };
  refuse("INVALID", text, "pouredKg");
}

async function inPlantSpelling<Input extends Details>(reader: Reader, input: Input): Promise<Input> {
  return {
    ...input,
    grade: input.grade && (await gradeSpeller(reader))(input.grade),
    moldingArea:
      input.moldingArea && (await requireRecord(reader, MOLDING_AREA, input.moldingArea, "moldingArea")).code,
    pattern: input.pattern && (await patternSpeller(reader, [input.pattern]))(input.pattern),
    flasks: input.flasks && (await knownFlasks(reader, input.flasks)),
  };
}

/** A flask that is listed twice counts as the sum. */
async function knownFlasks(reader: Reader, needs: FlaskNeed[]): Promise<FlaskNeed[]> {
  const counts = new Map<string, number>();
  for (const [index, { flask, count }] of needs.entries()) {
    addTo(counts, (await requireRecord(reader, FLASK, flask, `flasks.${index}.flask`)).code, count);
  }
  return [...counts].map(([flask, count]) => ({ flask, count }));
}
