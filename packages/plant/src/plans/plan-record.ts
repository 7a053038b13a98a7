/** What is stored for a plan. Released plans are kept for ever, so fields may be added here but never changed. */
import type { CalendarDate } from "@heatplan/common";
import { plans } from "@heatplan/db";
import type { Goal, Heat, Method, PinnedPieces, StopCause, Weights } from "@heatplan/solver";
import { eq } from "drizzle-orm";
import { fields } from "../core/fields.ts";
import { refuseMissing } from "../core/refusal.ts";
import type { Reader } from "../core/settings.ts";

/** The planner's own figures for a furnace, in place of its usual ones. */
export interface FurnaceSetting {
  code: string;
  /** For the whole day: heats that are already released count among them. */
  heats?: number;
  capacityKg?: number;
}

/** From the schedule that customers were told, or from nothing: the best for these days alone. */
export const PLAN_STARTS = ["schedule", "scratch"] as const;
export type PlanStart = (typeof PLAN_STARTS)[number];

export interface PlanRequest {
  date: CalendarDate;
  days: number;
  /** Absent in plans of 1.0.0, which all started from scratch. */
  startFrom?: PlanStart;
  method: Method;
  goal: Goal;
  weights: Weights;
  /** The planner chose other weights or another goal than the plant had then. */
  isTrial?: boolean;
  furnaces: FurnaceSetting[];
  seed: number;
  timeLimitSeconds?: number;
  /** The draft whose pins this plan was made around. */
  basePlanId?: string;
  /** Those of its pins that the data no longer allowed in full. */
  lapsedPins?: LapsedPin[];
}

export interface LapsedPin extends PinnedPieces {
  keptPieces: number;
  isHeld: boolean;
}

export type UnnamedHeat = Heat & { pinned?: boolean; meltGrade?: string };

/** Its id stays with it through every edit. */
export type DraftHeat = UnnamedHeat & { id: string };

export interface DraftDay<Held = DraftHeat> {
  date: CalendarDate;
  heats: Held[];
}

/** What a planner can edit. Pins bind the first day. */
export interface PlanContent<Held = DraftHeat> {
  days: DraftDay<Held>[];
  pinnedLines: PinnedPieces[];
  excluded: string[];
}

export interface Proof {
  objective: number;
  pouredKg: number;
  bound: number;
}

export interface PlanSearch {
  seconds: number;
  stoppedBy?: StopCause;
  /** Only one day's search proves a bound. */
  proof?: Proof;
  /** The best plan found on the same data without pins and exclusions, where there were any. */
  unpinned?: Proof;
  /** The schedule's heats on these days that are kept back for the order of a held date. */
  waitingHeats?: number;
}

export interface PlanTotals {
  heatCount: number;
  lineCount: number;
  pouredKg: number;
  capacityKg: number;
  objective: number;
}

export type PlanRecord = Omit<typeof plans.$inferSelect, "request" | "search" | "content" | "totals"> & {
  request: PlanRequest;
  search: PlanSearch;
  content: PlanContent;
  totals: PlanTotals;
};

export async function findPlan(reader: Reader, id: string): Promise<PlanRecord | undefined> {
  if (!fields.id.safeParse(id).success) return undefined;
  const [row] = await reader.select().from(plans).where(eq(plans.id, id));
  return row && recordOf(row);
}

/** A heat that is stored without an id, as a search leaves it, is named for the place where it first stood. */
export function recordOf(row: typeof plans.$inferSelect): PlanRecord {
  const content = row.content as PlanContent<UnnamedHeat>;
  const days = content.days.map(({ date, heats }) => ({
    date,
    heats: heats.map((heat, index) => ({ id: `${row.number}/${date}/${index}`, ...heat })),
  }));
  return { ...(row as PlanRecord), content: { ...content, days } };
}

export async function requirePlan(reader: Reader, id: string, field = "planId"): Promise<PlanRecord> {
  return (await findPlan(reader, id)) ?? refuseMissing({ en: "plan", zh: "计划" }, id, field);
}
