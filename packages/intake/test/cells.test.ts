import { describe, expect, test } from "vitest";
import { readColumn } from "./support/sheets.ts";

const weights = (cells, options, header = "poured kg") => readColumn(header, "pouredKg", cells, options);
const dates = (cells, options) => readColumn("due date", "dueDate", cells, options);
const choicesOf = ({ questions }) => questions.flatMap(({ choices }) => choices.map(({ label }) => label.en));

describe("numbers", () => {
  test.each([
    [
      ["13,75", "1,375"],
      [13.75, 1.375],
    ],
    [
      ["13.75", "1,375"],
      [13.75, 1375],
    ],
    [
      ["1.234,56", "1 234,5", "1\u00a0234"],
      [1234.56, 1234.5, 1234],
    ],
    [
      ["0,375", "7,04E+01"],
      [0.375, 70.4],
    ],
    [
      ["１２．５", "1,23,456.5"],
      [12.5, 123456.5],
    ],
    [
      ["2 t", "10 lb", "70.4kg"],
      [2000, 4.536, 70.4],
    ],
  ])("%j are %j kg", async (cells, values) => {
    expect(await weights(cells)).toMatchObject({ values, errors: [] });
  });

  test.each([
    "Poured weight (t)",
    "poured_t",
    "Poured weight in tonnes",
    "浇注重量/吨",
    "Gießgewicht (Tonnen)",
    "Poured (t/piece)",
  ])("%s is in tonnes", async (header) => {
    expect((await weights(["1,25"], {}, header)).values).toEqual([1250]);
  });

  test("1,375 alone is asked about, and the answer settles it", async () => {
    expect(choicesOf(await weights(["1,375", "80"]))).toEqual(["1375", "1.375 (about 1)"]);
    expect((await weights(["1,375"], { decimalMark: "comma" })).values).toEqual([1.375]);
    expect((await weights(["1,375"], { decimalMark: "point" })).values).toEqual([1375]);
  });

  test("between commas a point is a decimal point, unless it looks like grouping", async () => {
    expect((await weights(["1.375", "80"], { separator: "," })).values).toEqual([1.375, 80]);
    expect((await weights(["1.250", "80"], { separator: "," })).questions).toHaveLength(1);
  });

  test("a count has no fraction, so 1,375 pieces are clear and 10,000 are not", async () => {
    expect((await readColumn("qty", "quantity", ["1,375", "4 pcs"])).values).toEqual([1375, 4]);
    expect(choicesOf(await readColumn("qty", "quantity", ["10,000"]))).toEqual(["10000", "10"]);
  });

  test("what is no weight is an error with its place, value and remedy", async () => {
    expect((await weights(["1.5", "2.5", "13,75", "about 70", "-4", "#N/A", "70 stone"])).messages).toEqual([
      'Row 4, column E (poured kg): "13,75" has another decimal mark than the rest of its column. Write it like 1250.5.',
      'Row 5, column E (poured kg): "about 70" is not a number. Write digits only.',
      expect.stringContaining('"-4" is not a weight from 0.001'),
      expect.stringContaining('"#N/A" is a formula without a result'),
      expect.stringContaining('"70 stone" is not a number'),
    ]);
  });
});

