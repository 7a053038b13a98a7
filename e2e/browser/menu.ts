import type { Page } from "playwright-core";
import { messages } from "../../apps/web/src/shell/messages.ts";

type Section = keyof typeof messages.section;

/** Goes to a page as a user does: by its entry in the menu, then by its tab if the entry opens another. */
export async function goByMenu(
  page: Page,
  section: Section,
  path: keyof typeof messages.page,
  locale: "en" | "zh" = "en",
): Promise<void> {
  const link = (navigation: string, name: string) =>
    page.getByRole("navigation", { name: navigation, exact: true }).getByRole("link", { name, exact: true });
  const entry = link(messages.navigation[locale], messages.section[section][locale]);
  const first = await entry.getAttribute("href");
  await entry.click();
  await page.waitForURL(`**${first}`);
  if (first === path) return;
  await link(messages.section[section][locale], messages.page[path][locale]).click();
  await page.waitForURL(`**${path}`);
}
