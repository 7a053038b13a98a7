import type { Download } from "./core/download.ts";
import { heatsDownload } from "./heats/download.ts";
import { importErrorsDownload, templateDownload } from "./imports/files.ts";
import { planDownload } from "./plans/download.ts";
import { reportDownload } from "./reports/download.ts";

/** Every file that the API serves. */
export const downloads: readonly Download[] = [
  importErrorsDownload,
  templateDownload,
  heatsDownload,
  planDownload,
  reportDownload,
];
