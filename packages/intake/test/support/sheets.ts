import { strToU8, zipSync } from "fflate";
import { describeRowError, readSheet } from "../../src/index.ts";

export const HEADERS = "order,casting,quantity,due date";

export function read(content, options = {}, kind = "orderLines") {
  return readSheet(kind, Buffer.from(content), options);
}

/** Reads a sheet in which only one column varies, and gives that column's values. */
export async function readColumn(header, field, cells, { separator = ";", ...options } = {}) {
  const fixed = Object.entries({ casting: "P", quantity: "1", dueDate: "2026-03-09" }).filter(
    ([name]) => name !== field,
  );
  const lines = [
    ["order", ...fixed.map(([name]) => name), header],
    ...cells.map((cell, index) => [`SO-${index}`, ...fixed.map(([, value]) => value), `"${cell}"`]),
  ];
  const reading = await read(lines.map((line) => line.join(separator)).join("\n"), options);
  return { ...reading, values: reading.rows.map((row) => row[field]), messages: messagesOf(reading) };
}

export function messagesOf({ errors }) {
  return errors.map((error) => describeRowError(error).en);
}

/** A workbook from raw XML, as programs other than our own writer make them. */
export function workbook({ sheets, styles = "", strings = "", properties = "" }) {
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://example.com/${type}" Target="${target}"/>`;
  const files = {
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${sheets
      .map(
        ({ name, state = "visible" }, index) => `<sheet name="${name}" state="${state}" r:id="s${index}"/>`,
      )
      .join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${[
      link("a", "styles", "styles.xml"),
      link("b", "sharedStrings", "/xl/sharedStrings.xml"),
      ...sheets.map((_, index) => link(`s${index}`, "worksheet", `worksheets/${index}.xml`)),
    ].join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      sheets.map(({ rows, after = "" }, index) => [
        `xl/worksheets/${index}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData>${after}</worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}

/** A cell that does not start with "<" is inline text. */
function rowXml(cells) {
  const cellXml = (cell) => (cell.startsWith("<") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`);
  return `<row>${cells.map(cellXml).join("")}</row>`;
}
