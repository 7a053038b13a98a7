import type { Goal, Heat, Method, Schedule, ScheduleDay } from "./plan/plan.ts";

export type SolveEvent =
  /** The first plan gained a heat; `index` counts from 0. */
  | { type: "heatFixed"; index: number; heat: Heat }
  /** A whole, better plan replaces all that came before. */
  | { type: "planImproved"; heats: Heat[]; objective: number; bound: number };

export type ScheduleEvent =
  | { type: "heatFixed"; date: string; index: number; heat: Heat }
  | { type: "scheduleImproved"; days: ScheduleDay[] };

/** The search is synchronous between its awaits: run it on a worker thread where a process must keep answering. */
export interface SearchOptions {
  method?: Method;
  seed?: number;
  /** The clock. A run that it ends may differ from one machine to the next. */
  timeLimitSeconds?: number;
  /** Counted effort, 1 being about a second of one core. The same problem, seed and work give the same plan. */
  work?: number;
  /** Polled often. Once it says yes, the best plan so far is returned. */
  shouldStop?: () => boolean;
}

export interface SolveOptions extends SearchOptions {
  /** The search ends once the plan is proven within this share of the best. Default 0.0001. */
  gap?: number;
  /** A plan to improve on. Whatever in it breaks a rule is dropped. */
  start?: Heat[];
  onEvent?: (event: SolveEvent) => void;
}

export interface ScheduleOptions extends SearchOptions {
  /** Calendar days, 1 to 90. The limits are for the whole schedule. */
  days: number;
  goal?: Goal;
  /** What an earlier call returned. Only what has changed since is planned anew, and its dates are preferred. */
  previous?: Schedule;
  /** With `previous`: so many working days, and days with fixed heats, change only when they must. */
  frozenDays?: number;
  /** Keeps each line's last pour small where that costs little: its scrap cannot be made up by the line's date. */
  allowsForScrap?: boolean;
  /** With `previous`: so many calendar days are also filled and improved, without moving any date later. */
  improveDays?: number;
  /** Days that stay as they are given, as far as they keep the rules. The rest is planned around them. */
  settled?: readonly ScheduleDay[];
  onEvent?: (event: ScheduleEvent) => void;
}
