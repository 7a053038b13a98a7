import type { Download } from "./core/download.ts";
import { heatsDownload } from "./heats/download.ts";
import { planDownload } from "./plans/download.ts";
import { reportDownload } from "./reports/download.ts";

/** Every file that the API serves. */
export const downloads: readonly Download[] = [heatsDownload, planDownload, reportDownload];
