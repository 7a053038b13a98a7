/**
 * What the shop really poured. Counts are totals, never differences, and a request that asks for what already
 * stands is answered without a change; so a tablet may send it again when the answer was lost.
 */
import { isDeepStrictEqual } from "node:util";
import { heatItems } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, requireVersion } from "../core/refusal.ts";
import { readSettings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { advanceHeat } from "./advance-heat.ts";
import { asPlanned, asReported, completeCounts, lineCount, writeCounts, type LineCount } from "./counts.ts";
import { requireHeat, type Heat } from "./heat.ts";

const MOST_LINES = 5000;

const heatEdit = z.object({ number: z.int32(), version: z.int(), reason: fields.text.nullish() });
const actuals = heatEdit.extend({ items: z.array(lineCount).max(MOST_LINES).nullish() });

export type ActualsInput = z.input<typeof actuals>;

/** Reports a heat as poured. Lines that are not listed were poured as planned. */
export async function reportHeat(plant: Plant, actor: Actor, input: ActualsInput): Promise<Heat> {
  permit(actor, "REPORT_ACTUALS");
  const { number, version, items, reason } = validate(actuals, input);
  return change(plant, actor, async (current) => {
    const heat = await requireHeat(current.tx, number);
    refuseIfWithdrawn(heat);
    const counts = completeCounts(heat, items ?? [], asPlanned);
    if (standsAt(heat, counts)) return heat;
    requireVersion(heat, version);
    if (heat.status === "poured") {
      refuse("WRONG_STATE", {
        en: `Heat ${number} was already reported with other counts. Correct that report instead.`,
        zh: `炉次 ${number} 已按其他件数报工。请改用更正。`,
      });
    }
    const { today } = await readSettings(plant, current.tx);
    if (heat.date > today) {
      refuse("WRONG_STATE", {
        en: `Heat ${number} is planned for ${heat.date}, and today is ${today}. Report it once it is poured.`,
        zh: `炉次 ${number} 计划于 ${heat.date} 浇注，今天是 ${today}。请在浇注后再报工。`,
      });
    }
    await writeCounts(current.tx, number, counts);
    return advanceHeat(current, heat, "reported", reason);
  });
}

/**
 * Changes a report: a slip, or scrap found later. Lines that are not listed stay as they are. More good pieces
 * are taken even when the shortfall was released again; that later heat then shows them as unneeded.
 */
export async function correctHeat(plant: Plant, actor: Actor, input: ActualsInput): Promise<Heat> {
  permit(actor, "REPORT_ACTUALS");
  const { number, version, items, reason } = validate(actuals, input);
  return change(plant, actor, async (current) => {
    const heat = await requireHeat(current.tx, number);
    refuseIfWithdrawn(heat);
    if (heat.status === "released") {
      refuse("WRONG_STATE", {
        en: `Heat ${number} has no report to correct. Report it first.`,
        zh: `炉次 ${number} 尚未报工，无法更正。请先报工。`,
      });
    }
    const counts = completeCounts(heat, items ?? [], asReported);
    if (standsAt(heat, counts)) return heat;
    requireVersion(heat, version);
    await writeCounts(current.tx, number, counts);
    return advanceHeat(current, heat, "corrected", reason);
  });
}

/** Takes back a report that was made for the wrong heat. The heat is released again, as it was. */
export async function reopenHeat(plant: Plant, actor: Actor, input: z.input<typeof heatEdit>): Promise<Heat> {
  permit(actor, "REPORT_ACTUALS");
  const { number, version, reason } = validate(heatEdit, input);
  return change(plant, actor, async (current) => {
    const heat = await requireHeat(current.tx, number);
    refuseIfWithdrawn(heat);
    if (heat.status === "released") return heat;
    requireVersion(heat, version);
    await current.tx
      .update(heatItems)
      .set({ goodPieces: null, scrapPieces: null })
      .where(eq(heatItems.heatNumber, number));
    return advanceHeat(current, heat, "reopened", reason);
  });
}

function standsAt(heat: Heat, counts: LineCount[]): boolean {
  return heat.status === "poured" && isDeepStrictEqual(heat.items.map(asReported), counts);
}

function refuseIfWithdrawn({ number, status }: Heat): void {
  if (status !== "withdrawn") return;
  refuse("WRONG_STATE", {
    en: `Heat ${number} was withdrawn and takes no report. Check the heat number on the pour sheet.`,
    zh: `炉次 ${number} 已撤回，不能报工。请核对浇注单上的炉号。`,
  });
}