describe("dates", () => {
  test.each([
    ...[
      "2026-03-09",
      "2026/3/9",
      "2026.03.09",
      "20260309",
      "2026年3月9日",
      "09.03.2026",
      "9.3.2026 14:30",
      "46090",
    ],
    ...[
      "9 Mar 2026",
      "09-MAR-26",
      "March 9th, 2026",
      "Mon, 9 Mar 2026",
      "9. März 2026",
      "2026-03-09T00:00:00+08:00",
    ],
  ])("%s is 9 March 2026", async (cell) => {
    expect((await dates([cell])).values).toEqual(["2026-03-09"]);
  });

  test("one date that can be read only one way settles them all, whatever was answered", async () => {
    expect((await dates(["03/04/2026", "13/04/2026"], { dateOrder: "mdy" })).values).toEqual([
      "2026-04-03",
      "2026-04-13",
    ]);
    expect((await dates(["03/04/2026", "04/13/2026"])).values).toEqual(["2026-03-04", "2026-04-13"]);
  });

  test("dates with points are day first, unless another date or the answer says otherwise", async () => {
    expect((await dates(["03.04.2026"])).values).toEqual(["2026-04-03"]);
    expect((await dates(["03.04.2026", "03.25.2026"])).values).toEqual(["2026-03-04", "2026-03-25"]);
    expect((await dates(["03.04.2026"], { dateOrder: "mdy" })).values).toEqual(["2026-03-04"]);
  });

  test("03/04/2026 alone is asked about, and 03/03/2026 is not", async () => {
    expect(choicesOf(await dates(["03/04/2026"]))).toEqual([
      "3 April 2026 (day first)",
      "4 March 2026 (month first)",
    ]);
    expect((await dates(["03/03/2026"])).values).toEqual(["2026-03-03"]);
  });

  test("a file that mixes the orders is asked about, and the other order's dates become errors", async () => {
    const mixed = ["13/04/2026", "04/13/2026"];
    expect((await dates(mixed)).questions).toHaveLength(1);
    expect(await dates(mixed, { dateOrder: "dmy" })).toMatchObject({
      values: ["2026-04-13"],
      errors: [{ row: 3 }],
    });
  });

  test.each(["2026-02-30", "next week", "1900-01-01", "9 March", "12", "9999-12-31", "090326", "040326"])(
    "%s is no due date",
    async (cell) => {
      expect((await dates([cell])).messages).toEqual([
        expect.stringContaining("is not a date. Write it like 2026-03-31."),
      ]);
    },
  );
});

describe("codes", () => {
  test("leading zeros stay, while spaces, full-width letters and Excel's wrappers go", async () => {
    const { values } = await readColumn("casting", "casting", [
      "007",
      " Ａ－１\u00a0",
      '=""0012""',
      "B\u200b2",
    ]);
    expect(values).toEqual(["007", "A-1", "0012", "B2"]);
  });

  test("a grade in another letter case is spelled as most rows spell it", async () => {
    const { values } = await readColumn("grade", "grade", ["zg120mn13", "ZG120Mn13", "ZG120Mn13"]);
    expect(new Set(values)).toEqual(new Set(["ZG120Mn13"]));
  });

  test("a line number written as 10.0, and a grade with a full stop, are what they were", async () => {
    expect((await readColumn("line", "line", ["10.0", "1.10"])).values).toEqual(["10", "1.10"]);
    expect((await readColumn("grade", "grade", ["WCB.", "1.0"])).values).toEqual(["WCB", "1.0"]);
  });

  test.each(["grade", "credit"])("a dash is no %s", async (field) => {
    expect(await readColumn(field, field, ["-"])).toMatchObject({ values: [undefined], errors: [] });
  });

  test("a long code that Excel has rounded is an error", async () => {
    expect((await readColumn("casting", "casting", ["1.23457E+11"])).messages).toEqual([
      expect.stringContaining("rounded"),
    ]);
  });

  test.each([
    ["M x2 + S", "M 2, S 1"],
    ["2 × M", "M 2"],
    ["BOX2", "BOX2 1"],
    ["24 x 18", "24 x 18 1"],
    ["F24 x 18", "F24 x 18 1"],
    ["F24 x 2", "F24 2"],
    ['24"" x 8', '24" x 8 1'],
    ["800x600:2", "800x600 2"],
    ["1,200x800", "1,200x800 1"],
    ["1,200 X 1,000:2, 1,2m×0,8m", "1,200 X 1,000 2, 1,2m×0,8m 1"],
    ["800x600,600x400", "800x600 1, 600x400 1"],
    ["M x2,800x600", "M 2, 800x600 1"],
    ["-", ""],
  ])("the flasks %s are %s", async (cell, needs) => {
    const { values } = await readColumn("flask", "flasks", [cell]);
    expect(values[0].map(({ flask, count }) => `${flask} ${count}`).join(", ")).toBe(needs);
  });
});
