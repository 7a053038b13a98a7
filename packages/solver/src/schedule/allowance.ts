import { Budget } from "../search/budget.ts";
import type { SearchOptions } from "../solve-options.ts";
import type { Board } from "./board/board.ts";

const DEFAULT_WORK = 10;
/** Counted steps of the board that take about a second of one core. */
const STEPS_PER_WORK = 12e6;
/** Kept back from the time limit, for reading out and checking the result. */
const CLOSING_SECONDS = 0.05;
const CLOSING_SECONDS_PER_LINE = 6e-5;

/** The effort that a whole schedule may take. */
export class Allowance {
  /** Absent when the clock alone limits the run. */
  readonly work: number | undefined;
  readonly shouldStop: () => boolean;
  private readonly pacer = new Budget({}, performance.now());
  private readonly deadline: number;

  constructor({ work, timeLimitSeconds, shouldStop = () => false }: SearchOptions, lines: number) {
    const seconds = (timeLimitSeconds ?? Infinity) - CLOSING_SECONDS - CLOSING_SECONDS_PER_LINE * lines;
    this.work = work ?? (timeLimitSeconds === undefined ? DEFAULT_WORK : undefined);
    this.shouldStop = shouldStop;
    this.deadline = performance.now() + 1000 * seconds;
  }

  /** Now and then lets the thread take its messages, one of which may be the order to stop. */
  pause(): Promise<void> {
    return this.pacer.pause();
  }

  /** Takes the steps one after another, unless the run is stopped. */
  async runThrough(steps: Iterator<unknown>): Promise<void> {
    while (!this.shouldStop() && !steps.next().done) await this.pause();
  }

  secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  expectedSteps(enoughSteps: number): number {
    return Math.min(enoughSteps, (this.work ?? this.secondsLeft()) * STEPS_PER_WORK);
  }

  /**
   * Measures a search from 0 to 1. It ends after `enoughSteps` at the latest. Where work is given, the clock
   * is only a guard: it has no say until half of the time is gone and the work is behind.
   */
  meter(board: Board, enoughSteps: number): () => number {
    const firstStep = board.steps;
    const steps = Math.min(enoughSteps, (this.work ?? Infinity) * STEPS_PER_WORK);
    const seconds = this.secondsLeft();
    return () => {
      if (steps === 0 || seconds === 0 || this.shouldStop()) return 1;
      const byClock = seconds === Infinity ? 0 : 1 - this.secondsLeft() / seconds;
      return Math.max((board.steps - firstStep) / steps, this.work === undefined ? byClock : 2 * byClock - 1);
    };
  }
}
