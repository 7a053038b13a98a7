import clsx from "clsx";
import { Funnel, Wrench } from "lucide-react";
import { type CSSProperties, memo, type ReactNode } from "react";
import { usePlant } from "@/api/index.ts";
import type { BoardWeekFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { Badge, Card } from "@/ui/index.ts";
import { MoldingLoad } from "../molding/load.tsx";
import { messages as moldingMessages } from "../molding/messages.ts";
import { type HeatPlace, HeatTile } from "./heat-tile.tsx";
import { messages } from "./messages.ts";
import { DropCell, Movable } from "./moves/board-drag.tsx";
import { ReleaseDayButton } from "./release-day.tsx";

type Day = BoardWeekFragment["days"][number];

/** With more heats in a day, full tiles would not let a week fit on the screen. */
const MOST_FULL_TILES = 16;
/** A furnace with more heats per day wraps them into rows. */
const MOST_TILES_ACROSS = 4;

interface WeekProps {
  week: BoardWeekFragment;
  furnaces: readonly string[];
  /** The last day of the forecast. */
  lastDay: string;
  onOpen: (place: HeatPlace) => void;
}

/** Memoised, so that opening a heat does not draw a thousand tiles again. */
export const WeekCard = memo(function WeekCard({ week, furnaces, lastDay, onOpen }: WeekProps): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const heats = week.days.flatMap((day) => day.heats);
  const pouredKg = heats.reduce((sum, heat) => sum + heat.pouredKg, 0);
  const capacityKg = heats.reduce((sum, heat) => sum + heat.capacityKg, 0);
  const title = t("week", { date: format.date(week.monday) });

  if (heats.length === 0 && week.days.every(({ outOfService }) => outOfService.length === 0)) {
    return (
      <section className="flex flex-wrap justify-between gap-x-4 rounded-lg border bg-surface px-4 py-3">
        <h2 className="font-semibold">{title}</h2>
        <p className="text-muted">{t(week.monday > lastDay ? "beyondForecast" : "noHeats")}</p>
      </section>
    );
  }
  const isAllReleased = heats.length > 0 && heats.every(({ standing }) => standing !== "FORECAST");
  return (
    <Card
      flush
      title={title}
      description={
        heats.length === 0
          ? t("noHeats")
          : t("load", {
              heats: heats.length,
              tonnes: format.tonnes(pouredKg),
              share: format.percent(pouredKg / capacityKg, 0),
            })
      }
      className="[contain-intrinsic-size:auto_24rem] [content-visibility:auto]"
    >
      {week.bottleneck && !isAllReleased && (
        <Bottleneck
          {...week.bottleneck}
          isPartOfWeek={heats.some(({ standing }) => standing !== "FORECAST")}
        />
      )}
      <WeekTable {...{ week, furnaces, onOpen }} label={title} />
    </Card>
  );
});

type BottleneckProps = NonNullable<BoardWeekFragment["bottleneck"]> & { isPartOfWeek: boolean };

function Bottleneck({ kind, text, isPartOfWeek }: BottleneckProps): ReactNode {
  const t = useTranslator(messages);
  return (
    <p className="flex flex-wrap items-center gap-x-2 gap-y-1 border-b px-4 py-2 text-sm">
      {kind !== "NONE" && (
        <Badge tone="warning" icon={Funnel}>
          {t("bottleneck")}
        </Badge>
      )}
      {text}
      {isPartOfWeek && <span className="text-muted">{t("forecastDaysOnly")}</span>}
    </p>
  );
}

