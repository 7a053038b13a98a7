/** The API writes the dates in its sentences as `2026-03-02`. On screen they read like every other date. */
import { addDays, daysBetween } from "../i18n/calendar-date.ts";
import type { Format } from "../i18n/format.ts";

/** By type. What an import says of a file is left alone, since it shows the file's own values. */
const SENTENCES: Record<string, readonly string[]> = {
  UserError: ["message"],
  RunFailed: ["message"],
  DateReason: ["text", "remedy"],
  Bottleneck: ["text"],
  LeftOutLine: ["reason"],
  Plan: ["warnings", "notices", "lastEdit"],
  PlanDay: ["objections"],
  BoardMovePreview: ["objections"],
};

/** A quoted value, which is the user's own text, or else a date that is no part of a code. */
const QUOTE_OR_DATE = /"[^"]*"|(?<![\w/.#-])\d{4}-\d\d-\d\d(?![\w/-])/g;
/** Further off, a date is given with its year. */
const NEAR_DAYS = 180;

function isDate(text: string): boolean {
  return !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

export function withLocalDates(sentence: string, format: Format, today: string): string {
  return sentence.replace(QUOTE_OR_DATE, (found) => {
    if (found.startsWith('"') || !isDate(found)) return found;
    return format.date(found, Math.abs(daysBetween(today, found)) <= NEAR_DAYS ? "weekday" : "medium");
  });
}

/** A copy of a reply's data, in which each of the API's sentences has gone through `rewrite`. */
export function mapSentences(
  value: unknown,
  rewrite: (sentence: string) => string,
  isSentence = false,
): unknown {
  if (typeof value === "string") return isSentence ? rewrite(value) : value;
  if (Array.isArray(value)) return value.map((part) => mapSentences(part, rewrite, isSentence));
  if (typeof value !== "object" || value === null) return value;
  const fields = "__typename" in value ? SENTENCES[String(value.__typename)] : undefined;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, mapSentences(part, rewrite, fields?.includes(name))]),
  );
}
