import { afterEach, expect, test, vi } from "vitest";
import { createFormat } from "../src/i18n/format.ts";
import { chooseLanguage } from "../src/i18n/preferences.ts";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [undefined, "en-GB,en;q=0.9", { locale: "en", formatTag: "en-GB" }],
  [undefined, "zh-Hans-CN,en;q=0.8", { locale: "zh", formatTag: "zh-CN" }],
  [undefined, "de-DE,de;q=0.9", { locale: "en", formatTag: "en" }],
  ["en", "zh-CN,en-US;q=0.8", { locale: "en", formatTag: "en-US" }],
  ["klingon", "", { locale: "en", formatTag: "en" }],
])("the choice %s and the browser's %j give %j", (chosen, acceptLanguage, language) => {
  expect(chooseLanguage(chosen, acceptLanguage)).toEqual(language);
});

test.each(["Pacific/Honolulu", "Pacific/Kiritimati"])("a calendar date is the same day in %s", (zone) => {
  vi.stubEnv("TZ", zone);
  expect(createFormat("en-GB").date("2026-03-01")).toBe("1 Mar 2026");
  expect(createFormat("zh-CN").date("2026-03-01")).toBe("2026年3月1日");
});
