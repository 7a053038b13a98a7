/** A what-if's enquiries. Each is fitted in as a promise would be, after the changes to the shop and the enquiries before it. */
import { createHash } from "node:crypto";
import type { Plant } from "../core/plant.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import { undatedReason } from "../forecast/horizon.ts";
import { whatWouldChange, type Outcome, type TrialOptions } from "../forecast/what-would-change.ts";
import { CUSTOMER, findRecord } from "../master-data/records.ts";
import { fitFreely, fitSooner, inTurn, problemWith } from "../promises/fit.ts";
import { expiryOf, refuseWith, requireRoomForHold, type NewHold } from "../promises/hold.ts";
import { partOf } from "../promises/part.ts";
import type { ChangeOf } from "./changes.ts";
import { stateOf } from "./comparison.ts";
import { withSecondPattern } from "./second-pattern.ts";

export type Asked = Omit<NewHold, "readyDate" | "expiresOn" | "delayedLines"> &
  Pick<ChangeOf<"enquiry">, "wantedDate">;

/** Not random, since it is part of the schedule: every server must come to the same one for the same question. */
function holdIdOf(facts: unknown[]): string {
  const hash = createHash("sha256").update(JSON.stringify(facts)).digest("hex");
  return hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

export async function readEnquiry(
  plant: Plant,
  { book, forecast }: CurrentSchedule,
  { kind, customer, wantedDate, ...input }: ChangeOf<"enquiry">,
  position: number,
  secondPatterns: readonly string[],
): Promise<Asked> {
  requireRoomForHold(book);
  const part = await partOf(plant.db, input, book.settings.today);
  if (!part.enquiry) refuseWith(part.lack);
  return {
    id: holdIdOf([stateOf(forecast), position, customer, input]),
    customer: (await findRecord(plant.db, CUSTOMER, customer))?.code ?? customer,
    enquiry: secondPatterns.reduce(withSecondPattern, part.enquiry),
    casting: part.casting,
    pieces: part.pieces,
    isEstimate: part.isEstimate,
    wantedDate,
  };
}

/** The schedule that an outcome would put in place, as the start of a further trial. */
export function scheduleAfter({ current, problem, days, projection }: Outcome): CurrentSchedule {
  return { ...current, problem, days, forecast: { ...current.forecast, projection } };
}

/** Other dates move only for a wanted date that cannot be had otherwise. */
export async function fitEnquiry(
  plant: Plant,
  schedule: CurrentSchedule,
  { wantedDate, ...asked }: Asked,
  options: TrialOptions,
): Promise<{ hold: NewHold; schedule: CurrentSchedule }> {
  const free = await inTurn(plant, () => fitFreely(plant, schedule, asked));
  const isTooLate = wantedDate && !(free.readyDate && free.readyDate <= wantedDate);
  const sooner = isTooLate ? await fitSooner(plant, schedule, asked, free, wantedDate, options) : undefined;
  const readyDate = sooner?.readyDate ?? free.readyDate ?? refuseWith(undatedReason(free.limit));
  const trial = {
    problem: problemWith(schedule, asked, readyDate),
    days: (sooner ?? free).days,
    isFinal: true,
  };
  return {
    hold: {
      ...asked,
      readyDate,
      expiresOn: expiryOf(schedule.book),
      delayedLines: sooner?.delayed.length ?? 0,
    },
    schedule: scheduleAfter(await whatWouldChange(plant, schedule, trial, options)),
  };
}
