import { expect, test } from "vitest";
import { mapSentences, withLocalDates } from "../src/api/sentence-dates.ts";
import { createFormat } from "../src/i18n/format.ts";

const local = (tag) => (sentence) => withLocalDates(sentence, createFormat(tag), "2026-03-02");

test("a sentence's dates read as the screen's do, with the year when they are far off", () => {
  expect(local("en-US")("From 2026-03-03 to 2027-01-04.")).toBe("From Tue, Mar 3 to Jan 4, 2027.");
  expect(local("zh-CN")("熔炉 IF1 在 2026-03-03 停用。")).toBe("熔炉 IF1 在 3月3日周二 停用。");
});

test("codes, quoted values and impossible dates stay as they are", () => {
  const sentence = 'SO-2026-03-03, 2026-03-03-1 and PO/2026-03-03 are not "due 2026-03-03" or 2026-02-30.';
  expect(local("en-US")(sentence)).toBe(sentence);
});

test("only the API's own sentences are rewritten", () => {
  const day = { __typename: "PlanDay", date: "2026-03-03", objections: ["2026-03-03 has passed."] };
  const row = { __typename: "ImportRowError", message: "Write it as 2026-03-03." };
  expect(mapSentences({ days: [day], row, none: null }, local("en-US"))).toEqual({
    days: [{ ...day, objections: ["Tue, Mar 3 has passed."] }],
    row,
    none: null,
  });
});
