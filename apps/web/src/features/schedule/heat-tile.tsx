import clsx from "clsx";
import { AlarmClock, Check, Lock, OctagonX } from "lucide-react";
import type { ReactNode } from "react";
import { messages as forecastMessages } from "@/features/forecast/messages.ts";
import type { BoardTileFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { useFamilyStyle } from "@/ui/index.ts";
import { messages as actualMessages } from "../actuals/messages.ts";
import { messages as meltingMessages } from "../melting/messages.ts";
import { furnacesOf } from "../melting/what-to-melt.tsx";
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
  const melting = useTranslator(meltingMessages);
  const actuals = useTranslator(actualMessages);
  const Done = heat.failed ? OctagonX : Check;
  const Mark = standing === "POURED" ? Done : Lock;
  const name = heat.wash ? melting("wash") : family;
  const fill = heat.wash ? 0 : Math.min(1, pouredKg / capacityKg);
  const weight = heat.failed ? actuals("failed") : format.tonnes(pouredKg);
  const label = [
    heat.wash && name,
    family,
    heat.with && `${melting("tandem")} ${furnacesOf(heat)}`,
    number && t("heat", { number: String(number) }),
    heat.failed ? weight : shared(`standing.${standing}`),
    !heat.wash && format.kg(pouredKg),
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
        standing === "FORECAST" ? "border-dashed" : "border-ink/60",
        heat.wash ? "bg-sunken" : standing === "FORECAST" ? "family-soft" : "family-fill",
      )}
    >
      <span className="sr-only">{label}</span>
      {compact ? (
        <span aria-hidden className="flex w-full items-center gap-0.5">
          {number ? <Mark className="size-3 shrink-0" /> : <span className="family-solid family-mark" />}
          <span className="mr-auto truncate font-semibold">{name}</span>
          {lateLines > 0 && <LateMark />}
        </span>
      ) : (
        <>
          <span aria-hidden className="flex w-full items-center justify-between gap-1">
            <span className="family-solid family-mark" />
            <span className="mr-auto truncate text-sm font-semibold">
              {name}
              {heat.with && <span className="text-xs font-normal"> + {heat.with}</span>}
            </span>
            {lateLines > 0 && <LateMark>{format.number(lateLines)}</LateMark>}
          </span>
          <span
            aria-hidden
            className="flex w-full items-center justify-between gap-1 whitespace-nowrap tabular-nums"
          >
            {heat.wash ? `→ ${family}` : weight}
            {number ? (
              <span className="inline-flex items-center gap-0.5 font-medium">
                <Mark aria-hidden className="size-3" />
                {number}
              </span>
            ) : (
              !heat.wash && <span>{format.percent(fill, 0)}</span>
            )}
          </span>
        </>
      )}
      <span style={{ width: `${100 * fill}%` }} className="family-solid absolute bottom-0 left-0 h-0.75" />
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
