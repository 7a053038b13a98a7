/**
 * Reads a workbook straight from its XML. read-excel-file would be shorter, but it turns #N/A into an empty
 * cell, drops the leading zeros of a formatted code, knows nothing of merged cells or hidden sheets, and
 * unpacks without a limit.
 */
import { posix } from "node:path";
import { unzipSync } from "fflate";
import { damagedFile, tooLargeUnzipped, UnreadableFile } from "../../files/unreadable-file.ts";
import { LIMITS } from "../../limits.ts";
import type { Grid } from "../grid.ts";
import { readNumberFormats } from "./number-formats.ts";
import { readSharedStrings, readWorksheet } from "./read-worksheet.ts";
import { type Attributes, elementsOf } from "./walk-xml.ts";

/** Gives nothing for a zip archive that is not a workbook. */
export function readXlsx(content: Uint8Array): Grid[] | undefined {
  const files = unzipXml(content);
  const xmlAt = (path: string): string => new TextDecoder().decode(files.get(path.toLowerCase()));
  const workbook = xmlAt("xl/workbook.xml");
  if (workbook === "") return undefined;

  const links = elementsOf(xmlAt("xl/_rels/workbook.xml.rels"), "Relationship");
  const partWhere = (matches: (link: Attributes) => boolean | undefined): string =>
    xmlAt(posix.resolve("/xl", links.find(matches)?.Target ?? "").slice(1));
  const [{ date1904 } = {}] = elementsOf(workbook, "workbookPr");
  const dayZero = date1904 === "1" || date1904 === "true" ? "1904-01-01" : "1899-12-30";
  const parts = {
    sharedStrings: readSharedStrings(partWhere((link) => link.Type?.endsWith("/sharedStrings"))),
    formats: readNumberFormats(
      partWhere((link) => link.Type?.endsWith("/styles")),
      dayZero,
    ),
  };

  return elementsOf(workbook, "sheet").map((sheet) => {
    const linkId = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
    const xml = partWhere((link) => link.Id === linkId);
    const isHidden = sheet.state !== undefined && sheet.state !== "visible";
    return { name: sheet.name ?? "", isHidden, rows: readWorksheet(xml, parts) };
  });
}

/** Each entry is unpacked into a buffer of its declared size, so the declared sizes bound the memory. */
function unzipXml(content: Uint8Array): Map<string, Uint8Array> {
  let totalBytes = 0;
  try {
    const files = unzipSync(content, {
      filter({ name, originalSize }) {
        if (!/\.(xml|rels)$/i.test(name) || /pivotCache|calcChain|externalLink/i.test(name)) return false;
        totalBytes += originalSize;
        if (totalBytes > LIMITS.unzippedBytes) throw tooLargeUnzipped();
        return true;
      },
    });
    return new Map(
      Object.entries(files).map(([name, file]) => [name.replaceAll("\\", "/").toLowerCase(), file]),
    );
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damagedFile();
  }
}
