import type { Download } from "./core/download.ts";

/** Every file that the API serves. */
export const downloads: readonly Download[] = [];
