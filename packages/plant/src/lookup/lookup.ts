import { indexBy } from "@heatplan/common";
import { orderLines } from "@heatplan/db";
import { inArray } from "drizzle-orm";
import { z } from "zod";
import { readLines, type Line } from "../book/lines.ts";
import { fields } from "../core/fields.ts";
import { pageOf, type Page, type PageRequest } from "../core/paging.ts";
import { permit, type Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { validate } from "../core/validate.ts";
import { latestForecast } from "../forecast/forecast.ts";
import { LOOKUP_VIEWS } from "../forecast/views.ts";
import { findLines } from "./line-index.ts";

const lookupFilter = z.object({ search: fields.text.nullish(), view: z.enum(LOOKUP_VIEWS).nullish() });
type LookupFilter = z.input<typeof lookupFilter>;

/** Lines of any status, by part of their order, customer or casting, or by what the forecast says of them. */
export async function lookUpLines(
  plant: Plant,
  actor: Actor,
  request: PageRequest & { filter?: LookupFilter | null },
): Promise<Page<Line>> {
  permit(actor, "READ_ORDERS");
  const ids = await matchingIds(plant, validate(lookupFilter, request.filter ?? {}));
  const { totalCount, nodes } = pageOf(ids, request);
  const lineOf = await linesById(plant, actor, nodes);
  return { totalCount, nodes: nodes.flatMap((id) => lineOf.get(id) ?? []) };
}

export async function linesById(plant: Plant, actor: Actor, ids: string[]): Promise<Map<string, Line>> {
  permit(actor, "READ_ORDERS");
  const lines = ids.length > 0 ? await readLines(plant.db, inArray(orderLines.id, ids)) : [];
  return indexBy(lines, ({ id }) => id);
}

async function matchingIds(plant: Plant, { search, view }: LookupFilter): Promise<string[]> {
  if (!view) return findLines(plant, search ?? "");
  const inView = (await latestForecast(plant))?.views[view] ?? [];
  if (!search) return inView;
  const found = new Set(await findLines(plant, search));
  return inView.filter((id) => found.has(id));
}
