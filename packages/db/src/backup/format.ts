/**
 * A backup is gzipped JSON, one entry a line: the header; for each table its start and then its rows; the end.
 * Values are in PostgreSQL's own text form, which every version from 15 on reads back exactly.
 */
import { quote } from "@heatplan/common";
import { BadInput, errorCode } from "@heatplan/common/node";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";

export const FORMAT = "heatplan-backup";

export interface BackupHeader {
  format: typeof FORMAT;
  createdAt: string;
  /** The hashes of the migrations that the database had had. */
  migrations: string[];
  /** The data folder's generated secret. One from the environment is never written down. */
  secret?: string;
}

export interface TableStart {
  table: string;
  columns: string[];
}

export type Row = (string | null)[];

export interface BackupEnd {
  sequences: { name: string; value: string }[];
}

export type Entry = TableStart | Row | BackupEnd;

export interface OpenBackup {
  header: BackupHeader;
  /** Fails, at the latest at its end, when the file is cut short or damaged. */
  entries: AsyncIterable<Entry>;
}

export interface BackupSize {
  tables: number;
  rows: number;
}

export async function openBackup(file: string): Promise<OpenBackup> {
  const lines = readLines(file);
  const header = (await lines.next()).value as Partial<BackupHeader> | null | undefined;
  if (header?.format !== FORMAT || !Array.isArray(header.migrations)) throw unreadable(file);
  return { header: header as BackupHeader, entries: untilEnd(file, lines as AsyncIterable<Entry>) };
}

async function* untilEnd(file: string, entries: AsyncIterable<Entry>): AsyncGenerator<Entry> {
  let last: Entry | undefined;
  for await (last of entries) yield last;
  if (!last || !("sequences" in last)) throw unreadable(file);
}

async function* readLines(file: string): AsyncGenerator<unknown> {
  // A failure of either stream reaches the loop below, so the callback has nothing to do.
  const text = pipeline(createReadStream(file), createGunzip(), () => undefined).setEncoding("utf8");
  let unfinished = "";
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const lines = chunk.split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      for (const line of lines) yield JSON.parse(line);
    }
  } catch (error) {
    throw unreadable(file, errorCode(error));
  }
}

function unreadable(file: string, code?: string): BadInput {
  if (code?.startsWith("E")) {
    return new BadInput({
      en: `Cannot read ${quote(file)} (${code}). Name a file that \`heatplan backup\` wrote.`,
      zh: `无法读取 ${quote(file)}（${code}）。请指定由 \`heatplan backup\` 生成的文件。`,
    });
  }
  return new BadInput({
    en: `${quote(file)} is not a whole Heatplan backup: it is damaged, cut short or another kind of file. Nothing was changed.`,
    zh: `${quote(file)} 不是完整的 Heatplan 备份：文件已损坏、被截断或类型不符。未做任何更改。`,
  });
}
