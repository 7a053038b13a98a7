import { orderLines } from "@heatplan/db";
import { readSheet } from "@heatplan/intake";
import { readLines } from "../../src/book/lines.ts";
import { countsOf, importRows, importSheet, previewSheet, storeUpload } from "../../src/index.ts";
import { planner } from "../support/test-plant.ts";

/** Uploads the text as a sheet, for previewing and importing. */
export async function uploaded(plant, text, { actor = planner, ...choices } = {}) {
  const upload = await storeUpload(plant, actor, "sheet.csv", Buffer.from(text));
  const request = { upload, kind: "orderLines", ...choices };
  return {
    upload,
    preview: (more = {}) => previewSheet(plant, actor, { ...request, ...more }),
    commit: (confirmation = {}, more = {}) =>
      importSheet(plant, actor, { ...request, ...more }, confirmation),
  };
}

/** Imports the text as the command line does, which spares the test a worker thread. */
export async function imported(
  plant,
  text,
  { actor = planner, kind = "orderLines", wholeBook = false } = {},
) {
  const { rows, errors, ended } = await readSheet(kind, Buffer.from(text));
  return importRows(
    plant,
    actor,
    { kind, rows, errors, ended, isWholeBook: wholeBook },
    { label: "sheet.csv" },
  );
}

/** The counts that are not zero. */
export function tally(report) {
  return Object.fromEntries(Object.entries(countsOf(report)).filter(([, count]) => count > 0));
}

export async function linesById(plant) {
  return Object.fromEntries((await readLines(plant.db, undefined)).map((line) => [line.id, line]));
}

export function lineCount(plant) {
  return plant.db.$count(orderLines);
}
