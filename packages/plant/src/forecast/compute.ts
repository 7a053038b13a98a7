import { isDeepStrictEqual } from "node:util";
import type { forecasts } from "@heatplan/db";
import type { Schedule } from "@heatplan/solver";
import { openBook } from "../book/open-book.ts";
import type { Plant } from "../core/plant.ts";
import { forecastProblem, scheduleDaysOf } from "./forecast-problem.ts";
import { latestForecast, type Forecast, type ForecastContent, type Projection } from "./forecast.ts";
import { baselineAfter, lineDatesOf, readReleasedLines } from "./line-dates.ts";
import type { ProjectionRequest } from "./projection.ts";

export type NewForecast = typeof forecasts.$inferInsert;

/** The next forecast, from the book as it is now. Stores nothing. */
export async function computeForecast(
  plant: Plant,
  project: (request: ProjectionRequest) => Promise<Projection>,
): Promise<NewForecast> {
  const book = await openBook(plant);
  const { revision, today, goal, weights } = book.settings;
  const released = await readReleasedLines(plant.db, today);
  const last = await latestForecast(plant);
  const policy = { goal, weights };
  const projection = await project({
    problem: forecastProblem(book),
    goal,
    previous: last && scheduleToKeep(last, policy),
  });
  const content: ForecastContent = {
    policy,
    projection,
    lines: lineDatesOf(book, released, projection.heats),
    baseline: baselineAfter(last, today),
  };
  return { revision, date: today, computedAt: plant.now(), json: JSON.stringify(content) };
}

/** Dates that were given under another goal or other weights are not worth keeping. */
function scheduleToKeep(
  { date, policy, projection }: Forecast,
  now: Forecast["policy"],
): Schedule | undefined {
  if (projection.heats.length === 0 || !isDeepStrictEqual(policy, now)) return undefined;
  return { days: scheduleDaysOf(projection.heats, date), basis: projection.basis };
}
