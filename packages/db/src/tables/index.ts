export * from "./access.ts";
export * from "./audit-log.ts";
export * from "./forecasts.ts";
export * from "./heats.ts";
export * from "./master-data.ts";
export * from "./order-lines.ts";
export * from "./plans.ts";
export * from "./settings.ts";
