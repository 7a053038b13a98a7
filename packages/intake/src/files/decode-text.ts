/** Bytes to text: by the mark, then as strict UTF-8, then in the code page that was named or is evident. */
import { isUtf8 } from "node:buffer";
import { quote } from "@heatplan/common";
import { OpenQuestion, type Question } from "../question.ts";
import { CODE_PAGES, looksChinese, looksWestern } from "./code-pages.ts";
import { startsWith } from "./unpack.ts";
import { UnreadableFile } from "./unreadable-file.ts";

export interface DecodedText {
  text: string;
  encoding: string;
}

type Decode = (encoding: string) => string;

const REPLACEMENT = "\ufffd";

export async function decodeText(bytes: Buffer, named?: string): Promise<DecodedText> {
  const utf16 = utf16Order(bytes);
  if (utf16) return checked(new TextDecoder(utf16).decode(bytes), utf16);
  if (isUtf8(bytes)) return { text: new TextDecoder().decode(bytes), encoding: "utf-8" };

  const { default: iconv } = await import("iconv-lite");
  const decode: Decode = (encoding) => iconv.decode(bytes, encoding);
  if (named !== undefined && !iconv.encodingExists(named)) throw unknownEncoding(named);
  const encoding = startsWith(bytes, [0xef, 0xbb, 0xbf]) ? "utf-8" : (named ?? detectEncoding(bytes, decode));
  return checked(decode(encoding), encoding);
}

/** Without a mark, UTF-16 shows in the zero bytes of its separators and digits. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  );
  if (Math.abs(odd - even) < head.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function detectEncoding(bytes: Buffer, decode: Decode): string {
  const isChinese = looksChinese(bytes);
  if (!isChinese && isMostlyUtf8(decode("utf-8"))) return "utf-8";
  const isWestern = looksWestern(decode("windows-1252"));
  if (isChinese !== isWestern) return isChinese ? "gb18030" : "windows-1252";
  throw new OpenQuestion(encodingQuestion(decode));
}

function isMostlyUtf8(text: string): boolean {
  const foreign = text.replace(/\p{ASCII}+/gu, "");
  return foreign.replaceAll(REPLACEMENT, "").length * 3 >= foreign.length * 2;
}

function checked(text: string, encoding: string): DecodedText {
  const at = text.indexOf(REPLACEMENT);
  if (at < 0) return { text, encoding };
  const line = text.slice(0, at).split(/\r\n|\r|\n/).length;
  const near = quote(text.slice(Math.max(0, at - 15), at + 15));
  throw new UnreadableFile({
    en: `Line ${line} has a character that is not valid in the encoding ${encoding}, near ${near}. Retype it, and save the file as UTF-8.`,
    zh: `第 ${line} 行 ${near} 附近有不属于 ${encoding} 编码的字符。请重新输入，并将文件另存为 UTF-8。`,
  });
}

function encodingQuestion(decode: Decode): Question {
  const readings = CODE_PAGES.map((page) => ({ ...page, text: decode(page.name) }));
  const choices = readings
    .filter(({ text }) => !text.includes(REPLACEMENT))
    .map(({ name, label, text }) => {
      const sample = quote(/[\w ]{0,10}\P{ASCII}[^,;"\t\r\n]{0,20}/u.exec(text)?.[0]);
      return { value: name, label: { en: `${label.en}: ${sample}`, zh: `${label.zh}：${sample}` } };
    });
  return {
    topic: "encoding",
    text: {
      en: "The file is not UTF-8 and does not say which encoding it has. Which of these reads correctly?",
      zh: "文件不是 UTF-8，也没有标明编码。下面哪一种显示正确？",
    },
    choices,
  };
}

function unknownEncoding(name: string): UnreadableFile {
  const known = CODE_PAGES.map((page) => page.name).join(", ");
  return new UnreadableFile({
    en: `There is no encoding ${quote(name)}. Use one such as ${known}.`,
    zh: `没有名为 ${quote(name)} 的编码。可用的有 ${known} 等。`,
  });
}
