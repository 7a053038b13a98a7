import { figure, quote, type Text } from "@heatplan/common";
import { LIMITS } from "./limits.ts";

/** NUL, and half of a surrogate pair: PostgreSQL can store neither. */
const UNSTORABLE = /\0|\p{Surrogate}/u;

/** What is wrong with the first part of an input value that the database could not take, if there is one. */
export function findUnstorable(value: unknown, path: string, depth = 0): Text | undefined {
  if (typeof value === "string") return UNSTORABLE.test(value) ? badCharacter(value, path) : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  if (depth >= LIMITS.variableDepth) return tooDeep(path);

  for (const [key, item] of Object.entries(value)) {
    const itemPath = Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`;
    const fault = findUnstorable(key, path) ?? findUnstorable(item, itemPath, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

function badCharacter(text: string, path: string): Text {
  const index = text.search(UNSTORABLE);
  const code = `U+${text.charCodeAt(index).toString(16).toUpperCase().padStart(4, "0")}`;
  return {
    en: `${path} is ${quote(text)}, whose character ${figure(index + 1)} (${code}) is not text. Remove it.`,
    zh: `${path} 的值为 ${quote(text)}，其中第 ${figure(index + 1)} 个字符（${code}）不是文本。请删除该字符。`,
  };
}

function tooDeep(path: string): Text {
  return {
    en: `${quote(path)} is nested more than ${LIMITS.variableDepth} levels deep. Send a flatter value.`,
    zh: `${quote(path)} 的嵌套超过 ${LIMITS.variableDepth} 层。请减少嵌套层数。`,
  };
}
