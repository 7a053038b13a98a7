import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

/** Label values come from fixed sets, never from a request, so the number of series is bounded. */
export interface Metrics {
  readonly requestSeconds: Histogram<"route" | "status">;
  readonly sockets: Gauge;
  readonly subscriptions: Gauge;
  readonly errors: Counter<"code">;
  readonly signIns: Counter<"outcome">;
  readonly contentType: string;
  render(): Promise<string>;
}

/** The process's own figures hold timers that cannot be stopped, so all servers in a process share one set. */
let processRegistry: Registry | undefined;

export function createMetrics(): Metrics {
  if (!processRegistry) {
    processRegistry = new Registry();
    collectDefaultMetrics({ register: processRegistry });
  }
  const shared = processRegistry;
  const own = new Registry();
  const registers = [own];

  return {
    requestSeconds: new Histogram({
      name: "heatplan_http_request_seconds",
      help: "Time to answer an HTTP request.",
      labelNames: ["route", "status"],
      buckets: SECONDS,
      registers,
    }),
    sockets: new Gauge({ name: "heatplan_sockets", help: "Open GraphQL sockets.", registers }),
    subscriptions: new Gauge({ name: "heatplan_subscriptions", help: "Running subscriptions.", registers }),
    errors: new Counter({
      name: "heatplan_graphql_errors_total",
      help: "GraphQL errors sent to clients.",
      labelNames: ["code"],
      registers,
    }),
    signIns: new Counter({
      name: "heatplan_sign_ins_total",
      help: "Attempts to sign in.",
      labelNames: ["outcome"],
      registers,
    }),
    contentType: own.contentType,
    render: () => Registry.merge([shared, own]).metrics(),
  };
}
