import type { IncomingMessage } from "node:http";
import type { Identity, Plant } from "@heatplan/plant";
import type { Documents } from "./documents.ts";
import type { Metrics } from "./metrics.ts";
import type { Site } from "./site.ts";

/** What HTTP and the socket share, so that one is no weaker than the other. */
export interface Gateway {
  readonly plant: Plant;
  readonly site: Site;
  readonly documents: Documents;
  readonly metrics: Metrics;
  /** By the API key in `authorization` when there is one, otherwise by the request's cookie. */
  identify(request: IncomingMessage, authorization: unknown): Promise<Identity | null>;
}
