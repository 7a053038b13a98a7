import { exportHeats } from "@heatplan/plant";
import type { Download } from "../core/download.ts";

export const heatsDownload: Download = {
  path: "/downloads/heats/:date.:format",
  permission: "REPORT_ACTUALS",
  respond: ({ plant, actor, locale }, params) => exportHeats(plant, actor, params, locale),
};
