import type { ShownHeatFragment, RunEventsSubscription } from "@/generated/graphql.ts";

export type RunEvent = RunEventsSubscription["planRunEvents"];

export interface RunProgress {
  sequence: number;
  /** 0 while the run waits for a worker. */
  attempt: number;
  days: { date: string; heats: ShownHeatFragment[] }[];
  /** A whole plan stands, and better ones may follow. */
  improving: boolean;
  gap?: number | null;
  planId?: string;
  failure?: string;
}

export const NO_PROGRESS: RunProgress = { sequence: 0, attempt: 0, days: [], improving: false };

/** After a reconnect the stream may start over, so an event that was seen before changes nothing. */
export function afterEvent(progress: RunProgress, event: RunEvent): RunProgress {
  const { sequence } = event;
  if (sequence <= progress.sequence) return progress;
  switch (event.__typename) {
    case "RunStarted":
      return { ...NO_PROGRESS, sequence, attempt: event.attempt };
    case "HeatFixed": {
      const { date, heat } = event;
      const heats = [...(progress.days.find((day) => day.date === date)?.heats ?? []), heat];
      return {
        ...progress,
        sequence,
        days: [...progress.days.filter((day) => day.date !== date), { date, heats }],
      };
    }
    case "PlanImproved":
      return {
        ...progress,
        sequence,
        days: event.days.filter((day) => day.heats.length > 0),
        gap: event.gap,
        improving: true,
      };
    case "RunFinished":
      return { ...progress, sequence, planId: event.planId };
    case "RunFailed":
      return { ...progress, sequence, failure: event.message };
  }
}
