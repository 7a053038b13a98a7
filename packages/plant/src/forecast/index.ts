export * from "./board.ts";
export type { Reason as DateReason, WeekBottleneck } from "./forecast.ts";
export { FORECAST_STATES, forecastStatus, type ForecastStatus } from "./status.ts";
export { LOOKUP_VIEWS } from "./views.ts";
