import type { Text } from "@heatplan/common";
import {
  readSheet,
  type RowOfKind,
  type SheetKind,
  type SheetOptions,
  type SheetReading,
  UnreadableFile,
} from "@heatplan/intake";
import { threadJob } from "../jobs/thread-job.ts";

export interface SheetJob {
  kind: SheetKind;
  bytes: Uint8Array;
  options: SheetOptions;
}

export type Reading = SheetReading<RowOfKind[SheetKind]>;

/** An error loses its class between threads, so an unreadable file is an answer. */
export type SheetJobResult = { reading: Reading } | { unreadable: Text };

export default threadJob<SheetJob, SheetJobResult>(async ({ kind, bytes, options }) => {
  try {
    return { reading: await readSheet(kind, bytes, options) };
  } catch (error) {
    if (error instanceof UnreadableFile) return { unreadable: error.text };
    throw error;
  }
});
