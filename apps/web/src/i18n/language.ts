"use client";
import { createTranslator } from "next-intl";
import { createContext, use, useMemo } from "react";
import { createFormat, type Format } from "./format.ts";
import { type English, inLocale, type Messages } from "./messages.ts";
import type { Language, Locale } from "./preferences.ts";

export const LanguageContext = createContext<Language>({ locale: "en", formatTag: "en" });

export type Translator<Set extends Messages> = ReturnType<typeof createTranslator<English<Set>>>;

export function useLocale(): Locale {
  return use(LanguageContext).locale;
}

// Every cell of a table may ask for these, so they are made once for each language and not for each component.
const translators = new WeakMap<Messages, Map<string, unknown>>();
const formats = new Map<string, Format>();

function translatorFor(messages: Messages, { locale, formatTag }: Language): unknown {
  const byTag = translators.get(messages) ?? new Map<string, unknown>();
  translators.set(messages, byTag);
  if (!byTag.has(formatTag)) {
    byTag.set(formatTag, createTranslator({ locale: formatTag, messages: inLocale(messages, locale) }));
  }
  return byTag.get(formatTag);
}

function formatFor(formatTag: string): Format {
  const format = formats.get(formatTag) ?? createFormat(formatTag);
  formats.set(formatTag, format);
  return format;
}

/** next-intl's `t` for one feature's messages, with typed keys and arguments. */
export function useTranslator<Set extends Messages>(messages: Set): Translator<Set> {
  const language = use(LanguageContext);
  return useMemo(() => translatorFor(messages, language) as Translator<Set>, [messages, language]);
}

export function useFormat(): Format {
  return formatFor(use(LanguageContext).formatTag);
}
