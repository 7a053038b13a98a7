import { createParser } from "nuqs";
import { type ReactNode, useState } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { DateField } from "./inputs.tsx";
import { messages } from "./messages.ts";

/** Keeps a `YYYY-MM-DD` date in the URL. Any other text there, such as 30 February, reads as no date. */
export const parseAsCalendarDate = createParser({
  parse(text) {
    const time = /^[1-9]\d{3}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
    return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? text : null;
  },
  serialize: (date) => date,
});

interface DateFilterProps {
  label: string;
  value: string | null;
  onChange: (date: string | null) => unknown;
}

/** A date in a toolbar. A year on its way to being typed, such as 0202, stays in the field and filters nothing. */
export function DateFilter({ label, value, onChange }: DateFilterProps): ReactNode {
  const [typed, setTyped] = useState<string>();

  function type(text: string): void {
    const date = parseAsCalendarDate.parse(text);
    setTyped(date === null ? text : undefined);
    if (date !== null || text === "") onChange(date);
  }

  return (
    <DateField
      hideLabel
      label={label}
      value={typed ?? value ?? ""}
      onChange={type}
      onBlur={() => setTyped(undefined)}
    />
  );
}

interface Period {
  from: string | null;
  to: string | null;
}

export function PeriodFilter({
  from,
  to,
  onChange,
}: Period & { onChange: (period: Period) => unknown }): ReactNode {
  const t = useTranslator(messages);
  return (
    <div className="flex min-w-0 items-center gap-1.5">
      <DateFilter label={t("firstDay")} value={from} onChange={(day) => onChange({ from: day, to })} />
      <span aria-hidden className="text-muted">
        –
      </span>
      <DateFilter label={t("lastDay")} value={to} onChange={(day) => onChange({ from, to: day })} />
    </div>
  );
}
