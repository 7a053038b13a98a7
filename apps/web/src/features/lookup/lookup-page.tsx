"use client";
import { CalendarCheck, Hourglass } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { LateSources } from "@/features/erp/late-sources.tsx";
import { Freshness } from "@/features/forecast/freshness.tsx";
import { messages as forecastMessages } from "@/features/forecast/messages.ts";
import { DATE_TOPICS } from "@/features/forecast/topics.ts";
import {
  OrderLookupDocument,
  type ForecastStatusFragment,
  type OrderLookupQuery,
} from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import {
  Card,
  Empty,
  Loaded,
  Loading,
  NothingFound,
  Page,
  Pager,
  type Paging,
  SearchBox,
  Tabs,
  useListState,
} from "@/ui/index.ts";
import { LineCard } from "./line-card.tsx";
import { messages } from "./messages.ts";

const LINES_PER_PAGE = 20;
const VIEWS = ["SLIPPED", "LATE", "UNDATED", "MISSED"] as const;
type View = (typeof VIEWS)[number];

export function LookupPage(): ReactNode {
  const t = useTranslator(messages);
  const list = useListState();
  const [view, setView] = useQueryState("view", parseAsStringLiteral(VIEWS).withDefault("SLIPPED"));
  const { search } = list;
  const query = useLiveQuery(OrderLookupDocument, {
    variables: {
      filter: search ? { search } : { view: view === "LATE" ? "ALL_LATE" : view },
      offset: (list.paging(0).page - 1) * LINES_PER_PAGE,
      limit: LINES_PER_PAGE,
    },
    topics: DATE_TOPICS,
  });

  function chooseView(chosen: View): void {
    void setView(chosen);
    list.toFirstPage();
  }

  return (
    <Page narrow title={t("title")}>
      <SearchBox large autoFocus label={t("search")} {...list.searchBox} />
      <LateSources />
      <Loaded query={query}>
        {({ forecast, orderLookup }) => {
          const lines = (
            <Lines
              found={orderLookup}
              loading={query.loading}
              paging={list.paging(orderLookup.totalCount)}
              empty={search ? <NothingFound /> : <EmptyView view={view} forecast={forecast} />}
            />
          );
          return (
            <>
              <div className="-mt-1 flex flex-wrap justify-between gap-x-4">
                <Freshness forecast={forecast} />
                <p role="status" className="text-sm text-muted">
                  {search && !query.loading && t("found", { count: orderLookup.totalCount })}
                </p>
              </div>
              {search ? lines : <Views {...{ view, forecast, chooseView }}>{lines}</Views>}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

interface ViewProps {
  view: View;
  forecast: ForecastStatusFragment;
}

function Views(props: ViewProps & { chooseView: (view: View) => void; children: ReactNode }): ReactNode {
  const { view, forecast, chooseView, children } = props;
  const t = useTranslator(messages);
  const shared = useTranslator(forecastMessages);
  const counts = {
    SLIPPED: forecast.slippedLines,
    LATE: forecast.allLateLines,
    UNDATED: forecast.undatedLines,
    MISSED: forecast.missedLines,
  };
  const shown = VIEWS.filter((value) => value !== "MISSED" || value === view || counts[value] > 0);
  return (
    <Tabs
      label={t("views")}
      value={view}
      onChange={chooseView}
      options={shown.map((value) => ({ value, label: shared(`view.${value}`), count: counts[value] }))}
    >
      {counts[view] > 0 && <p className="-my-1 text-sm text-muted">{t(`about.${view}`)}</p>}
      {children}
    </Tabs>
  );
}

function EmptyView({ view, forecast }: ViewProps): ReactNode {
  const t = useTranslator(messages);
  const isComputed = Boolean(forecast.computedAt);
  return (
    <Empty
      icon={isComputed ? CalendarCheck : Hourglass}
      title={t(isComputed ? `none.${view}` : "noForecast")}
    >
      {t("searchHint")}
    </Empty>
  );
}

interface LinesProps {
  found: OrderLookupQuery["orderLookup"];
  loading: boolean;
  paging: Paging;
  empty: ReactNode;
}

function Lines({ found, loading, paging, empty }: LinesProps): ReactNode {
  if (found.totalCount === 0) return <Card flush>{loading ? <Loading /> : empty}</Card>;
  return (
    <Card flush>
      {/* These lines answer the last search, so they vanish when the next answer is slow to come. */}
      <div
        aria-busy={loading}
        className="divide-y aria-busy:invisible aria-busy:transition-[visibility] aria-busy:delay-300"
      >
        {found.nodes.map((line) => (
          <LineCard key={line.id} line={line} />
        ))}
      </div>
      <Pager
        {...paging}
        pageSize={LINES_PER_PAGE}
        onPage={(page) => {
          paging.onPage(page);
          scrollTo({ top: 0 });
        }}
      />
    </Card>
  );
}
