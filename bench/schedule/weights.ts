/** A weight that a manager has raised, and the lines that it should help. */
import { priorities, type OrderLine, type Problem } from "../../packages/solver/src/index.ts";

export const FACTORS = ["urgency", "credit", "load"] as const;
type Factor = (typeof FACTORS)[number];

export const RAISED_TO = 0.9;
const LEADING_SHARE = 0.1;

/** As on the Weights page, the other two give way in proportion. */
export function raised(book: Problem, factor: Factor): Problem {
  const { urgency, credit, load } = book.weights;
  const share = (1 - RAISED_TO) / (urgency + credit + load - book.weights[factor]);
  const others = { urgency: share * urgency, credit: share * credit, load: share * load };
  return { ...book, weights: { ...others, [factor]: RAISED_TO } };
}

/** Grade A, or the tenth of the lines that lead in the factor and those that tie with them. */
export function leadersIn(book: Problem, factor: Factor): OrderLine[] {
  if (factor === "credit") return book.orders.filter(({ credit }) => credit === "A");
  const values = priorities(book).map((priority) => priority[factor]);
  const least = values.toSorted((a, b) => b - a)[Math.floor(LEADING_SHARE * values.length)] ?? 0;
  return book.orders.filter((_, index) => (values[index] ?? 0) >= least);
}
