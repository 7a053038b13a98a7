import { seededRandom } from "@heatplan/common";
import { expect, test } from "vitest";
import { readSheet, SHEET_KINDS, template, writeCsv, writeXlsx } from "../src/index.ts";
import { randomBook, saveInRandomForm } from "./support/random-forms.ts";

test("random books in random forms read back equal, asking only now and then and never guessing wrong", async () => {
  const books = 300;
  let asked = 0;
  for (let seed = 1; seed <= books; seed += 1) {
    const random = seededRandom(seed);
    const book = randomBook(random);
    const { bytes, answers } = await saveInRandomForm(random, book);

    let reading = await readSheet("orderLines", bytes);
    if (reading.questions.length > 0) {
      asked += 1;
      reading = await readSheet("orderLines", bytes, answers);
    }
    expect(reading, `seed ${seed}`).toMatchObject({
      questions: [],
      missing: [],
      errors: [],
      rows: book.lines,
    });
  }
  expect(asked).toBeGreaterThan(0);
  expect(asked).toBeLessThan(books / 10);
});

test.each(SHEET_KINDS)("the templates for %s read back with every column known", async (kind) => {
  const sheets = [template(kind, "en"), template(kind, "zh")];
  const files = [...sheets.map(writeCsv), ...(await Promise.all(sheets.map((sheet) => writeXlsx([sheet]))))];
  const readings = await Promise.all(files.map((file) => readSheet(kind, file)));

  for (const { layout, rows, errors } of readings) {
    expect(layout.columns.filter(({ field }) => field === null)).toEqual([]);
    expect([rows.length, errors]).toEqual([sheets[0].rows.length, []]);
    expect(rows).toEqual(readings[0].rows);
  }
});
