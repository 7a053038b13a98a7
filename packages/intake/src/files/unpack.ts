import { gunzipSync } from "node:zlib";
import { LIMITS } from "../limits.ts";
import { checkFileSize, damagedFile, emptyFile, tooLargeUnzipped } from "./unreadable-file.ts";

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** The file's content, within the size limits. Gzip is known by its first bytes, whatever the file's name. */
export function unpack(bytes: Uint8Array): Buffer {
  checkFileSize(bytes.length);
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const content = startsWith(file, [0x1f, 0x8b]) ? gunzip(file) : file;
  if (content.length === 0) throw emptyFile();
  return content;
}

function gunzip(file: Buffer): Buffer {
  try {
    return gunzipSync(file, { maxOutputLength: LIMITS.unzippedBytes });
  } catch (error) {
    throw error instanceof RangeError ? tooLargeUnzipped() : damagedFile();
  }
}
