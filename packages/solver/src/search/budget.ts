/** Counts a search's effort, and watches its clock and its Stop button. */
import { setImmediate } from "node:timers/promises";
import type { StopCause } from "../plan/plan.ts";
import type { SearchOptions } from "../solve-options.ts";

/** A step is about one pass of an inner loop. This many take about a second of one core. */
const STEPS_PER_WORK = 50_000_000;
const STEPS_BETWEEN_POLLS = 50_000;
const OVERTIME_STEPS = 4_000_000;
const MS_BETWEEN_PAUSES = 50;

export class Budget {
  steps = 0;
  /** Set once the clock or the caller has ended the search. */
  interruption?: "time" | "stop";
  private stepLimit: number;
  private interruptedAt = Infinity;
  private nextPoll = 0;
  private lastPause = performance.now();
  private readonly startedAt: number;
  private readonly deadline: number;
  private readonly shouldStop?: () => boolean;

  constructor(
    { work = Infinity, timeLimitSeconds = Infinity, shouldStop }: SearchOptions,
    startedAt: number,
  ) {
    this.stepLimit = work * STEPS_PER_WORK;
    this.startedAt = startedAt;
    this.deadline = startedAt + timeLimitSeconds * 1000;
    this.shouldStop = shouldStop;
  }

  get isSpent(): boolean {
    return this.interruption !== undefined || this.steps >= this.stepLimit;
  }

  /** How much of the work or the time is gone, whichever is more. */
  get spentShare(): number {
    if (this.interruption) return 1;
    const elapsed = (performance.now() - this.startedAt) / (this.deadline - this.startedAt);
    return Math.max((this.steps + 1) / this.stepLimit, elapsed);
  }

  /** An interrupted run may take a little longer to finish its first plan. This says that it has taken that too. */
  get isOverdue(): boolean {
    return this.steps - this.interruptedAt > OVERTIME_STEPS;
  }

  get cause(): StopCause {
    return this.interruption ?? "work";
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps >= this.nextPoll) this.poll();
  }

  /** Raises the limit, if need be, to leave this much work. */
  allowFromNow(work: number): void {
    this.stepLimit = Math.max(this.stepLimit, this.steps + work * STEPS_PER_WORK);
  }

  /** Now and then lets the thread take its messages and signals, one of which may be the order to stop. */
  async pause(): Promise<void> {
    if (performance.now() - this.lastPause >= MS_BETWEEN_PAUSES) {
      await setImmediate();
      this.lastPause = performance.now();
    }
    this.poll();
  }

  private poll(): void {
    this.nextPoll = this.steps + STEPS_BETWEEN_POLLS;
    if (this.interruption) return;
    if (this.shouldStop?.()) this.interruption = "stop";
    else if (performance.now() >= this.deadline) this.interruption = "time";
    if (this.interruption) this.interruptedAt = this.steps;
  }
}
