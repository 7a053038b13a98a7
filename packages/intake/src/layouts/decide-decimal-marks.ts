import { quote } from "@heatplan/common";
import { DECIMAL_MARKS, type DecimalMark, numberReadings } from "../cells/numbers.ts";
import type { Cell } from "../grids/grid.ts";
import { OpenQuestion, type Question, verbatim } from "../question.ts";

export interface NumberColumn {
  header: string;
  cells: readonly Cell[];
  isCount: boolean;
}

interface Evidence {
  column: NumberColumn;
  /** The mark that the column's own cells show. */
  mark: DecimalMark | undefined;
  /** Cells such as 1,375, whose value depends on the mark. */
  doubtful: string[];
}

/**
 * A mark for each column: the one that its own cells show, else the user's answer, else the one that the
 * other columns agree on.
 */
export function decideDecimalMarks(
  columns: readonly NumberColumn[],
  answer: string | undefined,
  separator: string | undefined,
): DecimalMark[] {
  const evidence = columns.map(evidenceIn);
  const shown = new Set(evidence.flatMap(({ mark }) => mark ?? []));
  const [fileMark] = shown.size === 1 ? shown : [];
  const answered = DECIMAL_MARKS.find((mark) => mark === answer);

  return evidence.map(({ column, mark, doubtful }) => {
    const [example] = doubtful;
    if (mark !== undefined || example === undefined) return mark ?? "point";
    const decided = answered ?? onlyWholeReading(column, doubtful) ?? fileMark;
    if (decided) return decided;
    if (separator === "," && isPlainCsvNumber(column, doubtful)) return "point";
    throw new OpenQuestion(whichNumber(example, column.header));
  });
}

function evidenceIn(column: NumberColumn): Evidence {
  const doubtful: string[] = [];
  let [points, commas] = [0, 0];
  for (const cell of column.cells) {
    if (typeof cell === "number" || !/[.,．，。]/.test(cell)) continue;
    const { point, comma } = numberReadings(cell);
    if (point === comma) continue;
    if (comma === undefined) points += 1;
    else if (point === undefined) commas += 1;
    else doubtful.push(cell);
  }
  const mark = points + commas === 0 ? undefined : commas > points ? "comma" : "point";
  return { column, mark, doubtful };
}

/** 1,375 pieces cannot be a fraction; 1,000 pieces can still be one. */
function onlyWholeReading({ isCount }: NumberColumn, doubtful: string[]): DecimalMark | undefined {
  const whole = DECIMAL_MARKS.filter((mark) =>
    doubtful.every((cell) => Number.isInteger(numberReadings(cell)[mark])),
  );
  return isCount && whole.length === 1 ? whole[0] : undefined;
}

/** Between commas, a point is a decimal point, unless it looks like grouping: 1.250 beside a bare 70. */
function isPlainCsvNumber({ cells }: NumberColumn, doubtful: string[]): boolean {
  const looksGrouped = doubtful.some((cell) => /0\D*$/.test(cell)) && cells.length > doubtful.length;
  return doubtful.every((cell) => cell.includes(".")) && !looksGrouped;
}

function whichNumber(example: string, header: string): Question {
  const readings = numberReadings(example);
  return {
    topic: "decimalMark",
    text: {
      en: `Which number is ${quote(example)} in column ${quote(header)}?`,
      zh: `${quote(header)} 列中的 ${quote(example)} 是哪个数？`,
    },
    choices: DECIMAL_MARKS.map((mark) => {
      const value = readings[mark] ?? 0;
      const about = String(Math.round(value));
      return {
        value: mark,
        label: Number.isInteger(value)
          ? verbatim(about)
          : { en: `${value} (about ${about})`, zh: `${value}（约 ${about}）` },
      };
    }),
  };
}
