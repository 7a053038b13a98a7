import { groupBy, type CalendarDate, type Text } from "@heatplan/common";
import { heats, planRevisions, plans, releases } from "@heatplan/db";
import {
  and,
  asc,
  count,
  desc,
  eq,
  exists,
  getTableColumns,
  gte,
  inArray,
  lte,
  not,
  sql,
  type SQL,
} from "drizzle-orm";
import { fields } from "../core/fields.ts";
import { rangeOf, type Page, type PageRequest } from "../core/paging.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import type { Reader } from "../core/settings.ts";
import { hasRelease, isSuperseded, plansAwaitingRelease } from "./awaiting-release.ts";
import { recordOf, type PlanRecord } from "./plan-record.ts";
import { inNumberOrder } from "../heats/described-heat.ts";
import type { PlannedHeat } from "./planned-heat.ts";

export const PLAN_STATUSES = ["draft", "released"] as const;
export type PlanStatus = (typeof PLAN_STATUSES)[number];

export const PLAN_SORTS = ["newest", "date"] as const;

/** A released day of a plan. */
export interface Release {
  date: CalendarDate;
  releasedById: string;
  releasedBy: string;
  releasedAt: Date;
  /** In the order of their numbers. */
  heats: ReleasedHeat[];
}

type ReleasedHeat = Pick<
  typeof heats.$inferSelect,
  "number" | "withNumber" | "status" | "furnace" | "sequence"
>;

export type Plan = PlanRecord & {
  releases: Release[];
  canUndo: boolean;
  lastEdit: Text | null;
  isSuperseded: boolean;
};

export interface PlanQuery extends PageRequest {
  filter?: {
    status?: PlanStatus | null;
    from?: CalendarDate | null;
    to?: CalendarDate | null;
    awaitingRelease?: CalendarDate | null;
    superseded?: boolean | null;
  } | null;
  sort?: (typeof PLAN_SORTS)[number] | null;
}

export async function listPlans(plant: Plant, actor: Actor, query: PlanQuery): Promise<Page<Plan>> {
  permit(actor, "PLAN");
  const { db } = plant;
  const { status, from, to, awaitingRelease, superseded } = query.filter ?? {};
  const released = hasRelease(db);
  const where = and(
    status ? { released, draft: not(released) }[status] : undefined,
    from ? gte(plans.date, from) : undefined,
    to ? lte(plans.date, to) : undefined,
    awaitingRelease ? inArray(plans.id, await plansAwaitingRelease(plant, awaitingRelease)) : undefined,
    typeof superseded === "boolean" ? eq(isSuperseded(db), superseded) : undefined,
  );
  const { offset, limit } = rangeOf(query);
  const order = query.sort === "date" ? [desc(plans.date), desc(plans.number)] : [desc(plans.number)];
  const ids = db
    .select({ id: plans.id })
    .from(plans)
    .where(where)
    .orderBy(...order)
    .offset(offset)
    .limit(limit);
  const [[total], nodes] = await Promise.all([
    db.select({ count: count() }).from(plans).where(where),
    selectPlans(db, inArray(plans.id, ids), order),
  ]);
  return { totalCount: total?.count ?? 0, nodes };
}

/** The plans that exist among these ids. */
export function readPlans(plant: Plant, actor: Actor, ids: readonly string[]): Promise<Plan[]> {
  permit(actor, "PLAN");
  return selectPlans(
    plant.db,
    inArray(
      plans.id,
      ids.filter((id) => fields.id.safeParse(id).success),
    ),
  );
}

async function selectPlans(db: Reader, where: SQL, order: SQL[] = []): Promise<Plan[]> {
  const canUndo = exists(db.select().from(planRevisions).where(eq(planRevisions.planId, plans.id))).mapWith(
    Boolean,
  );
  const newest = db
    .select({ edit: planRevisions.edit })
    .from(planRevisions)
    .where(eq(planRevisions.planId, plans.id))
    .orderBy(desc(planRevisions.version))
    .limit(1);
  const lastEdit = sql`${newest}`.mapWith(planRevisions.edit);
  const rows = await db
    .select({ ...getTableColumns(plans), canUndo, lastEdit, isSuperseded: isSuperseded(db).mapWith(Boolean) })
    .from(plans)
    .where(where)
    .orderBy(...order);
  const releasesOf = await readReleases(
    db,
    rows.map((row) => row.id),
  );
  return rows.map((row) => ({
    ...recordOf(row),
    canUndo: row.canUndo,
    lastEdit: row.lastEdit as Text | null,
    isSuperseded: row.isSuperseded,
    releases: releasesOf.get(row.id) ?? [],
  }));
}

export async function releasesOfPlan(db: Reader, planId: string): Promise<Release[]> {
  return (await readReleases(db, [planId])).get(planId) ?? [];
}

/** What a planned heat became, wherever that was moved since. `day` holds all of its day's heats. */
export function releasedAs(
  release: Release | undefined,
  heat: PlannedHeat,
  day: readonly PlannedHeat[],
): ReleasedHeat | undefined {
  return release?.heats[inNumberOrder(day).indexOf(heat)];
}

/** By plan id. */
async function readReleases(db: Reader, planIds: string[]): Promise<Map<string, Release[]>> {
  const { number, withNumber, status, furnace, sequence } = getTableColumns(heats);
  const rows = await db
    .select({ release: releases, heat: { number, withNumber, status, furnace, sequence } })
    .from(releases)
    .innerJoin(heats, eq(heats.releaseId, releases.id))
    .where(inArray(releases.planId, planIds))
    .orderBy(asc(releases.date), asc(heats.number));
  const found = [...groupBy(rows, (row) => row.release.id).values()].flatMap((ofRelease) =>
    ofRelease.slice(0, 1).map(({ release }) => ({ ...release, heats: ofRelease.map((row) => row.heat) })),
  );
  return groupBy(found, (release) => release.planId);
}
