import type { Text } from "@heatplan/common";
import { localised } from "./terminal.ts";

export interface TableColumn<Row> {
  header: Text;
  cell: (row: Row) => string;
  isFigure?: boolean;
}

const WIDE = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;

/** Users' text must not move the terminal's cursor or change its colours. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function widthOf(text: string): number {
  return text.replace(WIDE, "..").length;
}

/** The header and the rows as aligned lines, indented by two. */
export function textTable<Row>(columns: readonly TableColumn<Row>[], rows: readonly Row[]): string[] {
  const lines = [
    columns.map(({ header }) => localised(header)),
    ...rows.map((row) => columns.map(({ cell }) => printable(cell(row)))),
  ];
  const widths = columns.map((_, at) =>
    lines.reduce((most, line) => Math.max(most, widthOf(line[at] ?? "")), 0),
  );
  const aligned = (text: string, at: number): string => {
    const padding = " ".repeat((widths[at] ?? 0) - widthOf(text));
    return columns[at]?.isFigure ? padding + text : text + padding;
  };
  return lines.map((line) => `  ${line.map(aligned).join("  ")}`.trimEnd());
}
