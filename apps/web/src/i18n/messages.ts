import type { Locale } from "./preferences.ts";

/** One ICU message in every language. */
export type Message = Readonly<Record<Locale, string>>;

export interface Messages {
  readonly [key: string]: Message | Messages;
}

/** The English side of a set of messages, from which next-intl types keys and arguments. */
export type English<Set> = {
  [Key in keyof Set]: Set[Key] extends Message ? Set[Key]["en"] : English<Set[Key]>;
};

/** Keeps the literal types; a message that lacks a language does not compile. */
export function defineMessages<const Set extends Messages>(messages: Set): Set {
  return messages;
}

function isMessage(entry: Message | Messages): entry is Message {
  return typeof entry.en === "string";
}

export function inLocale(messages: Messages, locale: Locale): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(messages).map(([key, entry]) => [
      key,
      isMessage(entry) ? entry[locale] : inLocale(entry, locale),
    ]),
  );
}
