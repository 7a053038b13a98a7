/** What a manager decides about ranking: the weights, the goal and the urgency cap. */
import { auditLog } from "@heatplan/db";
import { GOALS } from "@heatplan/solver";
import { desc, eq } from "drizzle-orm";
import { z } from "zod";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings, type Settings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { editSettings } from "../master-data/plant-settings.ts";
import { edited, type Unchecked } from "../master-data/records.ts";

export type Policy = Pick<Settings, "weights" | "goal" | "urgencyCapDays">;

export interface PolicyChange {
  at: Date;
  by: string;
  before: Policy;
  after: Policy;
}

const HISTORY_LENGTH = 100;

export const urgencyCapDays = fields.days.min(1).nullish();

export const policyEdit = z.object({
  version: z.int(),
  weights: fields.weights.optional(),
  goal: z.enum(GOALS).optional(),
  urgencyCapDays,
});

export async function updatePolicy(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof policyEdit>,
): Promise<Settings> {
  permit(actor, "SET_POLICY");
  const input = validate(policyEdit, raw);
  return change(plant, actor, (work) => editSettings(plant, work, "weights", input));
}

/** Newest first. The log holds only the fields that changed, so whole policies are rebuilt backwards from today's. */
export async function listPolicyChanges(plant: Plant, actor: Actor): Promise<PolicyChange[]> {
  permit(actor, "READ_AUDIT");
  const { weights, goal, urgencyCapDays } = await readSettings(plant);
  const entries = await plant.db
    .select()
    .from(auditLog)
    .where(eq(auditLog.subject, "weights"))
    .orderBy(desc(auditLog.id))
    .limit(HISTORY_LENGTH);

  const changes: PolicyChange[] = [];
  for (const entry of entries) {
    const after = changes.at(-1)?.before ?? { weights, goal, urgencyCapDays };
    changes.push({ at: entry.at, by: entry.actorName, before: edited(after, entry.before ?? {}), after });
  }
  return changes;
}
