import { figure, type CalendarDate, type Text } from "@heatplan/common";
import type { HeatTally } from "../plan/day-tally.ts";

export type RuleName =
  | "known-names"
  | "whole-pieces"
  | "one-family"
  | "furnace-family"
  | "working-day"
  | "heats-per-day"
  | "heat-capacity"
  | "minimum-charge"
  | "melt-order"
  | "flask-stock"
  | "pattern-limit"
  | "open-quantity"
  | "excluded-lines"
  | "pinned-heats"
  | "pinned-pieces"
  | "day-order"
  | "claimed-objective";

export interface Violation {
  rule: RuleName;
  text: Text;
  /** Given for a schedule. */
  date?: CalendarDate;
  /** The heat's position in its day's list, from 0. Texts count from 1. */
  heat?: number;
  order?: string;
}

export type Violations = Generator<Violation>;

/** A violation by one heat, whose number opens the text. */
export function inHeat({ index }: HeatTally, rule: RuleName, text: Text, order?: string): Violation {
  return {
    rule,
    text: { en: `Heat ${index + 1}: ${text.en}`, zh: `第 ${index + 1} 炉：${text.zh}` },
    heat: index,
    ...(order !== undefined && { order }),
  };
}

export function kilograms(grams: number): string {
  return `${figure(grams / 1000)} kg`;
}
