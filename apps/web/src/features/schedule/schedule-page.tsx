"use client";
import { ChevronLeft, ChevronRight, Cylinder } from "lucide-react";
import Link from "next/link";
import { parseAsInteger, parseAsString, useQueryState, useQueryStates } from "nuqs";
import { type ReactNode, useCallback, useState } from "react";
import { useLiveQuery, usePlant } from "@/api/index.ts";
import { RemediesCard } from "@/features/decisions/remedies-card.tsx";
import { Freshness } from "@/features/forecast/freshness.tsx";
import { DATE_TOPICS } from "@/features/forecast/topics.ts";
import {
  type ForecastStatusFragment,
  KeptMovesDocument,
  ScheduleBoardDocument,
} from "@/generated/graphql.ts";
import { addDays, useTranslator } from "@/i18n/index.ts";
import {
  Button,
  Card,
  DateText,
  Empty,
  Figure,
  IconButton,
  LinkButton,
  Loaded,
  Page,
  parseAsCalendarDate,
  Stat,
  Stats,
} from "@/ui/index.ts";
import { HeatPanel } from "./heat-panel.tsx";
import { type HeatPlace, Legend } from "./heat-tile.tsx";
import { messages } from "./messages.ts";
import { BoardDrag } from "./moves/board-drag.tsx";
import { KeptMovesCard } from "./moves/kept-moves-card.tsx";
import { MoveDialog, type Moving } from "./moves/move-dialog.tsx";
import { WeekCard } from "./week-card.tsx";

const WEEKS = 4;
const FARTHEST_WEEK = 5000;
const PLACE_PARSERS = { date: parseAsCalendarDate, furnace: parseAsString, sequence: parseAsInteger };

export function SchedulePage(): ReactNode {
  const t = useTranslator(messages);
  const { today } = usePlant();
  const [askedWeek, setWeek] = useQueryState("week", parseAsInteger.withDefault(0));
  const week = Math.abs(askedWeek) > FARTHEST_WEEK ? 0 : askedWeek;
  const [{ date, furnace, sequence }, setPlace] = useQueryStates(PLACE_PARSERS);
  const open = useCallback((place: HeatPlace) => void setPlace(place), [setPlace]);
  const query = useLiveQuery(ScheduleBoardDocument, {
    variables: { from: addDays(today, week * 7), weeks: WEEKS },
    topics: DATE_TOPICS,
  });
  const moves = useLiveQuery(KeptMovesDocument, { topics: DATE_TOPICS }).data?.keptMoves;
  const [moving, setMoving] = useState<Moving>();

  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        <>
          <IconButton
            variant="secondary"
            icon={ChevronLeft}
            label={t("earlier")}
            onClick={() => void setWeek(week - WEEKS)}
          />
          <Button onClick={() => void setWeek(0)}>{t("today")}</Button>
          <IconButton
            variant="secondary"
            icon={ChevronRight}
            label={t("later")}
            onClick={() => void setWeek(week + WEEKS)}
          />
        </>
      }
    >
      <Loaded query={query}>
        {({ forecast, scheduleBoard: { furnaces, weeks } }) =>
          furnaces.length === 0 ? (
            <NoFurnaces />
          ) : (
            <>
              <Headlines forecast={forecast} />
              {forecast.allLateLines > 0 && <RemediesCard />}
              <div className="flex flex-wrap justify-between gap-x-6 gap-y-2">
                <Legend />
                <Freshness forecast={forecast} />
              </div>
              <KeptMovesCard moves={moves} />
              <BoardDrag moves={moves} onDrop={setMoving}>
                {weeks.map((shown) => (
                  <WeekCard
                    key={shown.monday}
                    week={shown}
                    furnaces={furnaces}
                    lastDay={forecast.lastDay}
                    onOpen={open}
                  />
                ))}
              </BoardDrag>
            </>
          )
        }
      </Loaded>
      {date && furnace && sequence !== null && (
        <HeatPanel
          place={{ date, furnace, sequence }}
          onMove={(heat) => {
            void setPlace(null);
            setMoving({ heat, to: { date: heat.date, furnace: heat.furnace } });
          }}
          onClose={() => void setPlace(null)}
        />
      )}
      {moving && (
        <MoveDialog
          {...moving}
          furnaces={query.data?.scheduleBoard.furnaces ?? []}
          onClose={() => setMoving(undefined)}
        />
      )}
    </Page>
  );
}

function Headlines({ forecast }: { forecast: ForecastStatusFragment }): ReactNode {
  const t = useTranslator(messages);
  const counts = [
    { view: "LATE", count: forecast.allLateLines, tone: "danger" },
    { view: "UNDATED", count: forecast.undatedLines, tone: "warning" },
    { view: "SLIPPED", count: forecast.slippedLines, tone: "warning" },
  ] as const;
  return (
    <Stats>
      {counts.map(({ view, count, tone }) => (
        <Stat key={view} label={t(`lines.${view}`)} tone={count > 0 ? tone : undefined}>
          <Link
            href={`/lookup?view=${view}`}
            className="underline decoration-line-strong underline-offset-4 hover:decoration-current"
          >
            <Figure value={count} />
          </Link>
        </Stat>
      ))}
      <Stat label={t("lastDay")}>
        <DateText date={forecast.lastDay} />
      </Stat>
    </Stats>
  );
}

function NoFurnaces(): ReactNode {
  const t = useTranslator(messages);
  return (
    <Card flush>
      <Empty
        icon={Cylinder}
        title={t("noFurnaces")}
        action={<LinkButton href="/furnaces">{t("addFurnace")}</LinkButton>}
      >
        {t("noFurnacesHelp")}
      </Empty>
    </Card>
  );
}
