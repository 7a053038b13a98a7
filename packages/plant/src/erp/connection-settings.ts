/** Checks a connection's address and settings. No message here repeats a value, since it may be a secret. */
import type { Text } from "@heatplan/common";
import type { Connector, ConnectorSetting } from "@heatplan/intake/erp";
import { type Objection, Refusal, refuse } from "../core/refusal.ts";

export interface SettingInput {
  name: string;
  value: string;
}

const MAX_LENGTH = 500;

export function checkedUrl(typed: string): string {
  const url = URL.canParse(typed.trim()) ? new URL(typed.trim()) : undefined;
  const isPlain =
    url && !url.username && !url.password && !url.search && !url.hash && typed.length <= MAX_LENGTH;
  if (isPlain && ["http:", "https:"].includes(url.protocol))
    return url.origin + url.pathname.replace(/\/+$/, "");
  const text = {
    en: "The address must look like https://erp.example.com, with no user name, password, ? or # in it.",
    zh: "地址应形如 https://erp.example.com，且不含用户名、密码、? 或 #。",
  };
  refuse("INVALID", text, "url");
}

/** A secret that is left empty keeps its value from `kept`. */
export function checkedSettings(
  connector: Connector,
  typed: readonly SettingInput[],
  kept: ReadonlyMap<string, string> = new Map(),
): { open: Record<string, string>; secrets: Map<string, string> } {
  const values = connector.settings.map((setting) => {
    const value = typed.find(({ name }) => name === setting.name)?.value.trim() ?? "";
    return { setting, value: value === "" && setting.isSecret ? (kept.get(setting.name) ?? "") : value };
  });
  const objections = values.flatMap(({ setting, value }): Objection[] => {
    const text = faultOf(setting, value);
    return text ? [{ code: "INVALID", text, field: setting.name }] : [];
  });
  if (objections.length > 0) throw new Refusal(objections);

  const entries = (isSecret: boolean): [string, string][] =>
    values
      .filter(({ setting }) => Boolean(setting.isSecret) === isSecret)
      .map(({ setting, value }) => [setting.name, value]);
  return { open: Object.fromEntries(entries(false)), secrets: new Map(entries(true)) };
}

function faultOf({ label, isSecret, isOptional }: ConnectorSetting, value: string): Text | undefined {
  if (value === "" && !isOptional) {
    const again = isSecret
      ? { en: " A new address needs it anew.", zh: "更改地址后需要重新输入。" }
      : { en: "", zh: "" };
    return {
      en: `${label.en} is missing. Enter it.${again.en}`,
      zh: `${label.zh}未填写。请输入。${again.zh}`,
    };
  }
  if (value.length > MAX_LENGTH || (isSecret ? /[^ -~]/ : /[\p{Cc}\p{Cs}]/u).test(value)) {
    return {
      en: `${label.en} is too long, or has a character that cannot be sent. Copy it again from the ERP.`,
      zh: `${label.zh}过长或含有无法发送的字符。请从 ERP 重新复制。`,
    };
  }
  return undefined;
}
