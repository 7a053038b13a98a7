import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LIMITS } from "../src/limits.ts";
import { describeReading } from "../src/index.ts";
import { HEADERS, messagesOf, read, workbook } from "./support/sheets.ts";
import { fixture, WEB_PAGE, webArchive, withPart, xlsb, XML_2003, zipped } from "./support/workbooks.ts";

const headers = HEADERS.split(",");
const linesOf = ({ rows }) =>
  rows.map(({ id, casting, quantity, dueDate }) => `${id} ${casting} ${quantity} ${dueDate}`);
const notesOf = ({ layout }) => describeReading(layout).map(({ en }) => en);

describe("every format tells what is formatted, merged, hidden and crossed out", () => {
  test.each(["marked.xlsx", "marked.xls", "marked.ods"])("%s", async (name) => {
    expect((await read(fixture(name))).questions).toMatchObject([{ topic: "hiddenRows" }]);
    const reading = await read(fixture(name), { hiddenRows: "skip" });

    expect(linesOf(reading)).toEqual([
      "SO-2001 000451 9 2026-03-09",
      "SO-2001/2 PC-7 4 2026-03-23",
      "SO-2004 IM-4 2 2026-03-12",
    ]);
    expect(reading).toMatchObject({
      rows: [
        { customer: "沈阳泵业", pouredKg: 562.1 },
        { customer: "Größe & Co", pouredKg: 1250.5, delivered: 1 },
        { pouredKg: 70.4 },
      ],
      ended: [{ id: "SO-2003" }],
      errors: [{ row: 8, value: "#N/A" }],
    });
    expect(notesOf(reading)).toEqual([
      'sheet "Orders"',
      "hidden row 4 left out",
      "crossed-out row 5 left out",
      "crossed-out values left out on row 3",
      "totals or notes left out on row 7",
    ]);
    expect((await read(fixture(name), { hiddenRows: "read" })).rows[2]).toMatchObject({
      id: "SO-2002",
      pouredKg: 55.3,
    });
  });

  test("LibreOffice's web page gives the stored numbers, not the rounded ones", async () => {
    expect(await read(fixture("marked-html.xls"))).toMatchObject({
      rows: [
        { id: "SO-2001", casting: "000451", pouredKg: 562.1, dueDate: "2026-03-09" },
        { id: "SO-2001/2", pouredKg: 1250.5 },
        { id: "SO-2004" },
      ],
      ended: [{ id: "SO-2003" }],
      errors: [{ value: "#N/A" }],
    });
  });

  test.each([
    ["Excel's XML", XML_2003],
    ["Excel's XML in UTF-16", iconv.encode(XML_2003, "utf16le", { addBOM: true })],
    ["a web page in GBK", iconv.encode(WEB_PAGE, "gbk")],
    ["a web archive", webArchive(WEB_PAGE)],
  ])("%s", async (_, content) => {
    const reading = await read(content, { hiddenRows: "skip" });
    expect(linesOf(reading)).toEqual(["SO-0007 P 4 2026-03-09", "SO-0007/2 Q 2 2026-03-09"]);
    expect(reading).toMatchObject({ errors: [], ended: [{ id: "X" }] });
  });

  test("XLSB", async () => {
    const reading = await read(xlsb([headers, ["A", "阀体", 4, 46090], ["X", "P", 1, 46090]]));
    expect([linesOf(reading), reading.ended[0].id]).toEqual([["A 阀体 4 2026-03-09"], "X"]);
  });
});

