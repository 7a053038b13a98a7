/** Tells GBK from Windows-1252 by whether the bytes spell likely text in one of them and not in the other. */
import type { Text } from "@heatplan/common";

export const CODE_PAGES: readonly { name: string; label: Text }[] = [
  { name: "gb18030", label: { en: "Simplified Chinese", zh: "简体中文" } },
  { name: "windows-1252", label: { en: "Western European", zh: "西欧" } },
  { name: "windows-1250", label: { en: "Central European", zh: "中欧" } },
  { name: "windows-1251", label: { en: "Cyrillic", zh: "西里尔文" } },
  { name: "windows-1254", label: { en: "Turkish", zh: "土耳其文" } },
  { name: "big5", label: { en: "Traditional Chinese", zh: "繁体中文" } },
  { name: "shift_jis", label: { en: "Japanese", zh: "日文" } },
  { name: "euc-kr", label: { en: "Korean", zh: "韩文" } },
];

const LAST_HANGUL_LEAD = 0xc8;
const ENOUGH_TO_TELL_FROM_KOREAN = 8;

/** Most of real Chinese text is in GB2312's symbols and its 3,755 common characters. */
export function looksChinese(bytes: Uint8Array): boolean {
  const common = new Set<number>();
  const rare = new Set<number>();
  let hasSpacedWords = false;
  for (let at = 0; at < bytes.length; at += 1) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[at + 1] ?? 0;
    const isFourBytes = trail >= 0x30 && trail <= 0x39 && (bytes[at + 2] ?? 0) > 0x80;
    if (trail < 0x40 && !isFourBytes) return false;
    const isCommon = trail >= 0xa1 && ((lead >= 0xa1 && lead <= 0xa3) || (lead >= 0xb0 && lead <= 0xd7));
    (isCommon ? common : rare).add(lead * 256 + trail);
    at += isFourBytes ? 3 : 1;
    hasSpacedWords ||= bytes[at + 1] === 0x20 && (bytes[at + 2] ?? 0) > 0x80;
  }
  // Korean uses the same pairs of bytes, but only the lower ones, and with spaces between its words.
  const mayBeKorean = [...common].every((pair) => pair >> 8 <= LAST_HANGUL_LEAD);
  if (mayBeKorean && (hasSpacedWords || common.size >= ENOUGH_TO_TELL_FROM_KOREAN)) return false;
  return common.size >= 2 * rare.size;
}

const WESTERN_CHARACTERS = /^[À-ÿŒœŠšŽž\u00a0°µ²§©®±ºª·«»€–—‘’‚“”„…™]{1,3}$/;
const ONLY_IN_WORDS = /^\p{L}{2,}$/u;

/** In Western text, accents stand alone or in short runs inside Latin words. */
export function looksWestern(text: string): boolean {
  for (const run of text.matchAll(/\P{ASCII}+/gu)) {
    if (!WESTERN_CHARACTERS.test(run[0])) return false;
    const neighbours = text.charAt(run.index - 1) + text.charAt(run.index + run[0].length);
    if (ONLY_IN_WORDS.test(run[0]) && !/[a-z]/i.test(neighbours)) return false;
  }
  return true;
}
