import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { type RankedLineRowFragment, WeightsPreviewDocument } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import {
  Badge,
  Blank,
  Card,
  type Column,
  DataTable,
  Empty,
  Loaded,
  PriorityLegend,
  useDebounced,
} from "@/ui/index.ts";
import { DueDate, WeightedPriority } from "../orders/line-cells.tsx";
import { messages } from "./messages.ts";
import type { Weights } from "./rebalance.ts";

function Movement({ rank, currentRank }: RankedLineRowFragment): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const places = Math.abs(currentRank - rank);
  if (places === 0) return <Blank />;
  const rose = rank < currentRank;
  return (
    <span role="img" aria-label={t(rose ? "up" : "down", { places })}>
      <Badge tone={rose ? "success" : "neutral"} icon={rose ? ArrowUp : ArrowDown}>
        {format.number(places)}
      </Badge>
    </span>
  );
}

function useColumns(weights: Weights): Column<RankedLineRowFragment>[] {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  return [
    {
      id: "line",
      header: word("orderLine"),
      className: "whitespace-nowrap",
      cell: ({ rank, line }) => (
        <>
          <span className="mr-1 inline-block min-w-6 text-muted tabular-nums">{rank}</span>{" "}
          <span className="font-medium">{line.id}</span>
        </>
      ),
    },
    { id: "change", header: t("change"), cell: (ranked) => <Movement {...ranked} /> },
    {
      id: "customer",
      truncate: true,
      className: "sm:w-2/5!",
      header: word("customer"),
      cell: ({ line }) => (
        <span className="flex items-center gap-1.5">
          <Badge>{line.credit}</Badge>
          <span className="truncate">{line.customerName || line.customer}</span>
        </span>
      ),
    },
    { id: "due", header: word("dueDate"), cell: ({ line }) => <DueDate date={line.dueDate} open /> },
    {
      id: "priority",
      header: word("priority"),
      cell: ({ priority }) => <WeightedPriority priority={priority} weights={weights} />,
    },
  ];
}

/** The ranking under values that may not be saved yet. */
export function RankingCard(props: { weights: Weights; urgencyCapDays: number | null }): ReactNode {
  const t = useTranslator(messages);
  const weights = useDebounced(props.weights, 80);
  const urgencyCapDays = useDebounced(props.urgencyCapDays);
  const { urgency, credit, load } = weights;
  const query = useLiveQuery(WeightsPreviewDocument, {
    variables: { weights: { urgency, credit, load }, urgencyCapDays },
    topics: ["ORDERS", "MASTER_DATA", "SETTINGS", "HEATS"],
  });
  const preview = query.data?.weightsPreview;
  const table = { columns: useColumns(weights), rowKey: ({ line }: RankedLineRowFragment) => line.id };
  const summary = preview?.movedCount
    ? t("moved", { moved: preview.movedCount, total: preview.lineCount, entered: preview.dropped.length })
    : t("unchanged");
  return (
    <div className="flex min-w-0 flex-col gap-4">
      <Card
        flush
        title={t("ranking")}
        description={<span role="status">{summary}</span>}
        actions={<PriorityLegend />}
      >
        <Loaded query={query}>
          {({ weightsPreview }) => (
            <DataTable
              label={t("ranking")}
              rows={weightsPreview.top}
              empty={<Empty title={t("noLines")} />}
              {...table}
            />
          )}
        </Loaded>
      </Card>
      {preview?.dropped.length ? (
        <Card flush title={t("dropped")}>
          <DataTable label={t("dropped")} rows={preview.dropped} {...table} />
        </Card>
      ) : null}
    </div>
  );
}