function WeekTable({
  week,
  furnaces,
  onOpen,
  label,
}: Omit<WeekProps, "lastDay"> & { label: string }): ReactNode {
  const word = useTranslator(words);
  const molding = useTranslator(moldingMessages);
  const { usesMolding } = usePlant();
  const days = week.days.filter(({ isWorkingDay, heats }) => isWorkingDay || heats.length > 0);
  const compact = days.some((day) => day.heats.length > MOST_FULL_TILES);
  const inOrder = furnaces.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const columns = inOrder.map((furnace) => {
    const busiest = Math.max(1, ...days.map((day) => heatsOf(day, furnace).length));
    return { furnace, tilesAcross: Math.min(MOST_TILES_ACROSS, busiest) };
  });
  const allAcross = columns.reduce((sum, { tilesAcross }) => sum + tilesAcross, 0);
  return (
    <div className="relative overflow-x-auto">
      <table aria-label={label} className="w-full">
        <thead>
          <tr className="text-left text-xs text-muted *:py-1.5 *:font-medium">
            <th scope="col" className="sticky left-0 z-10 bg-surface pl-4">
              {word("date")}
            </th>
            {columns.map(({ furnace, tilesAcross }) => (
              <th
                key={furnace}
                scope="col"
                style={{
                  width: `${(100 * tilesAcross) / allAcross}%`,
                  minWidth: `${tileRemOf(compact) + 0.875}rem`,
                }}
                className="border-l px-2"
              >
                {furnace}
              </th>
            ))}
            {usesMolding && (
              <th scope="col" className="border-l px-2">
                {molding("molding")}
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {days.map((day) => (
            <DayRow key={day.date} {...{ day, columns, compact, onOpen }} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface DayRowProps extends Pick<WeekProps, "onOpen"> {
  day: Day;
  compact: boolean;
  columns: readonly { furnace: string; tilesAcross: number }[];
}

function DayRow({ day, columns, compact, onOpen }: DayRowProps): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { today, usesMolding } = usePlant();
  const isToday = day.date === today;
  return (
    <tr className="border-t align-top">
      <th
        scope="row"
        className="sticky left-0 z-10 bg-surface py-2 pr-3 pl-4 text-left text-sm font-normal whitespace-nowrap"
      >
        <time dateTime={day.date} className="inline-block min-w-12 align-top">
          <span className={clsx("block font-semibold", isToday && "text-accent")}>
            {isToday ? t("today") : format.date(day.date, "dayName")}
          </span>
          <span className="text-muted">{format.date(day.date, "short")}</span>
        </time>
        <ReleaseDayButton
          date={day.date}
          isOffered={day.heats.some(({ standing }) => standing === "FORECAST")}
        />
      </th>
      {columns.map(({ furnace, tilesAcross }) => (
        <DropCell key={furnace} date={day.date} furnace={furnace}>
          {day.outOfService.includes(furnace) && (
            <p className="flex items-center gap-1.5 rounded-md bg-sunken px-2 py-3 text-sm text-muted not-last:mb-1.5">
              <Wrench aria-hidden className="size-3.5 shrink-0" />
              {t("outOfService")}
            </p>
          )}
          <div
            style={tileGrid(tilesAcross, compact)}
            className={clsx("grid empty:hidden", compact ? "gap-1" : "gap-1.5")}
          >
            {heatsOf(day, furnace).map((heat) => (
              <Movable key={heat.sequence} heat={heat}>
                <HeatTile {...{ heat, compact, onOpen }} />
              </Movable>
            ))}
          </div>
        </DropCell>
      ))}
      {usesMolding && (
        <td className="border-l p-1">
          {day.date >= today && <MoldingLoad date={day.date} areas={day.molding} />}
        </td>
      )}
    </tr>
  );
}

function tileRemOf(compact: boolean): number {
  return compact ? 5.5 : 7.25;
}

/** So many equal tiles to a row, or fewer where they would be too narrow. */
function tileGrid(tilesAcross: number, compact: boolean): CSSProperties {
  const narrowest = `max(${tileRemOf(compact)}rem, 100% / ${tilesAcross} - 0.5rem)`;
  return { gridTemplateColumns: `repeat(auto-fill, minmax(${narrowest}, 1fr))` };
}

/** A tandem heat stands in both of its furnaces, each time with that furnace's place and number. */
function heatsOf(day: Day, furnace: string): Day["heats"] {
  const second = day.heats
    .filter((heat) => heat.with === furnace)
    .map((heat) => ({
      ...heat,
      furnace,
      with: heat.furnace,
      sequence: heat.withSequence ?? 0,
      number: heat.withNumber,
    }));
  return [...day.heats.filter((heat) => heat.furnace === furnace), ...second].sort(
    (a, b) => a.sequence - b.sequence,
  );
}
