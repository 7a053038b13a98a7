import { quote } from "@heatplan/common";
import { inform } from "../terminal.ts";

const LISTED_FIELDS = 10;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function collect(given: unknown, read: unknown, path: string, found: Set<string>): void {
  if (given === read || !isObject(given) || !isObject(read)) return;
  for (const [key, value] of Object.entries(given)) {
    const inner = Array.isArray(given) ? `${path}[]` : `${path}${path && "."}${key}`;
    if (Object.hasOwn(read, key)) collect(value, read[key], inner, found);
    else if (value !== null) found.add(inner);
  }
}

/** Other programs may add fields, but a misspelt limit must not be lost in silence. */
export function namingIgnoredFields<Value>(parse: (json: unknown) => Value): (json: unknown) => Value {
  return (json) => {
    const read = parse(json);
    const ignored = new Set<string>();
    collect(json, read, "", ignored);
    if (ignored.size > 0) {
      const names = [...ignored].slice(0, LISTED_FIELDS).map(quote).join(", ");
      inform({ en: `Fields that were not read: ${names}.`, zh: `未读取的字段：${names}。` });
    }
    return read;
  };
}
