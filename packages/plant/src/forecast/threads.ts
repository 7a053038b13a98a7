/** The threads that work on the schedule. Each kind of caller has its own, so that none waits behind another. */
import { workerEntry } from "@heatplan/common/node";
import { threadPool } from "../jobs/threads.ts";
import type { Projection } from "./forecast.ts";
import type { ProjectionRequest } from "./projection.ts";

const entry = workerEntry(new URL("./projection.worker.ts", import.meta.url));

export const forecastThread = threadPool<ProjectionRequest, Projection>(entry, 1, { turn: "givesWay" });

/** For a release, a promise or a draft's consequences: somebody is waiting. */
export const questionThread = threadPool<ProjectionRequest, Projection>(entry, 1);

export const whatIfThread = threadPool<ProjectionRequest, Projection>(entry, 1, { turn: "last" });

export const remedyThread = threadPool<ProjectionRequest, Projection>(entry, 1, { turn: "last" });
