import {
  describeReading,
  describeRowError,
  type Layout,
  readSheet,
  type RowOfKind,
  type SheetKind,
  type SheetOptions,
} from "@heatplan/intake";
import { inform } from "../terminal.ts";
import { badFile } from "./read-file.ts";
import { askByFlag, askForColumns, howItWasRead } from "./sheet-messages.ts";

/** All of the sheet's rows, or bad input that lists its open questions and errors. */
export async function readWholeSheet<Kind extends SheetKind>(
  kind: Kind,
  { path, bytes }: { path: string; bytes: Buffer },
  options: SheetOptions,
): Promise<{ rows: RowOfKind[Kind][]; layout: Layout }> {
  const { rows, layout, questions, missing, errors } = await readSheet(kind, bytes, options);
  const faults = [
    ...questions.map(askByFlag),
    ...askForColumns(missing, layout),
    ...errors.map(describeRowError),
  ];
  if (faults.length > 0 || !layout) throw badFile(path, faults);
  const notes = describeReading(layout);
  if (notes.length > 0) inform(howItWasRead(path, notes));
  return { rows, layout };
}
