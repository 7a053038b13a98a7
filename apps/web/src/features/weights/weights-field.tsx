import { type CSSProperties, type ReactNode, useId, useState } from "react";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { type Binding, type Factor, FACTORS, FieldGroup } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { rebalance, type Weights } from "./rebalance.ts";

interface Move {
  factor: Factor;
  kept?: Factor;
  /** The weights when this slider was taken up. A drag works from them, so dragging back restores the others. */
  start: Weights;
  result: Weights;
}

/** Three sliders whose weights always add up to 1. */
export function WeightsField({ value, onChange, ...field }: Binding<Weights>): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const id = useId();
  const [lastMove, setLastMove] = useState<Move>();

  function move(factor: Factor, percent: number): void {
    const last = lastMove?.result === value ? lastMove : undefined;
    const { start, kept } = last?.factor === factor ? last : { start: value, kept: last?.factor };
    const result = rebalance(start, factor, percent, kept);
    setLastMove({ factor, kept, start, result });
    onChange(result);
  }

  return (
    <FieldGroup hideLabel label={t("title")} hint={t("weightsHint")} {...field}>
      {FACTORS.map((factor) => (
        <div key={factor} className="mb-2">
          <div className="flex items-end justify-between gap-2">
            <label htmlFor={`${id}-${factor}`} className="text-sm font-medium">
              {word(`factor.${factor}`)}{" "}
              <span className="block text-xs font-normal text-muted">{t(`meaning.${factor}`)}</span>
            </label>
            <span aria-hidden className="text-lg font-semibold tabular-nums">
              {format.percent(value[factor], 0)}
            </span>
          </div>
          <input
            id={`${id}-${factor}`}
            type="range"
            min={0}
            max={100}
            value={Math.round(value[factor] * 100)}
            aria-valuetext={format.percent(value[factor], 0)}
            onChange={(event) => move(factor, event.target.valueAsNumber)}
            style={{ color: `var(--color-${factor})`, "--share": `${value[factor] * 100}%` } as CSSProperties}
            className="slider"
          />
        </div>
      ))}
    </FieldGroup>
  );
}
