/** Holding a quoted date, and letting go of it. */
import { randomUUID } from "node:crypto";
import { addDays, type CalendarDate } from "@heatplan/common";
import { promises } from "@heatplan/db";
import { isWorkingDay } from "@heatplan/solver";
import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Hold } from "../book/holds.ts";
import type { Book } from "../book/open-book.ts";
import { change, type Change } from "../core/change.ts";
import { fields } from "../core/fields.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse, refuseMissing } from "../core/refusal.ts";
import { readSettings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { changeSchedule } from "../forecast/adopt.ts";
import type { CurrentSchedule } from "../forecast/current-schedule.ts";
import type { DateReason } from "../forecast/forecast.ts";
import { undatedReason } from "../forecast/horizon.ts";
import { whatWouldChange } from "../forecast/what-would-change.ts";
import { CUSTOMER, findRecord, type Unchecked } from "../master-data/records.ts";
import { fitFreely, fitSooner, inTurn, problemWith, type Applicant, type Offer } from "./fit.ts";
import { readPromise, standingOf, type HeldPromise } from "./held-promises.ts";
import { partOf } from "./part.ts";
import { question } from "./quote.ts";

const MOST_HELD = 500;

const holdRequest = question.extend({
  customer: fields.code,
  quotedDate: fields.date.nullish(),
  acceptedDelays: fields.count.nullish(),
});
type HoldRequest = z.output<typeof holdRequest>;

/** Reserves the pours of the date that `promiseCasting` gives, until the order arrives or the hold expires. */
export async function holdPromise(
  plant: Plant,
  actor: Actor,
  raw: Unchecked<typeof holdRequest>,
): Promise<HeldPromise> {
  permit(actor, "PROMISE");
  const request = validate(holdRequest, raw);
  if (request.acceptedDelays) permit(actor, "PLAN");
  const part = await partOf(plant.db, request, (await readSettings(plant)).today);
  const { casting, pieces, isEstimate, enquiry } = part;
  if (!enquiry) refuseWith(part.lack);
  const customer = (await findRecord(plant.db, CUSTOMER, request.customer))?.code ?? request.customer;
  const applicant = { id: randomUUID(), customer, enquiry };

  await inTurn(plant, () =>
    changeSchedule(
      plant,
      actor,
      async (current) => {
        requireRoomForHold(current.book);
        const { readyDate, days, delayed } = await offerFor(plant, current, applicant, request);
        const problem = problemWith(current, applicant, readyDate);
        const outcome = await whatWouldChange(plant, current, { problem, days, isFinal: true });
        return { outcome, readyDate, expiresOn: expiryOf(current.book), delayedLines: delayed.length };
      },
      (work, { outcome, ...terms }) =>
        insertHold(work, { ...applicant, ...terms, casting, pieces, isEstimate }),
    ),
  );
  return readPromise(plant, applicant.id);
}

export type NewHold = Applicant &
  Pick<Hold, "casting" | "pieces" | "isEstimate" | "readyDate" | "expiresOn"> & { delayedLines: number };

export async function insertHold(
  { tx, actor, at, audit, touch }: Change,
  { id, enquiry, isEstimate, delayedLines, ...terms }: NewHold,
): Promise<void> {
  await tx.insert(promises).values({ id, enquiry, isEstimate, ...terms, heldBy: actor.name, heldAt: at });
  const after = { ...terms, ...(delayedLines > 0 && { delayedLines }) };
  audit({ subject: "promise", key: id, action: "create", after });
  touch("ORDERS");
}

async function offerFor(
  plant: Plant,
  current: CurrentSchedule,
  applicant: Applicant,
  { wantedDate, quotedDate, acceptedDelays }: HoldRequest,
): Promise<Offer> {
  const free = await fitFreely(plant, current, applicant);
  const isTooLate = wantedDate && !(free.readyDate && free.readyDate <= wantedDate);
  const sooner = isTooLate ? await fitSooner(plant, current, applicant, free, wantedDate) : undefined;
  const offer = sooner ?? {
    readyDate: free.readyDate ?? refuseWith(undatedReason(free.limit)),
    days: free.days,
    delayed: [],
  };
  const { readyDate, delayed } = offer;
  const latest = quotedDate ?? wantedDate;
  if (latest && readyDate > latest) {
    refuse("OUTDATED", {
      en: `${latest} cannot be held: the earliest date is ${readyDate} now. Ask for the date again.`,
      zh: `无法保留 ${latest}：目前最早为 ${readyDate}。请重新查询日期。`,
    });
  }
  if (delayed.length > (acceptedDelays ?? 0)) {
    const count = delayed.length;
    refuse("RULE_BROKEN", {
      en: `${readyDate} would delay ${count} other ${count === 1 ? "line" : "lines"}. A planner can look at them and accept that.`,
      zh: `${readyDate} 将使其他 ${count} 个订单行推迟。计划员可查看并确认接受。`,
    });
  }
  return offer;
}

export function refuseWith({ text, remedy }: DateReason): never {
  refuse("RULE_BROKEN", {
    en: `There is no date to hold. ${text.en} ${remedy.en}`,
    zh: `没有可保留的日期。${text.zh}${remedy.zh}`,
  });
}

export function requireRoomForHold({ holds }: Book): void {
  if (holds.filter(({ status }) => status === "held").length < MOST_HELD) return;
  refuse("LIMIT", {
    en: `${MOST_HELD} dates are held already. Cancel those that are no longer needed.`,
    zh: `已保留 ${MOST_HELD} 个日期。请取消不再需要的保留。`,
  });
}

/** So many working days after today. */
export function expiryOf({ settings, problem }: Book): CalendarDate {
  let date = settings.today;
  for (let left = settings.promiseDays; left > 0;) {
    date = addDays(date, 1);
    if (isWorkingDay(problem.calendar, date)) left -= 1;
  }
  return date;
}

const ENDED = {
  taken: {
    en: "An order has taken this promise over. Change that line instead.",
    zh: "已有订单接手此承诺，请改为修改该订单行。",
  },
  cancelled: { en: "This promise is cancelled already.", zh: "此承诺已取消。" },
  expired: { en: "This promise has expired, and holds nothing.", zh: "此承诺已过期，不再占用产能。" },
};

export async function cancelPromise(plant: Plant, actor: Actor, raw: { id: unknown }): Promise<HeldPromise> {
  permit(actor, "PROMISE");
  const { id } = validate(z.object({ id: fields.id }), raw);
  await change(plant, actor, async ({ tx, audit, touch }) => {
    const [row] = await tx.select().from(promises).where(eq(promises.id, id));
    if (!row) refuseMissing({ en: "promise", zh: "承诺" }, id, "id");
    const status = standingOf(row as Hold, (await readSettings(plant, tx)).today);
    if (status !== "held") refuse("WRONG_STATE", ENDED[status]);
    const after = { status: "cancelled" } as const;
    await tx.update(promises).set(after).where(eq(promises.id, id));
    audit({ subject: "promise", key: id, action: "update", before: { status }, after });
    touch("ORDERS");
  });
  return readPromise(plant, id);
}
