import { sheetUpload } from "./imports/files.ts";
import type { Upload } from "./transport/files.ts";

/** Every route that takes a file. */
export const uploads: readonly Upload[] = [sheetUpload];
