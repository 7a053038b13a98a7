import type { Goal, Method, ScheduleDay } from "../plan/plan.ts";
import type { Problem } from "../problem/problem.ts";
import type { ScheduleEvent } from "../solve-options.ts";
import type { Allowance } from "./allowance.ts";
import type { LineMarker } from "./basis.ts";
import type { Board } from "./board/board.ts";

/** A call of `schedule`, with its defaults filled in. */
export interface Planned {
  days: ScheduleDay[];
  /** It holds those days, and for a short schedule some more. */
  board?: Board;
}

export interface ScheduleRequest {
  readonly problem: Problem;
  readonly days: number;
  readonly frozenDays: number;
  readonly improveDays: number;
  readonly settled: readonly ScheduleDay[];
  readonly goal: Goal;
  readonly method: Method | undefined;
  readonly seed: number;
  readonly allowance: Allowance;
  readonly allowsForScrap: boolean;
  readonly marker: LineMarker;
  readonly emit: (event: ScheduleEvent) => void;
}

export function announceDay({ emit }: ScheduleRequest, { date, heats }: ScheduleDay): void {
  for (const [index, heat] of heats.entries()) emit({ type: "heatFixed", date, index, heat });
}
