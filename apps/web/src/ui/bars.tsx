import clsx from "clsx";
import { Pin } from "lucide-react";
import type { ReactNode } from "react";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { useFamilyStyle } from "./family-colors.ts";
import { messages } from "./messages.ts";

function widthOf(share: number): { width: string } {
  return { width: `${Math.min(1, Math.max(0, share || 0)) * 100}%` };
}

interface FillBarProps {
  family: string;
  capacityKg: number;
  segments: readonly { label: string; kg: number }[];
  /** A thin bar without labels, for a table's cell. */
  thin?: boolean;
}

/** A furnace's fill, divided by casting. A segment shows its label when it is wide enough. */
export function FillBar({ family, capacityKg, segments, thin }: FillBarProps): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const style = useFamilyStyle(family);
  const usedKg = segments.reduce((sum, { kg }) => sum + kg, 0);
  return (
    <div
      role="img"
      aria-label={t("fill", { used: format.kg(usedKg), capacity: format.kg(capacityKg) })}
      style={style}
      className={clsx(
        "flex w-full overflow-clip bg-sunken",
        thin ? "h-2 min-w-16 rounded-xs" : "h-8 rounded-md",
      )}
    >
      {segments.map(({ label, kg }, index) => (
        <div
          key={index}
          title={`${label} · ${format.kg(kg)}`}
          style={widthOf(kg / capacityKg)}
          className={clsx(
            "@container flex items-center border-r border-surface transition-[width] duration-300 last:border-r-0",
            thin ? "family-solid" : "family-fill",
          )}
        >
          {!thin && <span className="hidden truncate px-1.5 text-xs font-medium @[3rem]:block">{label}</span>}
        </div>
      ))}
    </div>
  );
}

const METER_TONES = {
  accent: "bg-accent",
  success: "bg-success",
  warning: "bg-warning",
  danger: "bg-danger",
};

interface MeterProps {
  label: string;
  value: number;
  max: number;
  tone?: keyof typeof METER_TONES;
}

/** One amount against its limit: flasks in use, rows imported. Write the figures beside it. */
export function Meter({ label, value, max, tone = "accent" }: MeterProps): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.min(value, max)}
      aria-valuemax={max}
      className="h-1.5 w-full min-w-12 overflow-clip rounded-full bg-line"
    >
      <div style={widthOf(value / max)} className={clsx("h-full transition-[width]", METER_TONES[tone])} />
    </div>
  );
}

export const FACTORS = ["urgency", "credit", "load"] as const;
export type Factor = (typeof FACTORS)[number];
export const FACTOR_COLORS = { urgency: "bg-urgency", credit: "bg-credit", load: "bg-load" };

interface PriorityBarProps {
  value: number;
  /** Each factor times its weight, so that the three add up to `value`. */
  parts: Record<Factor, number>;
  /** A manager's override replaces the parts. */
  overridden?: boolean;
}

export function PriorityBar({ value, parts, overridden }: PriorityBarProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const explanation = overridden
    ? t("override")
    : FACTORS.map((factor) => `${word(`factor.${factor}`)} ${format.number(parts[factor], 2)}`).join(" + ");
  return (
    <span title={explanation} className="inline-flex items-center gap-2">
      <span className="tabular-nums">{format.number(value, 2)}</span>
      <span
        role="img"
        aria-label={explanation}
        className="flex h-2 w-20 gap-px sm:max-xl:w-10 overflow-clip rounded-xs bg-sunken"
      >
        {overridden ? (
          <span style={widthOf(value)} className="bg-muted" />
        ) : (
          FACTORS.map((factor) => (
            <span key={factor} style={widthOf(parts[factor])} className={FACTOR_COLORS[factor]} />
          ))
        )}
      </span>
      {overridden && <Pin aria-hidden className="size-3 text-muted" />}
    </span>
  );
}

export function PriorityLegend(): ReactNode {
  const word = useTranslator(words);
  return (
    <ul className="flex flex-wrap gap-x-3 text-xs text-muted">
      {FACTORS.map((factor) => (
        <li key={factor} className="flex items-center gap-1.5">
          <span className={clsx("size-2 rounded-xs", FACTOR_COLORS[factor])} />
          {word(`factor.${factor}`)}
        </li>
      ))}
    </ul>
  );
}
