import type { Permission } from "@heatplan/plant";
import type { Context } from "./context.ts";

export interface DownloadFile {
  /** May hold users' text. */
  name: string;
  contentType: string;
  bytes: Uint8Array;
}

/** A file served by GET. `respond` may throw the plant's refusals. */
export interface Download {
  /** An Express path under /downloads, such as `/downloads/plans/:id.:format`. */
  path: string;
  permission: Permission;
  /** `params` holds the path's parameters and the query string's. */
  respond: (context: Context, params: Record<string, string | undefined>) => Promise<DownloadFile>;
}
