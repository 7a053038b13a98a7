import { figure, type Text } from "@heatplan/common";
import { LIMITS, megabytes } from "../limits.ts";

/** The file as a whole cannot be used. The text says why, and what to do. */
export class UnreadableFile extends Error {
  override readonly name = "UnreadableFile";
  readonly text: Text;

  constructor(text: Text) {
    super(text.en);
    this.text = text;
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const [size, limit] = [megabytes(bytes), megabytes(LIMITS.fileBytes)];
  throw new UnreadableFile({
    en: `The file has ${size} MB, and the limit is ${limit} MB. Export only the open lines, or split the file.`,
    zh: `文件有 ${size} MB，上限为 ${limit} MB。请只导出未结订单行，或拆分文件。`,
  });
}

export function tooLargeUnzipped(): UnreadableFile {
  const limit = megabytes(LIMITS.unzippedBytes);
  return new UnreadableFile({
    en: `The file unpacks to more than ${limit} MB. Export only the open lines, or split the file.`,
    zh: `文件解压后超过 ${limit} MB。请只导出未结订单行，或拆分文件。`,
  });
}

export function tooManyRows(): UnreadableFile {
  const limit = figure(LIMITS.rows);
  return new UnreadableFile({
    en: `The sheet has more than ${limit} rows. Export only the open lines, or split the file.`,
    zh: `表格超过 ${limit} 行。请只导出未结订单行，或拆分文件。`,
  });
}

export function emptyFile(): UnreadableFile {
  return new UnreadableFile({
    en: "The file is empty. Save or export it again.",
    zh: "文件是空的。请重新保存或导出。",
  });
}

export function damagedFile(): UnreadableFile {
  return new UnreadableFile({
    en: "The file is damaged or was cut short. Save or export it again.",
    zh: "文件已损坏或不完整。请重新保存或导出。",
  });
}
