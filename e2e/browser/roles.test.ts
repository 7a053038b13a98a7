import { expect } from "vitest";
import { messages as access } from "../../apps/web/src/features/access/messages.ts";
import { messages as heats } from "../../apps/web/src/features/heats/messages.ts";
import { messages as lookup } from "../../apps/web/src/features/lookup/messages.ts";
import { messages as plans } from "../../apps/web/src/features/plans/messages.ts";
import { messages as promise } from "../../apps/web/src/features/promise/messages.ts";
import { messages as reports } from "../../apps/web/src/features/reports/messages.ts";
import { messages as runs } from "../../apps/web/src/features/runs/messages.ts";
import { messages as today } from "../../apps/web/src/features/today/messages.ts";
import { messages as weights } from "../../apps/web/src/features/weights/messages.ts";
import { words } from "../../apps/web/src/i18n/words.ts";
import { browserTest, expectAccessible, startFoundry } from "../support/index.ts";
import { goByMenu } from "./menu.ts";

/** Finds things by the dashboard's own messages, in one language. A message's arguments match any text. */
function speaking(page, locale) {
  const escaped = (text) => text.replace(/[.*+?^$()|[\]\\]/g, "\\$&");
  const name = (message) => new RegExp(`^${escaped(message[locale]).replace(/\{\w+\}/g, ".+")}$`);
  return {
    button: (message, scope = page) => scope.getByRole("button", { name: name(message) }),
    link: (message) => page.getByRole("main").getByRole("link", { name: name(message) }),
    text: (message) => page.getByText(name(message)),
    field: (message) => page.getByLabel(name(message)),
    dialog: page.getByRole("dialog"),
    go: (section, path) => goByMenu(page, section, path, locale),
  };
}

async function plannersDay(page, { button, link, text, dialog }) {
  await page.waitForURL("**/today");
  await button(heats.asPlannedFor).first().waitFor();
  await expectAccessible(page);
  await button(heats.asPlannedFor).first().click();
  await text(heats.reported).waitFor();

  await link(today.planIt).click();
  await button(runs.plan).click();
  await button(plans.release).click();
  await button(plans.release, dialog).click();
  await text(plans.releasedBy).waitFor();
  await expectAccessible(page);
  await link(plans.pourSheets).click();
  await page.waitForURL("**/heats/print?date=*");
  await expectAccessible(page);
}

async function managersDay(page, { button, text, go }, locale) {
  await page.waitForURL("**/reports");
  await text(reports.averageTitle).first().waitFor();
  await expectAccessible(page);

  await go("weights", "/weights");
  await page.getByRole("slider").first().fill("70");
  await button(words.save).click();
  await text(weights.saved).waitFor();
  await expectAccessible(page);

  await go("reports", "/audit");
  expect(await page.locator("tbody tr").first().innerText()).toMatch(
    new RegExp(`→ ${words.factor.urgency[locale]} 0\\.7[^]*Demo manager`),
  );
  await expectAccessible(page);
}

async function servicesDay(page, { button, text, go }, locale) {
  await page.waitForURL("**/lookup");
  await page.getByRole("searchbox", { name: lookup.search[locale] }).fill("Alderbrook");
  await expect
    .poll(() => page.getByRole("article").first().innerText())
    .toMatch(locale === "zh" ? /浇注/ : /poured/);
  await expectAccessible(page);

  await go("dates", "/promise");
  await page.getByRole("combobox").fill("VB-1");
  await page.getByRole("option").first().click();
  expect(await page.getByRole("combobox").first().inputValue()).toMatch(/^VB-1\d/);
  await button(promise.ask).click();
  await text(promise.limit).waitFor();
  await expectAccessible(page);
}

async function adminsDay(page, { button, field, text, dialog, go }) {
  await page.waitForURL("**/today");
  await go("admin", "/admin/users");
  await button(access.users.add).click();
  await field(access.fullName).fill("Night shift");
  await field(access.username).fill("night");
  await button(words.add, dialog).click();
  await text(access.users.passwordFor).first().waitFor();
  await button(access.secret.done).click();
  await page.getByRole("row", { name: /Night shift/ }).waitFor();

  await go("admin", "/admin/keys");
  await button(access.keys.add).first().click();
  await dialog.locator("[name=name]").fill("ERP");
  await button(access.keys.create, dialog).click();
  await text(access.keys.keyFor).first().waitFor();
  await expectAccessible(page);
}

const DAYS = { planner: plannersDay, manager: managersDay, service: servicesDay, admin: adminsDay };

for (const locale of ["en", "zh"]) {
  browserTest(`each role walks its day in the demo foundry (${locale})`, async ({ open }) => {
    const foundry = await startFoundry("demo");
    for (const [role, day] of Object.entries(DAYS)) {
      const page = await open(foundry, role, { locale });
      await day(page, speaking(page, locale), locale);
      await page.close();
    }
  });
}
