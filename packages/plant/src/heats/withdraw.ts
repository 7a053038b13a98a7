import { z } from "zod";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import { advanceHeat } from "./advance-heat.ts";
import { requireHeat, type Heat } from "./heat.ts";

const withdrawal = z.object({ number: z.int32(), reason: fields.text.min(1) });

/** Gives an unpoured heat's pieces, flasks and furnace slot back. Asking again changes nothing. */
export async function withdrawHeat(
  plant: Plant,
  actor: Actor,
  input: z.input<typeof withdrawal>,
): Promise<Heat> {
  permit(actor, "RELEASE");
  const { number, reason } = validate(withdrawal, input);
  return change(plant, actor, async (current) => {
    const heat = await requireHeat(current.tx, number);
    if (heat.status === "withdrawn") return heat;
    if (heat.status === "poured") {
      refuse("WRONG_STATE", {
        en: `Heat ${number} was reported as poured, so it cannot be withdrawn. If that report is wrong, take it back first.`,
        zh: `炉次 ${number} 已报工，不能撤回。如报工有误，请先撤销报工。`,
      });
    }
    return advanceHeat(current, heat, "withdrawn", reason);
  });
}
