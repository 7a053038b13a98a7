export const LOCALES = ["en", "zh"] as const;
export type Locale = (typeof LOCALES)[number];

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/** Cookies, so that the first paint already has the right language and colours. */
export const LOCALE_COOKIE = "heatplan-locale";
export const THEME_COOKIE = "heatplan-theme";

export interface Language {
  locale: Locale;
  /** The tag for dates and numbers, with the browser's region: en-GB writes the day first. */
  formatTag: string;
}

export function chooseLanguage(chosen: string | undefined, acceptLanguage: string): Language {
  const tags = acceptLanguage.match(/(?<![\w-])(en|zh)(-[A-Z]{2})?\b/g) ?? [];
  const asked = tags[0]?.startsWith("zh") ? "zh" : "en";
  const locale = LOCALES.find((candidate) => candidate === chosen) ?? asked;
  if (locale === "zh") return { locale, formatTag: "zh-CN" };
  return { locale, formatTag: tags.find((tag) => tag.startsWith("en")) ?? "en" };
}

export function chooseTheme(chosen: string | undefined): Theme {
  return THEMES.find((theme) => theme === chosen) ?? "system";
}

export function savePreference(cookie: string, value: string): void {
  document.cookie = `${cookie}=${value}; path=/; max-age=31536000; samesite=lax`;
}
