import "@fontsource-variable/roboto/wght.css";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { chooseLanguage, chooseTheme, LOCALE_COOKIE, THEME_COOKIE } from "@/i18n/preferences.ts";
import { Providers } from "@/shell/providers.tsx";
import "./styles.css";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const saved = await cookies();
  const acceptLanguage = (await headers()).get("accept-language") ?? "";
  const language = chooseLanguage(saved.get(LOCALE_COOKIE)?.value, acceptLanguage);
  return (
    <html lang={language.formatTag} data-theme={chooseTheme(saved.get(THEME_COOKIE)?.value)}>
      <body>
        <title>Heatplan</title>
        <Providers language={language}>{children}</Providers>
      </body>
    </html>
  );
}
