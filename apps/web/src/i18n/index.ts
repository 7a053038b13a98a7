export * from "./calendar-date.ts";
export type { DateStyle, Format } from "./format.ts";
export { type Translator, useFormat, useLocale, useTranslator } from "./language.ts";
export { defineMessages } from "./messages.ts";
export { words } from "./words.ts";
