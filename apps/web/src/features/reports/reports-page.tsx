"use client";
import { Download } from "lucide-react";
import { useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery, usePlant } from "@/api/index.ts";
import { RemediesCard } from "@/features/decisions/remedies-card.tsx";
import { ReportDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import {
  LinkButton,
  Loaded,
  Notice,
  Page,
  parseAsCalendarDate,
  PeriodFilter,
  Segmented,
  Toolbar,
} from "@/ui/index.ts";
import { BacklogCharts } from "./backlog-charts.tsx";
import { downloadPath } from "./chart-card.tsx";
import { CurrentWeights, Headline } from "./headline.tsx";
import { messages } from "./messages.ts";
import { OutcomeCharts } from "./outcome-charts.tsx";
import { PouringCharts } from "./pouring-charts.tsx";

const PRESET_MONTHS = [1, 3, 6, 12];
const DEFAULT_MONTHS = 6;

/** The first day of a run of calendar months whose last one holds `date`. */
function startOfMonths(months: number, date: string): string {
  const start = new Date(date);
  start.setUTCMonth(start.getUTCMonth() - (months - 1), 1);
  return start.toISOString().slice(0, 10);
}

export function ReportsPage(): ReactNode {
  const t = useTranslator(messages);
  const { today } = usePlant();
  const [chosen, choose] = useQueryStates({ from: parseAsCalendarDate, to: parseAsCalendarDate });
  const to = chosen.to ?? today;
  const from = chosen.from ?? startOfMonths(DEFAULT_MONTHS, to);
  // While one end is being retyped, it may pass the other.
  const period = from <= to ? { from, to } : { from: to, to: from };
  const query = useLiveQuery(ReportDocument, {
    variables: period,
    topics: ["HEATS", "ORDERS", "MASTER_DATA", "SETTINGS"],
  });
  const presets = PRESET_MONTHS.map((count) => ({
    value: startOfMonths(count, today),
    label: t("months", { count }),
  }));

  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        <LinkButton download href={downloadPath("all.xlsx", period)} icon={Download}>
          {t("downloadAll")}
        </LinkButton>
      }
    >
      <RemediesCard />
      <Toolbar>
        <Segmented
          label={t("period")}
          value={to === today ? from : ""}
          onChange={(start) => choose({ from: start, to: null })}
          options={presets}
        />
        <PeriodFilter from={from} to={to} onChange={choose} />
      </Toolbar>
      <Loaded query={query}>
        {({ report, plant }) => (
          <>
            <Headline report={report} />
            <CurrentWeights weights={plant.weights} />
            {report.unreportedHeats > 0 && (
              <Notice
                tone="warning"
                action={
                  <LinkButton size="small" href="/heats?view=due">
                    {t("seeHeats")}
                  </LinkButton>
                }
              >
                {t("unreported", { count: report.unreportedHeats })}
              </Notice>
            )}
            <PouringCharts report={report} />
            <OutcomeCharts report={report} />
            <BacklogCharts report={report} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
