import clsx from "clsx";
import { AlarmClock, Check, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { messages as forecastMessages } from "@/features/forecast/messages.ts";
import type { BoardTileFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { useFamilyStyle } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export type HeatPlace = Pick<BoardTileFragment, "date" | "furnace" | "sequence">;

interface HeatTileProps {
  heat: BoardTileFragment;
  /** One line, with the figures left to the tooltip. */
  compact: boolean;
  onOpen: (place: HeatPlace) => void;
}

/** A released heat is solid and shows its number; a forecast one is pale, with a dashed edge. */
export function HeatTile({ heat, compact, onOpen }: HeatTileProps): ReactNode {
  const t = useTranslator(messages);
  const shared = useTranslator(forecastMessages);
  const format = useFormat();
  const { standing, number, date, furnace, sequence, family, pouredKg, capacityKg, lateLines } = heat;
  const style = useFamilyStyle(family);
  const Mark = standing === "POURED" ? Check : Lock;
  const label = [
    family,
    number && t("heat", { number: String(number) }),
    shared(`standing.${standing}`),
    format.kg(pouredKg),
    lateLines > 0 && t("lateLines", { count: lateLines }),
  ]
    .filter(Boolean)
    .join(" · ");

  return (
    <button
      type="button"
      title={label}
      onClick={() => onOpen({ date, furnace, sequence })}
      style={style}
      className={clsx(
        "relative flex min-w-0 flex-col overflow-clip rounded-md border pt-1 pb-1.5 text-left text-xs hover:shadow-md",
        compact ? "px-1" : "px-2",
        standing === "FORECAST" ? "family-soft border-dashed" : "family-fill border-ink/60",
      )}
    >
      <span className="sr-only">{label}</span>
      {compact ? (
        <span aria-hidden className="flex w-full items-center gap-0.5">
          {number && <Mark className="size-3 shrink-0" />}
          <span className="mr-auto truncate font-semibold">{family}</span>
          {lateLines > 0 && <LateMark />}
        </span>
      ) : (
        <>
          <span aria-hidden className="flex w-full items-center justify-between gap-1">
            <span className="truncate text-sm font-semibold">{family}</span>
            {lateLines > 0 && <LateMark>{format.number(lateLines)}</LateMark>}
          </span>
          <span
            aria-hidden
            className="flex w-full items-center justify-between gap-1 whitespace-nowrap tabular-nums"
          >
            {format.tonnes(pouredKg)}
            {number ? (
              <span className="inline-flex items-center gap-0.5 font-medium">
                <Mark aria-hidden className="size-3" />
                {number}
              </span>
            ) : (
              <span>{format.percent(pouredKg / capacityKg, 0)}</span>
            )}
          </span>
        </>
      )}
      <span
        style={{ width: `${(100 * pouredKg) / capacityKg}%` }}
        className="family-solid absolute bottom-0 left-0 h-0.75"
      />
    </button>
  );
}

function LateMark({ children }: { children?: ReactNode }): ReactNode {
  return (
    <span className="inline-flex h-4 shrink-0 items-center gap-0.5 rounded bg-surface px-0.5 font-semibold text-danger tabular-nums">
      <AlarmClock aria-hidden className="size-3" />
      {children}
    </span>
  );
}

export function Legend(): ReactNode {
  const t = useTranslator(messages);
  const shared = useTranslator(forecastMessages);
  const solid = "size-4.5 rounded border border-ink/60 bg-line-strong p-0.5 text-ink";
  return (
    <ul
      aria-label={t("legend")}
      className="flex flex-wrap gap-x-4 gap-y-1 text-sm text-muted *:flex *:items-center *:gap-1.5"
    >
      <li>
        <Check aria-hidden className={solid} />
        {shared("standing.POURED")}
      </li>
      <li>
        <Lock aria-hidden className={solid} />
        {shared("standing.RELEASED")}
      </li>
      <li>
        <span className="size-4.5 rounded border border-dashed border-muted bg-surface" />
        {shared("standing.FORECAST")}
      </li>
      <li>
        <LateMark />
        {t("lateLegend")}
      </li>
    </ul>
  );
}
