import { decodeText } from "../files/decode-text.ts";
import { startsWith, unpack } from "../files/unpack.ts";
import { emptyFile, UnreadableFile } from "../files/unreadable-file.ts";
import type { Grid } from "./grid.ts";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const OTHER_DOCUMENT = /^\s*(%PDF|\{\\rtf|.PNG\r\n)/;
const WEB_PAGE = /^\s*(<(!doctype|html|table|meta|head|\?xml)|MIME-Version:)/i;

/** The sheets that hold anything. The kind of file is known from its content: ERPs name tab-separated text ".xls". */
export async function readGrids(bytes: Uint8Array, encoding?: string): Promise<Grid[]> {
  const content = unpack(bytes);
  if (startsWith(content, OLD_OFFICE)) throw oldWorkbook();
  const grids = startsWith(content, ZIP) ? await readWorkbook(content) : [await readText(content, encoding)];
  const filled = grids.filter((grid) => grid.rows.length > 0);
  if (filled.length === 0) throw emptyFile();
  return filled;
}

async function readWorkbook(content: Buffer): Promise<Grid[]> {
  const { readXlsx } = await import("./xlsx/read-xlsx.ts");
  return readXlsx(content) ?? refuseAsNoSheet();
}

async function readText(content: Buffer, named?: string): Promise<Grid> {
  if (isBinary(content)) refuseAsNoSheet();
  const [{ readCsv }, { text, encoding }] = await Promise.all([
    import("./read-csv.ts"),
    decodeText(content, named),
  ]);
  if (WEB_PAGE.test(text)) throw webPage();
  return { ...readCsv(text), encoding };
}

function isBinary(content: Buffer): boolean {
  const head = content.subarray(0, 2000);
  const controls = head.filter((byte) => byte > 0 && byte < 9).length;
  // Chinese and Cyrillic UTF-16 have such bytes too, but come with a mark.
  const hasMark = startsWith(head, [0xff, 0xfe]) || startsWith(head, [0xfe, 0xff]);
  return OTHER_DOCUMENT.test(head.toString("latin1")) || (!hasMark && controls > head.length / 50);
}

function refuseAsNoSheet(): never {
  throw new UnreadableFile({
    en: "This is not a CSV, TSV or XLSX file. Open it in a spreadsheet program and save it as Excel Workbook (.xlsx) or CSV.",
    zh: "这不是 CSV、TSV 或 XLSX 文件。请用电子表格软件打开，另存为“Excel 工作簿 (.xlsx)”或 CSV。",
  });
}

function oldWorkbook(): UnreadableFile {
  return new UnreadableFile({
    en: "This is an old .xls workbook, or one with a password. In Excel or WPS choose File > Save As > Excel Workbook (.xlsx), with no password, and use that file.",
    zh: "这是旧版 .xls 工作簿，或设有密码的工作簿。请在 Excel 或 WPS 中选择“文件 > 另存为 > Excel 工作簿 (.xlsx)”，不设密码，再使用新文件。",
  });
}

function webPage(): UnreadableFile {
  return new UnreadableFile({
    en: "This is a web page or XML, as some ERPs export under the name .xls. Open it in Excel or WPS, choose File > Save As > Excel Workbook (.xlsx), and use that file.",
    zh: "这是网页或 XML 文件（有些 ERP 以 .xls 为名导出）。请用 Excel 或 WPS 打开，选择“文件 > 另存为 > Excel 工作簿 (.xlsx)”，再使用新文件。",
  });
}
