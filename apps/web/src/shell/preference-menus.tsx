import { Languages, Monitor, Moon, Sun, SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import {
  type Locale,
  LOCALE_COOKIE,
  LOCALES,
  savePreference,
  type Theme,
  THEME_COOKIE,
  THEMES,
} from "@/i18n/preferences.ts";
import { IconButton, Menu } from "@/ui/index.ts";
import { messages } from "./messages.ts";

const OWN_NAMES = { en: "English", zh: "简体中文" };
const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

/** The server words its own messages, on the socket too, so the page starts afresh in the new language. */
function switchLanguage(locale: Locale): void {
  savePreference(LOCALE_COOKIE, locale);
  location.reload();
}

function switchTheme(theme: Theme): void {
  savePreference(THEME_COOKIE, theme);
  document.documentElement.dataset.theme = theme;
}

export function PreferenceMenus(): ReactNode {
  const t = useTranslator(messages);
  return (
    <>
      <Menu
        items={LOCALES.map((locale) => ({
          label: OWN_NAMES[locale],
          onSelect: () => switchLanguage(locale),
        }))}
      >
        <IconButton icon={Languages} label={t("language")} />
      </Menu>
      <Menu
        items={THEMES.map((theme) => ({
          label: t(`theme.${theme}`),
          icon: THEME_ICONS[theme],
          onSelect: () => switchTheme(theme),
        }))}
      >
        <IconButton icon={SunMoon} label={t("colors")} />
      </Menu>
    </>
  );
}
