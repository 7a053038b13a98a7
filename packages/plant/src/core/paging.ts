import { ilike, or, type Column, type SQL } from "drizzle-orm";
import { z } from "zod";
import { validate } from "./validate.ts";

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 500;

export interface PageRequest {
  offset?: number | null;
  limit?: number | null;
}

export interface Page<Node> {
  totalCount: number;
  nodes: Node[];
}

const pageRange = z.object({ offset: z.int().min(0), limit: z.int().min(0).max(MAX_PAGE_SIZE) });

export function rangeOf({ offset, limit }: PageRequest): { offset: number; limit: number } {
  return validate(pageRange, { offset: offset ?? 0, limit: limit ?? DEFAULT_PAGE_SIZE });
}

/** A page of a list that is held in memory. */
export function pageOf<Node>(nodes: readonly Node[], request: PageRequest): Page<Node> {
  const { offset, limit } = rangeOf(request);
  return { totalCount: nodes.length, nodes: nodes.slice(offset, offset + limit) };
}

/** Rows where any of the columns holds the text, in any case. `%` and `_` in it stand for themselves. */
export function containing(text: string | null | undefined, ...columns: Column[]): SQL | undefined {
  const literal = text?.trim().replace(/[\\%_]/g, "\\$&");
  return literal ? or(...columns.map((column) => ilike(column, `%${literal}%`))) : undefined;
}
