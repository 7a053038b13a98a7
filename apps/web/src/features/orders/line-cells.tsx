import type { ReactNode } from "react";
import { usePlant } from "@/api/index.ts";
import type {
  OrderLineRowFragment,
  PriorityFactorsFragment,
  WeightSharesFragment,
} from "@/generated/graphql.ts";
import { daysBetween, useTranslator } from "@/i18n/index.ts";
import { Badge, DateText, PriorityBar } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export type Line = OrderLineRowFragment;

export function isInBook({ status, openPieces }: Line): boolean {
  return openPieces > 0 && (status === "ACTIVE" || status === "HELD");
}

/** Nothing for an ordinary line with open pieces, which is the usual case. */
export function LineStatus({ line }: { line: Line }): ReactNode {
  const t = useTranslator(messages);
  if (line.status === "HELD") return <Badge tone="warning">{t("view.HELD")}</Badge>;
  if (line.status === "CANCELLED") return <Badge tone="danger">{t("view.CANCELLED")}</Badge>;
  if (line.status === "CLOSED") return <Badge>{t("closed")}</Badge>;
  if (line.openPieces > 0) return line.rush && <Badge tone="accent">{t("rush")}</Badge>;
  if (line.stockPieces > 0 && line.releasedPieces === 0)
    return <Badge tone="success">{t("stockPieces")}</Badge>;
  return line.releasedPieces > 0 ? (
    <Badge tone="accent">{t("view.RELEASED")}</Badge>
  ) : (
    <Badge tone="success">{t("view.FINISHED")}</Badge>
  );
}

/** `open`: the line still has pieces to plan, so a past date is overdue. */
export function DueDate({ date, open }: { date: string; open: boolean }): ReactNode {
  const t = useTranslator(messages);
  const { today } = usePlant();
  const days = daysBetween(date, today);
  return (
    <span className="sm:whitespace-nowrap">
      <DateText date={date} style={Math.abs(days) < 180 ? "short" : "medium"} />{" "}
      {open && days > 0 && (
        <span className="text-xs font-medium whitespace-nowrap text-danger">
          {t("daysOverdue", { days })}
        </span>
      )}
    </span>
  );
}

interface WeightedPriorityProps {
  priority: PriorityFactorsFragment;
  weights: WeightSharesFragment;
}

export function WeightedPriority({ priority, weights }: WeightedPriorityProps): ReactNode {
  const parts = {
    urgency: priority.urgency * weights.urgency,
    credit: priority.credit * weights.credit,
    load: priority.load * weights.load,
  };
  return <PriorityBar value={priority.value} overridden={priority.overridden} parts={parts} />;
}
