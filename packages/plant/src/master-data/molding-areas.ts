/** Molding areas, and dated changes to their crews' hours. Where changes overlap, the solver takes the lowest figure. */
import { quote, required } from "@heatplan/common";
import { castings, moldingAreaChanges } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { readMoldingAreas, type MoldingArea, type MoldingAreaChange } from "../book/molding-shop.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, refuseMissing } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { requireOrderedPeriod } from "./period.ts";
import {
  insertRecord,
  MOLDING_AREA,
  recordDeletion,
  recordKey,
  recordToEdit,
  requireRecord,
  updateRecord,
  type Unchecked,
} from "./records.ts";

const details = z.object({ name: fields.text, hoursPerDay: fields.hours.nullable() }).partial();
const newArea = details.extend({ code: fields.code });
const areaEdit = details.extend(recordKey.shape);
const newChange = z.object({
  area: fields.code,
  from: fields.date,
  to: fields.date.nullish(),
  hoursPerDay: fields.hours,
  note: fields.text.optional(),
});

export async function listMoldingAreas(plant: Plant, actor: Actor): Promise<MoldingArea[]> {
  permit(actor, "EDIT_MASTER_DATA");
  return readMoldingAreas(plant.db);
}

async function readArea(reader: Reader, code: string): Promise<MoldingArea> {
  const area = (await readMoldingAreas(reader)).find((candidate) => candidate.code === code);
  return required(area, "a molding area");
}

export async function createMoldingArea(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof newArea>,
): Promise<MoldingArea> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(newArea, raw);
  return change(plant, actor, async (work) => ({
    ...(await insertRecord(work, MOLDING_AREA, input)),
    changes: [],
  }));
}

export async function updateMoldingArea(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof areaEdit>,
): Promise<MoldingArea> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(areaEdit, raw);
  return change(plant, actor, async (work) => {
    const before = await recordToEdit(work.tx, MOLDING_AREA, input);
    await updateRecord(work, MOLDING_AREA, before, input);
    return readArea(work.tx, before.code);
  });
}

export const deleteMoldingArea = recordDeletion(
  MOLDING_AREA,
  async (reader, code) => {
    const users = await reader
      .select({ code: castings.code })
      .from(castings)
      .where(eq(castings.moldingArea, code))
      .orderBy(castings.code);
    return {
      keys: users.map((user) => user.code),
      remedy: { en: "Give those castings another area first.", zh: "请先为这些铸件改选其他造型区。" },
    };
  },
  readArea,
);

export async function createMoldingAreaChange(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof newChange>,
): Promise<MoldingAreaChange> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(newChange, raw);
  requireOrderedPeriod(input);
  return change(plant, actor, (work) => insertMoldingAreaChange(work, input));
}

export async function insertMoldingAreaChange(
  { tx, audit, touch }: Change,
  input: z.output<typeof newChange>,
): Promise<MoldingAreaChange> {
  const { code, hoursPerDay } = await requireRecord(tx, MOLDING_AREA, input.area, "area");
  if (hoursPerDay === null) {
    const text = {
      en: `The molding area ${quote(code)} has no usual hours yet. Give those first.`,
      zh: `造型区 ${quote(code)} 尚未填写日常工时。请先填写。`,
    };
    refuse("WRONG_STATE", text, "hoursPerDay");
  }
  const [row] = await tx
    .insert(moldingAreaChanges)
    .values({ ...input, area: code })
    .returning();
  const created = required(row, "the new change of hours");
  audit({ subject: "moldingArea", key: code, action: "update", after: loggedFields(created) });
  touch("MASTER_DATA");
  return created;
}

export async function deleteMoldingAreaChange(
  plant: Plant,
  actor: Actor,
  id: number,
): Promise<MoldingAreaChange> {
  permit(actor, "EDIT_MASTER_DATA");
  return change(plant, actor, async ({ tx, audit, touch }) => {
    const [deleted] = await tx.delete(moldingAreaChanges).where(eq(moldingAreaChanges.id, id)).returning();
    if (!deleted) refuseMissing({ en: "change of hours", zh: "工时变更" }, id, "id");
    audit({ subject: "moldingArea", key: deleted.area, action: "update", before: loggedFields(deleted) });
    touch("MASTER_DATA");
    return deleted;
  });
}

function loggedFields({ id, area, ...logged }: MoldingAreaChange): object {
  return logged;
}
