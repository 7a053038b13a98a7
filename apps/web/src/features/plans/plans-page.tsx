"use client";
import { Columns2, Files, Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { type PlanFilter, type PlanRowFragment, PlansDocument } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import {
  Blank,
  Card,
  type Column,
  DataTable,
  Empty,
  InstantText,
  LinkButton,
  Loaded,
  Page,
  Segmented,
  Toolbar,
  useListState,
} from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { PlanStatusBadge } from "./plan-status.tsx";
import { usePlanTerms } from "./use-plan-terms.ts";
import { gapText } from "./wording.ts";

const VIEWS = ["ALL", "DRAFT", "RELEASED", "SUPERSEDED"] as const;

function filterOf(view: (typeof VIEWS)[number]): PlanFilter {
  return view === "SUPERSEDED"
    ? { superseded: true }
    : { superseded: false, status: view === "ALL" ? null : view };
}

function useColumns(): Column<PlanRowFragment>[] {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const termsOf = usePlanTerms();
  const qualityOf = ({ quality, totals }: PlanRowFragment): ReactNode => {
    if (!quality || totals.heatCount === 0) return <Blank />;
    return quality.optimal ? t("best") : t("within", { gap: gapText(format, quality.gap) });
  };
  return [
    {
      id: "number",
      header: t("plan"),
      className: "whitespace-nowrap",
      cell: ({ number }) => t("planNumber", { number: String(number) }),
    },
    {
      id: "date",
      header: t("days"),
      cell: (plan) => termsOf(plan).days,
    },
    {
      id: "status",
      header: word("status"),
      cell: ({ progress: { standing, days, releasedDays } }) => (
        <>
          <PlanStatusBadge status={standing} />
          {releasedDays > 0 && releasedDays < days && (
            <span className="block text-xs text-muted">
              {t("daysReleased", { count: releasedDays, days })}
            </span>
          )}
        </>
      ),
    },
    {
      id: "heats",
      header: word("heats"),
      align: "right",
      className: "tabular-nums whitespace-nowrap",
      cell: ({ progress, totals }) =>
        progress.standing === "PARTLY_RELEASED"
          ? t("heatsOf", { count: progress.releasedHeats, total: totals.heatCount })
          : format.number(totals.heatCount),
    },
    {
      id: "kg",
      header: word("pouredWeight"),
      figure: ({ totals }) => totals.pouredKg,
      digits: 0,
      unit: "kg",
    },
    {
      id: "utilization",
      header: word("utilization"),
      align: "right",
      className: "tabular-nums",
      cell: ({ totals }) => format.percent(totals.utilization),
    },
    { id: "quality", header: t("quality"), from: "tablet", cell: qualityOf },
    {
      id: "method",
      header: t("method"),
      from: "desktop",
      cell: (plan) => {
        const { method, goal, weights } = termsOf(plan);
        return (
          <>
            {method}
            <span className="block text-xs text-muted">{[goal, weights].filter(Boolean).join(" · ")}</span>
          </>
        );
      },
    },
    {
      id: "made",
      header: t("madeAt"),
      from: "desktop",
      cell: ({ createdAt, createdBy }) => (
        <>
          <InstantText instant={createdAt} />
          <span className="block text-xs text-muted">{createdBy}</span>
        </>
      ),
    },
  ];
}

export function PlansPage(): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const router = useRouter();
  const list = useListState();
  const columns = useColumns();
  const [view, setView] = useQueryState("status", parseAsStringLiteral(VIEWS).withDefault("ALL"));
  const query = useLiveQuery(PlansDocument, {
    variables: { filter: filterOf(view), offset: list.offset, limit: list.limit },
    topics: ["PLANS", "HEATS"],
  });

  function choose(chosen: (typeof VIEWS)[number]): void {
    void setView(chosen);
    list.toFirstPage();
  }

  const actions = (
    <>
      <LinkButton href="/plans/compare" icon={Columns2}>
        {t("compare")}
      </LinkButton>
      <LinkButton href="/plan" icon={Play} variant="primary">
        {t("newPlan")}
      </LinkButton>
    </>
  );
  return (
    <Page title={t("plans")} description={t("plansHelp")} actions={actions}>
      <Toolbar>
        <Segmented
          label={word("status")}
          value={view}
          onChange={choose}
          options={VIEWS.map((value) => ({
            value,
            label: value === "ALL" ? word("all") : t(`statuses.${value}`),
          }))}
        />
      </Toolbar>
      <Card flush>
        <Loaded query={query}>
          {({ plans }) => (
            <DataTable
              label={t("plans")}
              columns={columns}
              rows={plans.nodes}
              rowKey={({ id }) => id}
              paging={list.paging(plans.totalCount)}
              onOpen={({ id }) => router.push(`/plans/${id}`)}
              empty={<Empty icon={Files} title={t("noPlans")} />}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
