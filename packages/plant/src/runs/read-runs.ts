import { plans, runs } from "@heatplan/db";
import { desc, eq, getTableColumns, inArray, type SQL } from "drizzle-orm";
import { fields } from "../core/fields.ts";
import { rangeOf, type Page, type PageRequest } from "../core/paging.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuseMissing } from "../core/refusal.ts";
import type { RunRecord, RunStatus } from "./run-record.ts";

export type Run = RunRecord & { planId: string | null };

export interface RunQuery extends PageRequest {
  filter?: { statuses?: RunStatus[] | null } | null;
}

/** The newest first. */
export async function listRuns(plant: Plant, actor: Actor, query: RunQuery): Promise<Page<Run>> {
  permit(actor, "PLAN");
  const where = query.filter?.statuses ? inArray(runs.status, query.filter.statuses) : undefined;
  const [nodes, totalCount] = await Promise.all([
    selectRuns(plant, where, query),
    plant.db.$count(runs, where),
  ]);
  return { totalCount, nodes };
}

export async function readRun(plant: Plant, actor: Actor, id: string): Promise<Run | null> {
  permit(actor, "PLAN");
  return (await findRun(plant, id)) ?? null;
}

export async function requireRun(plant: Plant, id: string): Promise<Run> {
  return (await findRun(plant, id)) ?? refuseMissing({ en: "run", zh: "运算" }, id, "runId");
}

async function findRun(plant: Plant, id: string): Promise<Run | undefined> {
  return fields.id.safeParse(id).success ? (await selectRuns(plant, eq(runs.id, id), {}))[0] : undefined;
}

async function selectRuns({ db }: Plant, where: SQL | undefined, page: PageRequest): Promise<Run[]> {
  const { offset, limit } = rangeOf(page);
  const rows = await db
    .select({ ...getTableColumns(runs), planId: plans.id })
    .from(runs)
    .leftJoin(plans, eq(plans.runId, runs.id))
    .where(where)
    .orderBy(desc(runs.createdAt), runs.id)
    .offset(offset)
    .limit(limit);
  return rows as Run[];
}
