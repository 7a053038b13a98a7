/** Promises as people see them: what became of each, and where the schedule has a held one now. */
import { addDays, indexBy, required, sumBy, type CalendarDate } from "@heatplan/common";
import { customers, promises } from "@heatplan/db";
import { desc, eq, getTableColumns, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { holdLineId, type Hold } from "../book/holds.ts";
import { fields } from "../core/fields.ts";
import { containing, MAX_PAGE_SIZE, rangeOf, type Page, type PageRequest } from "../core/paging.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { readSettings } from "../core/settings.ts";
import { validate } from "../core/validate.ts";
import { latestForecast, type Forecast } from "../forecast/forecast.ts";
import { firstMoldingDate } from "../molding/days-to-mold.ts";

const MOST_CHOICES = 12;

export const PROMISE_STATUSES = ["held", "taken", "cancelled", "expired"] as const;
type PromiseStatus = (typeof PROMISE_STATUSES)[number];

export interface HeldPromise extends Omit<Hold, "status"> {
  status: PromiseStatus;
  customerName: string;
  /** While it is held: the day on which work on its first heat must begin, so the last for its order to arrive. */
  orderBy: CalendarDate | null;
  /** While it is held: false when the schedule no longer has it ready by its date. */
  isOnCourse: boolean;
}

export function standingOf({ status, expiresOn }: Hold, today: CalendarDate): PromiseStatus {
  return status === "held" && expiresOn < today ? "expired" : status;
}

/** Those that are held come first, then the others; each the newest first. */
export async function listPromises(
  plant: Plant,
  actor: Actor,
  request: PageRequest,
): Promise<Page<HeldPromise>> {
  permit(actor, "READ_ORDERS");
  const [totalCount, nodes] = await Promise.all([
    plant.db.$count(promises),
    readPromises(plant, undefined, request),
  ]);
  return { totalCount, nodes };
}

export async function readPromise(plant: Plant, id: string): Promise<HeldPromise> {
  return required((await readPromises(plant, eq(promises.id, id)))[0], "the promise just written");
}

/** The held promises that these ids of the schedule's lines stand for. */
export async function promisesByLineId(
  plant: Plant,
  actor: Actor,
  ids: string[],
): Promise<(HeldPromise | null)[]> {
  permit(actor, "READ_ORDERS");
  const { today } = await readSettings(plant);
  const held = await readPromises(plant, isHeld(today), { limit: MAX_PAGE_SIZE });
  const promiseOf = indexBy(held, holdLineId);
  return ids.map((id) => promiseOf.get(id) ?? null);
}

function isHeld(today: CalendarDate): SQL {
  return sql`(${promises.status} = 'held' and ${promises.expiresOn} >= ${today})`;
}

async function readPromises(
  plant: Plant,
  where: SQL | undefined,
  page: PageRequest = {},
): Promise<HeldPromise[]> {
  const { offset, limit } = rangeOf(page);
  const { today } = await readSettings(plant);
  const rows = await plant.db
    .select({ ...getTableColumns(promises), customerName: sql<string>`coalesce(${customers.name}, '')` })
    .from(promises)
    .leftJoin(customers, eq(customers.code, promises.customer))
    .where(where)
    .orderBy(desc(isHeld(today)), desc(promises.heldAt), promises.id)
    .offset(offset)
    .limit(limit);
  const forecast = await latestForecast(plant);
  return (rows as (Hold & { customerName: string })[]).map((hold) => {
    const status = standingOf(hold, today);
    return { ...hold, status, ...(status === "held" ? courseOf(hold, forecast, today) : ENDED) };
  });
}

const ENDED = { orderBy: null, isOnCourse: false };

function courseOf(
  hold: Hold,
  forecast: Forecast | undefined,
  today: CalendarDate,
): Pick<HeldPromise, "orderBy" | "isOnCourse"> {
  const { enquiry, readyDate, expiresOn } = hold;
  const pours = forecast?.poursOf.get(holdLineId(hold)) ?? [];
  const lastPour = addDays(readyDate, -(enquiry.finishingDays ?? 0));
  const inTime = pours.filter(({ date }) => date <= lastPour);
  const isOnCourse = lastPour >= today && sumBy(inTime, ({ pieces }) => pieces) >= enquiry.quantity;
  // A heat is released whole, so the first mold of any of its lines counts.
  const begun = (forecast?.projection.heats ?? [])
    .filter(({ items }) => items.some(({ order }) => order === holdLineId(hold)))
    .map((heat) => firstMoldingDate([heat], heat.date));
  const [orderBy = expiresOn] = [expiresOn, ...begun].sort();
  return { isOnCourse, orderBy: isOnCourse ? orderBy : null };
}

/** Codes and names alone, which customer service may see. */
export async function findPromiseCustomers(
  plant: Plant,
  actor: Actor,
  raw: { search?: unknown },
): Promise<{ code: string; name: string }[]> {
  permit(actor, "PROMISE");
  const { search } = validate(z.object({ search: fields.text.nullish() }), raw);
  const { code, name } = customers;
  const isExact = sql`lower(${code}) = lower(${search ?? ""})`;
  return plant.db
    .select({ code, name })
    .from(customers)
    .where(containing(search, code, name))
    .orderBy(desc(isExact), code)
    .limit(MOST_CHOICES);
}
