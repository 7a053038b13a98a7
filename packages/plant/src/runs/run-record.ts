import type { CalendarDate, Text } from "@heatplan/common";
import type { runs } from "@heatplan/db";
import type { Heat, PinnedPieces, ScheduleDay } from "@heatplan/solver";
import type { DraftDay, PlanRequest, PlanSearch, PlanTotals, UnnamedHeat } from "../plans/plan-record.ts";
import type { PlannedHeat } from "../plans/planned-heat.ts";

export const SOLVE_TASK = "solve";

export const RUN_STATUSES = ["queued", "running", "finished", "failed"] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

/** What a run takes over from the draft that it plans again. */
export interface Carried {
  pinnedHeats: Heat[];
  pinnedPieces: PinnedPieces[];
  excluded: string[];
  /** The draft's first day, to improve on. */
  start: Heat[];
  /** Its heats with a grade named. One that the run finds again keeps the name. */
  named?: UnnamedHeat[];
  /** Known already when the data has not changed since the draft was made. */
  unpinned?: PlanSearch["unpinned"];
}

export function hasPins({ pinnedHeats, pinnedPieces, excluded }: Carried): boolean {
  return pinnedHeats.length + pinnedPieces.length + excluded.length > 0;
}

export type RunRequest = PlanRequest & { carried?: Carried };

export type RunRecord = Omit<typeof runs.$inferSelect, "request"> & { request: RunRequest };

export type SearchEvent =
  | { type: "heatFixed"; date: CalendarDate; heat: Heat }
  | { type: "improved"; days: ScheduleDay[]; bound: number | null };

export type RunEventBody =
  /** A later attempt starts from nothing: forget the heats before it. */
  | { type: "RunStarted"; attempt: number }
  | { type: "HeatFixed"; date: CalendarDate; heat: PlannedHeat }
  /** Replaces all heats before it. */
  | {
      type: "PlanImproved";
      days: DraftDay<PlannedHeat>[];
      totals: PlanTotals;
      bound: number | null;
    }
  | { type: "RunFinished"; planId: string }
  | { type: "RunFailed"; text: Text };

export type RunEvent = RunEventBody & { sequence: number; at: Date };