describe("XLSX", () => {
  const withRow = (cells, more = {}) =>
    workbook({ sheets: [{ name: "S", rows: [[...headers, "poured"], cells] }], ...more });
  const formatted = (code) => ({
    styles: `<numFmts><numFmt numFmtId="164" formatCode='${code}'/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>`,
  });

  test.each([
    ['"SO-"0000', 1001, "SO-1001"],
    ["\\S\\O\\-General", 7, "SO-7"],
    ['00"."000\\-0', 12345, "01.234-5"],
    ['0"/26"', 15, "15/26"],
    ["#,##0", 1001, "1001"],
    ['_("$"* #,##0_)', 1001, "1001"],
  ])("in the format %s, the order %i is %s", async (code, value, order) => {
    const { rows } = await read(
      withRow([`<c s="1"><v>${value}</v></c>`, "P", "1", "2026-03-09"], formatted(code)),
    );
    expect(rows).toMatchObject([{ order }]);
  });

  test("a unit in the format of a quantity, or an unknown one in that of a weight, is an error", async () => {
    const number = '<c s="1"><v>5</v></c>';
    expect(messagesOf(await read(withRow(["A", "P", number, "2026-03-09"], formatted('0" kg"'))))).toEqual([
      expect.stringContaining('"5 kg" is a weight, not a count'),
    ]);
    expect(
      messagesOf(await read(withRow(["A", "P", "1", "2026-03-09", number], formatted('0" oz"')))),
    ).toEqual([expect.stringContaining('"5 oz" is not a number')]);
  });

  test("a figure typed as text in a cell formatted for tonnes is in tonnes", async () => {
    const cells = ["A", "P", "1", "2026-03-09", '<c s="1" t="str"><v>0,5</v></c>'];
    expect((await read(withRow(cells, formatted('0.00" t"')))).rows).toMatchObject([{ pouredKg: 500 }]);
  });

  test("an inline string is read once, and without its pronunciation", async () => {
    const cells = [
      "A",
      '<c t="inlineStr"><is><t>P</t><rPh><t>ピー</t></rPh></is></c>',
      '<c t="inlineStr"><v>9</v><is><t>9</t></is></c>',
      "2026-03-09",
    ];
    expect(linesOf(await read(withRow(cells)))).toEqual(["A P 9 2026-03-09"]);
  });

  test("the main part may have any name", async () => {
    const link = (type, target) =>
      `<Relationships><Relationship Id="a" Type="x/${type}" Target="${target}"/></Relationships>`;
    const row = (cells) => `<row>${cells.map((text) => `<c t="str"><v>${text}</v></c>`).join("")}</row>`;
    const content = zipped({
      "_rels/.rels": link("officeDocument", "/data/Book.xml"),
      "data/Book.xml": '<workbook><sheet name="S" r:id="a"/></workbook>',
      "data/_rels/Book.xml.rels": link("worksheet", "../one.xml"),
      "one.xml": `<worksheet>${row(headers)}${row(["A", "P", 1, "2026-03-09"])}</worksheet>`,
    });
    expect(linesOf(await read(content))).toEqual(["A P 1 2026-03-09"]);
  });

  test("a crossed-out row that was written anew does not end its line", async () => {
    const styles = '<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>';
    const struck = ["A", "P", "6", "2026-03-09"].map((text) => `<c s="1" t="str"><v>${text}</v></c>`);
    const reading = await read(
      workbook({ styles, sheets: [{ name: "S", rows: [headers, struck, ["A", "P", "4", "2026-03-09"]] }] }),
    );
    expect([linesOf(reading), reading.ended]).toEqual([["A P 4 2026-03-09"], []]);
  });
});

describe("a small file cannot take all memory", () => {
  const inLastColumn = (rows) => ({ rows: Array(rows).fill(['<c r="IV1"><v>1</v></c>']) });
  const repeated =
    '<table:table-row table:number-rows-repeated="999999"><table:table-cell table:number-columns-repeated="999" office:value="1" office:value-type="float"/></table:table-row>';

  test.each([
    [
      "rows with a cell in column IV, on several sheets",
      () => workbook({ sheets: ["A", "B", "C"].map((name) => ({ name, ...inLastColumn(31_000) })) }),
    ],
    [
      "a repeated row",
      () =>
        withPart(fixture("marked.ods"), "content.xml", () =>
          Buffer.from(`<table:table>${repeated}</table:table>`),
        ),
    ],
    [
      "a binary workbook's cell far to the right",
      () =>
        withPart(xlsb([["a"]]), "xl/worksheets/sheet1.bin", () =>
          Buffer.from([1, 8, 0, 0, 0, 0x7f, 0, 0, 0, 0]),
        ),
    ],
  ])("%s", async (_, make) => {
    await expect(read(make())).rejects.toThrow("too many cells");
  });

  test("short rows count across the sheets", async () => {
    const limit = vi.spyOn(LIMITS, "rowsInFile", "get").mockReturnValue(20);
    onTestFinished(() => limit.mockRestore());
    const sheetsOf = (rows) => ["A", "B"].map((name) => ({ name, rows: Array(rows).fill(["1"]) }));
    await expect(read(workbook({ sheets: sheetsOf(10) }))).resolves.toMatchObject({ sheets: ["A", "B"] });
    await expect(read(workbook({ sheets: sheetsOf(11) }))).rejects.toThrow("too many cells");
  });

  test("tags nested without end, and a workbook with a password, are refused in words", async () => {
    await expect(read(`<html>${"<div>".repeat(100_000)}`)).rejects.toThrow("damaged");
    const begin = [0x09, 0x08, 16, 0, 0, 6, 5, 0, ...Array(12).fill(0)];
    await expect(read([...begin, 0x2f, 0, 2, 0, 1, 0])).rejects.toThrow("has a password");
  });
});
