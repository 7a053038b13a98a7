import axe from "axe-core";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { LOCALE_COOKIE } from "../../apps/web/src/i18n/preferences.ts";

export interface SignIn {
  username: string;
  password: string;
}

export interface VisitOptions {
  locale?: "en" | "zh";
  width?: number;
  height?: number;
  dark?: boolean;
}

export interface Visit {
  page: Page;
  /** Console errors and uncaught exceptions so far. */
  errors: string[];
}

/** A browser window of its own on the dashboard, signed in unless `signIn` is left out. */
export async function visit(
  browser: Browser,
  url: string,
  signIn: SignIn | undefined,
  { locale = "en", width = 1440, height = 900, dark = false }: VisitOptions = {},
): Promise<Visit> {
  const context = await browser.newContext({
    baseURL: url,
    locale: locale === "zh" ? "zh-CN" : "en-GB",
    viewport: { width, height },
    colorScheme: dark ? "dark" : "light",
    reducedMotion: "reduce",
  });
  context.setDefaultTimeout(90_000);
  await context.addCookies([{ name: LOCALE_COOKIE, value: locale, url }]);
  if (signIn) await signInWithoutForm(context, signIn);

  const errors: string[] = [];
  context.on("weberror", (webError) => errors.push(String(webError.error().stack ?? webError.error())));
  context.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });
  return { page: await context.newPage(), errors };
}

async function signInWithoutForm({ request }: BrowserContext, { username, password }: SignIn): Promise<void> {
  const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
  const form = { csrfToken, username, password, json: "true" };
  const reply = await request.post("/api/auth/callback/credentials", { form });
  const error = new URL((await reply.json()).url).searchParams.get("error");
  if (error) throw new Error(`${username} could not sign in: ${error}`);
}

/** What axe finds against WCAG 2.1 AA on the page as it stands, a line for each rule that is broken. */
export async function accessibilityFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const rules = JSON.stringify({
    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
    resultTypes: ["violations"],
  });
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run(document, ${rules})`);
  return violations.map(({ id, help, nodes }) => {
    const examples = nodes
      .slice(0, 3)
      .map((node) => `${node.html.slice(0, 160)} ${node.any[0]?.message ?? ""}`);
    return `${id}: ${help} (${nodes.length}): ${examples.join(" | ")}`;
  });
}

/** Waits until nothing on the page has said that it is loading for a little while. */
export async function settle(page: Page): Promise<void> {
  const busy = page.locator('[aria-busy="true"]');
  do {
    await busy.first().waitFor({ state: "detached", timeout: 60_000 });
    await page.waitForTimeout(400);
  } while ((await busy.count()) > 0);
}
