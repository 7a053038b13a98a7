// Signs in to a running demo server, photographs pages, and reports console errors and accessibility findings.
import "./register-tsx.js";
import { Command } from "commander";
import { mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const { launchChromium } = await import("../e2e/support/chromium.ts");
const { accessibilityFindings, settle, visit } = await import("../e2e/support/visit.ts");

const command = new Command("node scripts/screenshot.js")
  .argument("<paths...>", "pages such as /orders")
  .option("--data-dir <dir>", "the running server's data folder", "data")
  .option("--role <role>", "service, planner, manager, admin or nobody", "planner")
  .option("--locale <locale>", "en or zh", "en")
  .option("--width <px>", "the window's width", Number, 1440)
  .option("--height <px>", "the window's height", Number, 900)
  .option("--dark", "dark colours")
  .option("--full", "the whole page, not only the window")
  .option("--print", "the page as it is printed")
  .option(
    "--do <code>",
    "Playwright statements on `page`, run first; `await shot(name)` takes an extra picture",
  )
  .option("--out <dir>", "where the pictures go", join(tmpdir(), "heatplan-screenshots"))
  .parse();
const options = command.opts();

const { url, signIns } = JSON.parse(readFileSync(join(options.dataDir, "demo-sign-ins.json"), "utf8"));
const signIn = signIns.find(({ username }) => username === options.role);
if (!signIn && options.role !== "nobody") command.error(`There is no demo user "${options.role}".`);
const AsyncFunction = (async () => undefined).constructor;
const act = new AsyncFunction("page", "shot", options.do ?? "");

mkdirSync(options.out, { recursive: true });
const browser = await launchChromium();
try {
  const { page, errors } = await visit(browser, url, signIn, options);
  if (options.print) await page.emulateMedia({ media: "print" });

  const shot = async (name) => {
    const parts = [
      name.replace(/\W+/g, " ").trim() || "start",
      options.locale,
      options.width,
      options.dark && "dark",
    ];
    const path = join(options.out, `${parts.filter(Boolean).join(" ").replaceAll(" ", "-")}.png`);
    await settle(page).catch(() => console.log("  still loading"));
    await page.screenshot({ path, fullPage: options.full, caret: "initial" });
    console.log(path);
    for (const finding of await accessibilityFindings(page)) console.log(`  axe: ${finding}`);
    for (const error of errors.splice(0)) console.log(`  console: ${error.slice(0, 600)}`);
  };

  for (const path of command.args) {
    await page.goto(path, { timeout: 180_000 });
    await settle(page).catch(() => undefined);
    await act(page, shot).catch((error) => console.log(`--do failed: ${error.message}`));
    await shot(path);
  }
} finally {
  await browser.close();
}
