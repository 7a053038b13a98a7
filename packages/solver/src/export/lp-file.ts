/** Writes an integer programme in the CPLEX LP format, which most solvers read. */

/** Some readers take at most 255 characters a line. */
const TERMS_PER_LINE = 6;

export type Term = [factor: number, variable: string];

function writeTerms(terms: readonly Term[]): string {
  const written = terms.map(([factor, variable], index) => {
    const lineBreak = index > 0 && index % TERMS_PER_LINE === 0 ? "\n  " : "";
    return `${lineBreak} ${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${variable}`;
  });
  return written.join("");
}

export class LpFile {
  private readonly comments: string[] = [];
  private readonly objective: Term[] = [];
  private readonly rows: string[] = [];
  private readonly bounds: string[] = [];
  private readonly variables: string[] = [];

  /** The text must be one line. */
  comment(text: string): void {
    this.comments.push(`\\ ${text}`);
  }

  /** A whole number from 0 to `most`. Returns its name. */
  variable(name: string, most: number, worth = 0): string {
    this.variables.push(` ${name}`);
    this.bounds.push(` 0 <= ${name} <= ${most}`);
    if (worth !== 0 || this.objective.length === 0) this.objective.push([worth, name]);
    return name;
  }

  /** A row without terms is left out. */
  row(name: string, terms: readonly Term[], sense: "<=" | ">=", limit: number): void {
    if (terms.length > 0) this.rows.push(` ${name}:${writeTerms(terms)} ${sense} ${limit}`);
  }

  toString(): string {
    const sections = [
      this.comments,
      ["Maximize", ` objective:${writeTerms(this.objective)}`],
      ["Subject To"],
      this.rows,
      ["Bounds"],
      this.bounds,
      ["General"],
      this.variables,
      ["End", ""],
    ];
    return sections.flat().join("\n");
  }
}
