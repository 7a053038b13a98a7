/** Everything that a worker does. */
import type { Chore, Task } from "./queue.ts";

export const TASKS: readonly Task[] = [];

export const CHORES: readonly Chore[] = [];
