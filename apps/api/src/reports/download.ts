import { exportReport } from "@heatplan/plant";
import type { Download } from "../core/download.ts";

export const reportDownload: Download = {
  path: "/downloads/reports/:table.:format",
  permission: "READ_REPORTS",
  respond: ({ plant, actor, locale }, params) => exportReport(plant, actor, params, locale),
};
