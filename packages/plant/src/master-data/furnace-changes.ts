/** Outages, fewer heats and worn linings. Where changes overlap, the solver takes the lowest figure. */
import { quote, required, type Text } from "@heatplan/common";
import { furnaceChanges } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import type { FurnaceChange } from "../book/shop.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, refuseMissing } from "../core/refusal.ts";
import { readSettings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { requireOrderedPeriod } from "./period.ts";
import { FURNACE, requireRecord, type Unchecked } from "./records.ts";

const newChange = z.object({
  furnace: fields.code,
  from: fields.date,
  to: fields.date.nullish(),
  heats: fields.heatsPerDay.nullish(),
  capacityKg: fields.kg.nullish(),
  note: fields.text.optional(),
});

const NOTHING_CHANGES = {
  en: "This changes nothing. Give the heats a day (0 for an outage), a capacity, or both.",
  zh: "没有任何变更。请填写每日炉次数（停炉填 0）或容量。",
};

export async function createFurnaceChange(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof newChange>,
): Promise<FurnaceChange> {
  permit(actor, "EDIT_MASTER_DATA");
  const input = validate(newChange, raw);
  requireOrderedPeriod(input);
  if ((input.heats ?? input.capacityKg ?? null) === null) refuse("INVALID", NOTHING_CHANGES, "heats");
  return change(plant, actor, (work) => insertFurnaceChange(work, input));
}

export async function insertFurnaceChange(
  { tx, audit, touch }: Change,
  input: z.output<typeof newChange>,
): Promise<FurnaceChange> {
  const { code } = await requireRecord(tx, FURNACE, input.furnace, "furnace");
  const [row] = await tx
    .insert(furnaceChanges)
    .values({ ...input, furnace: code })
    .returning();
  const created = required(row, "the new furnace change");
  audit({ subject: "furnace", key: code, action: "update", after: loggedFields(created) });
  touch("MASTER_DATA");
  return created;
}

export async function deleteFurnaceChange(plant: Plant, actor: Actor, id: number): Promise<FurnaceChange> {
  permit(actor, "EDIT_MASTER_DATA");
  const { today } = await readSettings(plant);
  return change(plant, actor, async ({ tx, audit, touch }) => {
    const [deleted] = await tx.delete(furnaceChanges).where(eq(furnaceChanges.id, id)).returning();
    if (!deleted) refuseMissing({ en: "furnace change", zh: "熔炉变更" }, id, "id");
    if (deleted.source !== null && (deleted.to ?? today) >= today)
      refuse("IN_USE", keptByErp(deleted.source), "id");
    audit({ subject: "furnace", key: deleted.furnace, action: "update", before: loggedFields(deleted) });
    touch("MASTER_DATA");
    return deleted;
  });
}

function keptByErp(source: string): Text {
  return {
    en: `This outage is the downtime in ${quote(source)}, and the next pull would bring it back. Change it there, or have an admin remove the furnace's tie.`,
    zh: `此停炉来自 ${quote(source)} 中的停机记录，下次导入时会恢复。请在 ERP 中修改，或请管理员取消该熔炉的关联。`,
  };
}

function loggedFields({ id, furnace, source, ...logged }: FurnaceChange): object {
  return logged;
}
