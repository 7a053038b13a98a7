import type { Format } from "@/i18n/index.ts";
import type { Weights } from "../weights/rebalance.ts";

/** 50 / 30 / 20, never broken over two lines. */
export function weightsText(format: Format, { urgency, credit, load }: Weights): string {
  return [urgency, credit, load]
    .map((weight) => format.number(Math.round(weight * 1000) / 10))
    .join("\u00a0/\u00a0");
}

/** A difference with its sign. */
export function signed(value: number, text: (size: number) => string): string {
  return value === 0 ? text(0) : `${value > 0 ? "+" : "−"}${text(Math.abs(value))}`;
}

/** Rounded up, so that "within" stays true. */
export function gapText(format: Format, gap: number): string {
  const digits = gap < 0.001 ? 2 : 1;
  const step = 10 ** -(digits + 2);
  return format.percent(Math.max(1, Math.ceil(gap / step)) * step, digits);
}
