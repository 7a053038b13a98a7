/** A released heat goes to another furnace or day under its own number, as after a breakdown. */
import { heats } from "@heatplan/db";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { missingWashes } from "../book/linings.ts";
import { readShop } from "../book/shop.ts";
import { change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { Refusal, refuse, requireVersion } from "../core/refusal.ts";
import { readSettings, type Reader } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { FURNACE, requireRecord } from "../master-data/records.ts";
import { releaseWash } from "./add-wash.ts";
import { advanceHeat } from "./advance-heat.ts";
import { requireHeat, requireWaiting, type Heat } from "./heat.ts";
import { checkMove, makeRoom } from "./move-check.ts";
import { orderObjections, turnByMeltOrder } from "./move-order.ts";
import { placeHeat, type Place } from "./place-heat.ts";

const move = z.object({
  number: z.int32(),
  version: z.int(),
  date: fields.planDate.nullish(),
  furnace: fields.code.nullish(),
  with: fields.code.nullish(),
  sequence: z.int().min(1).max(1000).nullish(),
  beyondLimits: z.boolean().nullish(),
  reason: fields.text.nullish(),
});

/** What is left out stays as it is. It goes before the heat that has `sequence`, or as late as the melt order allows. Linings get the washes that they then need. Asking again changes nothing. */
export async function moveReleasedHeat(plant: Plant, actor: Actor, raw: z.input<typeof move>): Promise<Heat> {
  permit(actor, "RELEASE");
  const input = validate(move, raw);
  return change(plant, actor, async (current) => {
    const { tx } = current;
    const heat = await requireHeat(tx, input.number);
    requireWaiting(heat);
    const place = await placeOf(tx, heat, input);
    const stays = place.date === heat.date && place.furnace === heat.furnace && place.with === heat.with;
    if (stays && (input.sequence ?? heat.sequence) === heat.sequence) return heat;
    requireVersion(heat, input.version);

    const settings = await readSettings(plant, tx);
    const shop = await readShop(tx, settings.today);
    const lacking = missingWashes(shop);
    const checked = stays ? undefined : await checkMove(tx, settings, heat, place);
    if (checked) await tx.update(heats).set(checked.figures).where(eq(heats.number, heat.number));
    await placeHeat(tx, heat.number, place, input.sequence ?? turnByMeltOrder(shop, heat, place));

    const washes = missingWashes(await readShop(tx, settings.today)).filter(
      ({ heat: { number, date }, furnace }) =>
        date >= settings.today &&
        (number === heat.number ||
          !lacking.some((old) => old.heat.number === number && old.furnace === furnace)),
    );
    for (const wash of washes) await releaseWash(current, wash);
    const fuller = washes.map(({ heat: { date }, furnace }) => ({ date, furnace }));
    if (!stays) fuller.push(place, { date: place.date, furnace: place.with ?? place.furnace });
    const limits = [
      ...(checked?.limits ?? []),
      ...orderObjections(await readShop(tx, settings.today), heat.number, place),
      ...(await makeRoom(tx, settings, fuller)),
    ];
    if (limits.length > 0 && !input.beyondLimits) throw new Refusal(limits);
    return advanceHeat(current, heat, "moved", input.reason);
  });
}

async function placeOf(reader: Reader, heat: Heat, input: z.output<typeof move>): Promise<Place> {
  const codeOf = async (typed: string, field: string): Promise<string> =>
    (await requireRecord(reader, FURNACE, typed, field)).code;
  const furnace = await codeOf(input.furnace ?? heat.furnace, "furnace");
  const second = input.with ?? heat.with;
  if (second !== null && heat.with === null) {
    const text = {
      en: `Heat ${heat.number} is not a tandem heat. Give one furnace.`,
      zh: `炉次 ${heat.number} 不是合浇炉次。请只填写一台熔炉。`,
    };
    refuse("INVALID", text, "with");
  }
  return { date: input.date ?? heat.date, furnace, with: second && (await codeOf(second, "with")) };
}
