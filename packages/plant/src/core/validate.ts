import { figure, quote, type Text } from "@heatplan/common";
import type { z } from "zod";
import { fieldName } from "./field-names.ts";
import { Refusal, type Objection } from "./refusal.ts";

type Issue = z.core.$ZodIssue;

const MOST_OBJECTIONS = 50;

/** Returns the cleaned input, or refuses it with each faulty field, its value and the remedy. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  throw new Refusal(result.error.issues.slice(0, MOST_OBJECTIONS).map(objectionTo));
}

function objectionTo(issue: Issue): Objection {
  const name = fieldName(issue.path.findLast((step) => typeof step === "string") ?? "input");
  const value = quote(issue.input);
  const fault =
    issue.input === undefined || issue.input === null || issue.input === ""
      ? { en: `${name.en} is missing.`, zh: `${name.zh}未填写。` }
      : { en: `${name.en} cannot be ${value}.`, zh: `${name.zh}不能是 ${value}。` };
  const cure = remedyFor(issue);
  return {
    code: "INVALID",
    field: issue.path.join(".") || undefined,
    text: { en: `${fault.en} ${cure.en}`, zh: fault.zh + cure.zh },
  };
}

function remedyFor(issue: Issue): Text {
  switch (issue.code) {
    case "too_small":
      return limitText(
        issue.origin,
        issue.minimum,
        issue.inclusive ? { en: "at least", zh: "不小于" } : { en: "more than", zh: "大于" },
      );
    case "too_big":
      return limitText(
        issue.origin,
        issue.maximum,
        issue.inclusive ? { en: "at most", zh: "不大于" } : { en: "less than", zh: "小于" },
      );
    case "invalid_value":
      return {
        en: `Choose one of ${issue.values.join(", ")}.`,
        zh: `请从 ${issue.values.join("、")} 中选择。`,
      };
    case "invalid_type":
      return issue.expected === "int" ? { en: "Give a whole number.", zh: "请填写整数。" } : GIVE_A_VALUE;
    case "custom":
      return (issue.params?.remedy as Text | undefined) ?? GIVE_A_VALUE;
    default:
      return GIVE_A_VALUE;
  }
}

const GIVE_A_VALUE: Text = { en: "Give a valid value.", zh: "请填写有效的值。" };

function limitText(origin: string, limit: number | bigint, side: Text): Text {
  const amount = figure(Number(limit));
  const plural = amount === "1" ? "" : "s";
  if (origin === "string")
    return { en: `Give ${side.en} ${amount} character${plural}.`, zh: `字符数须${side.zh} ${amount}。` };
  if (origin === "array") return { en: `List ${side.en} ${amount}.`, zh: `条目数须${side.zh} ${amount}。` };
  return { en: `Give ${side.en} ${amount}.`, zh: `数值须${side.zh} ${amount}。` };
}
