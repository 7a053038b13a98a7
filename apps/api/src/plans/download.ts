import { exportPlan } from "@heatplan/plant";
import type { Download } from "../core/download.ts";

export const planDownload: Download = {
  path: "/downloads/plans/:id.:format",
  permission: "PLAN",
  respond: ({ plant, actor, locale }, params) => exportPlan(plant, actor, params, locale),
};
