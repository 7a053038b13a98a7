import { readdirSync } from "node:fs";
import { createTranslator } from "next-intl";
import { expect, test } from "vitest";

const source = new URL("../src/", import.meta.url);
const files = readdirSync(source, { recursive: true }).filter((file) => /(messages|words)\.ts$/.test(file));

function* leavesOf(tree, path) {
  if (typeof tree.en === "string" || typeof tree.zh === "string") yield { path, ...tree };
  else for (const [key, branch] of Object.entries(tree)) yield* leavesOf(branch, `${path} ${key}`);
}

const all = [];
for (const file of files) all.push(...leavesOf({ ...(await import(new URL(file, source).href)) }, file));

const argumentsOf = (text) =>
  [...new Set([...text.matchAll(/(?<!(?:one|other|=\d+) ?)\{(\w+)[,}]/g)].map(([, name]) => name))].sort();

/** Two lower-case words outside of arguments are prose; a code, a unit or a product's name needs no Chinese. */
const isProse = (text) => /\b[a-z]{3,} [a-z]{2,}\b/i.test(text.replace(/\{[^}]*\}/g, ""));

function isValidIcu(locale, text) {
  let valid = true;
  const onError = (error) => (valid &&= error.code !== "INVALID_MESSAGE");
  createTranslator({ locale, messages: { text }, onError }).rich("text", {});
  return valid;
}

const pathsWhere = (isFaulty) => all.filter(isFaulty).map(({ path }) => path);

test("the messages of every folder are found", () => {
  expect(all.map(({ path }) => path)).toContain("shell/messages.ts messages signOut");
});

test("every message has both languages, and English prose has a Chinese translation", () => {
  expect(pathsWhere(({ en, zh }) => !en || !zh || (isProse(en) && !/\p{Script=Han}/u.test(zh)))).toEqual([]);
});

test("a translation uses no argument that the English lacks", () => {
  expect(pathsWhere(({ en, zh }) => argumentsOf(zh).some((name) => !en.includes(`{${name}`)))).toEqual([]);
});

test("every message is valid ICU", () => {
  expect(isValidIcu("en", "{broken")).toBe(false);
  expect(pathsWhere(({ en, zh }) => !isValidIcu("en", en) || !isValidIcu("zh", zh))).toEqual([]);
});
