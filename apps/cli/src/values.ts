/** Readers for options' values. Commander puts the option and the value before each message. */
import { type CalendarDate, figure, isCalendarDate } from "@heatplan/common";
import { InvalidArgumentError } from "commander";

const DECIMAL = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${figure(least)} to ${figure(most)}, in digits only.`);
  };
}

export function wholeNumberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${figure(least)} to ${figure(most)}.`);
  };
}

export function calendarDate(text: string): CalendarDate {
  if (isCalendarDate(text)) return text;
  throw new InvalidArgumentError("Give a date that exists, written like 2026-03-31.");
}
