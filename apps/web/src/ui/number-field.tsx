import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { type InputProps, TextField } from "./inputs.tsx";
import { messages } from "./messages.ts";
import { readNumber } from "./read-number.ts";

/** The largest that the API's Int can carry. */
const LARGEST = 2 ** 31 - 1;

interface NumberFieldProps extends InputProps<number | null> {
  unit?: string;
  min?: number;
  max?: number;
}

/** Empty is null. Takes whole numbers unless it has a `step` ("any" for weights). The arrow keys count. */
export function NumberField({
  value,
  onChange,
  step,
  min = -LARGEST,
  max = LARGEST,
  ...field
}: NumberFieldProps): ReactNode {
  const t = useTranslator(messages);
  const wholeOnly = step === undefined;
  const [typed, setTyped] = useState("");
  const text = readNumber(typed, wholeOnly) === value ? typed : String(value ?? "");

  function objection(): string {
    if (value === null) return text.trim() === "" ? "" : t("number.unreadable", { text });
    if (wholeOnly && !Number.isInteger(value)) return t("number.whole");
    if (value < min) return t("number.atLeast", { min });
    return value > max ? t("number.atMost", { max }) : "";
  }

  function type(next: string): void {
    setTyped(next);
    onChange(readNumber(next, wholeOnly));
  }

  function countWithArrows(event: KeyboardEvent<HTMLInputElement>): void {
    field.onKeyDown?.(event);
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const next = (value ?? 0) + (event.key === "ArrowUp" ? 1 : -1) * (Number(step) || 1);
    type(String(Math.min(max, Math.max(min, Number(next.toFixed(6))))));
  }

  return (
    <TextField
      role="spinbutton"
      aria-valuenow={value ?? undefined}
      inputMode={wholeOnly ? "numeric" : "decimal"}
      {...field}
      ref={(input) => input?.setCustomValidity(objection())}
      value={text}
      onChange={type}
      onKeyDown={countWithArrows}
    />
  );
}
