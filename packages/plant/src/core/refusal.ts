import { quote, type Text } from "@heatplan/common";

export const REFUSAL_CODES = [
  /** The input is wrong in itself. */
  "INVALID",
  "NOT_FOUND",
  /** Someone else changed the record first. */
  "CONFLICT",
  /** The code or name is taken. */
  "DUPLICATE",
  /** Other records depend on it. */
  "IN_USE",
  /** A plan would break a planning rule. */
  "RULE_BROKEN",
  /** The plant's data has changed since the plan was made. */
  "OUTDATED",
  /** The record is not in a state that allows this. */
  "WRONG_STATE",
  /** Only a manager may release a plan that departs from the plant's policy. */
  "NEEDS_MANAGER",
  "LIMIT",
  "FORBIDDEN",
] as const;
export type RefusalCode = (typeof REFUSAL_CODES)[number];

export interface Objection {
  code: RefusalCode;
  /** Names the value and the remedy. */
  text: Text;
  /** The input at fault, as a dotted path such as `furnaces.0.heats`. */
  field?: string;
}

/** The plant's "no" to a request. Thrown inside a change, it leaves everything as it was. */
export class Refusal extends Error {
  constructor(readonly objections: readonly Objection[]) {
    super(objections.map(({ text }) => text.en).join(" "));
    this.name = "Refusal";
  }

  /** All objections as one message. */
  get text(): Text {
    const texts = this.objections.map(({ text }) => text);
    return { en: this.message, zh: texts.map(({ zh }) => zh).join("") };
  }
}

export function refuse(code: RefusalCode, text: Text, field?: string): never {
  throw new Refusal([{ code, text, field }]);
}

/** `what` is the kind of record, such as `{ en: "flask", zh: "砂箱" }`. */
export function refuseMissing(what: Text, key: unknown, field?: string): never {
  refuse(
    "NOT_FOUND",
    {
      en: `There is no ${what.en} ${quote(key)}. Check the spelling, or reload: it may have been removed.`,
      zh: `${what.zh} ${quote(key)} 不存在。请检查拼写或刷新页面，它可能已被删除。`,
    },
    field,
  );
}

/** Refuses an edit that was made from an older copy of the record. */
export function requireVersion(record: { version: number }, version: number): void {
  if (record.version === version) return;
  refuse(
    "CONFLICT",
    {
      en: `Someone changed this while you were editing (version ${record.version}, yours is ${version}). Check the current values, then try again.`,
      zh: `您编辑期间此记录已被他人修改（当前版本 ${record.version}，您的版本 ${version}）。请核对最新内容后重试。`,
    },
    "version",
  );
}
