import { FORECAST_STATES, forecastStatus, type ForecastStatus } from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { enumOf } from "../core/enums.ts";

const ForecastStateEnum = enumOf(
  "ForecastState",
  "CURRENT: made from the data as it is now. UPDATING: a newer one is on its way. FAILED: the last attempt at a newer one failed, and it is tried again.",
  FORECAST_STATES,
);

const ForecastType = builder.objectRef<ForecastStatus>("Forecast").implement({
  description: "The schedule that Heatplan keeps in the background for the days that are not released.",
  fields: (t) => ({
    state: t.expose("state", { type: ForecastStateEnum }),
    computedAt: t.expose("computedAt", {
      type: "DateTime",
      nullable: true,
      description: "Null until the first forecast is ready.",
    }),
    lastDay: t.expose("lastDay", { type: "Date", description: "The last day that it plans." }),
    slippedLines: t.exposeInt("slippedLines", {
      description: "Lines whose date moved later, or was lost, since yesterday.",
    }),
    allLateLines: t.exposeInt("allLateLines", {
      description: "Lines that will not be ready by their due date, whether they have a date or not.",
    }),
    lateLines: t.exposeInt("lateLines", { description: "The part of `allLateLines` that has a ready date." }),
    missedLines: t.exposeInt("missedLines", {
      description: "Lines that miss their pouring day or promised date.",
    }),
    undatedLines: t.exposeInt("undatedLines", {
      description: "Open lines that have a reason instead of a date.",
    }),
  }),
});

builder.queryField("forecast", (t) =>
  t.field({
    type: ForecastType,
    description: "How fresh the forecast is, and how many lines need attention.",
    resolve: (_, __, { plant, actor }) => forecastStatus(plant, actor),
  }),
);
