import { exportImportErrors, exportTemplate, type SheetPreview, storeUpload } from "@heatplan/plant";
import type { Download } from "../core/download.ts";
import type { Upload } from "../transport/files.ts";

export const sheetUpload: Upload = {
  path: "/uploads/sheets",
  permission: "EDIT_ORDERS",
  respond: async ({ plant, actor }, { bytes, query }) => ({
    id: await storeUpload(plant, actor, query.fileName, bytes),
  }),
};

export const templateDownload: Download = {
  path: "/downloads/templates/:kind.:format",
  permission: "EDIT_ORDERS",
  respond: ({ actor, locale }, params) => exportTemplate(actor, params, locale),
};

export const importErrorsDownload: Download = {
  path: "/downloads/import-errors.csv",
  permission: "EDIT_ORDERS",
  respond: ({ plant, actor, locale }, { request }) =>
    exportImportErrors(plant, actor, parsed(request), locale),
};

export function errorsPathOf({ request }: SheetPreview): string {
  return `${importErrorsDownload.path}?request=${encodeURIComponent(JSON.stringify(request))}`;
}

/** The plant refuses a request that lacks its fields, which is all that can be said of a mangled link. */
function parsed(json = ""): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}
