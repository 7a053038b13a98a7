import type { Text } from "@heatplan/common";

/** What a cell reader gives in place of a value. Not an Error: a sheet may have a million of them. */
export class BadCell {
  /** Completes a sentence that begins with the cell's value, and gives the remedy. */
  constructor(readonly text: Text) {}
}
