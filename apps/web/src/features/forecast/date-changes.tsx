import type { ReactNode } from "react";
import type { DateChangeFragment, DateChangesFragment } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Badge, type Column, DataTable, DateText } from "@/ui/index.ts";
import { messages } from "./messages.ts";

/** One sentence on the ready dates that a decision would move. */
export function DateChangesSummary({ changes }: { changes: DateChangesFragment }): ReactNode {
  const t = useTranslator(messages);
  const { totalCount, laterCount, earlierCount, newlyLateCount, newlyOnTimeCount } = changes;
  if (totalCount === 0) return t("changes.none");
  const moves = t("changes.moves", { later: laterCount, earlier: earlierCount });
  return newlyLateCount + newlyOnTimeCount === 0
    ? moves
    : `${moves} ${t("changes.turns", { late: newlyLateCount, onTime: newlyOnTimeCount })}`;
}

/** Whose dates they are, the worst news first. */
export function DateChangesTable({ changes }: { changes: DateChangesFragment }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const dateOf = (date: string | null | undefined): ReactNode =>
    date ? <DateText date={date} style="short" /> : t("changes.noDate");

  function verdictOf({ isLater, wasLate, isLate }: DateChangeFragment): ReactNode {
    if (isLate && !wasLate) return <Badge tone="danger">{t("changes.newlyLate")}</Badge>;
    if (wasLate && !isLate) return <Badge tone="success">{t("changes.newlyOnTime")}</Badge>;
    return (
      <Badge tone={isLater ? "warning" : "neutral"}>{t(isLater ? "changes.later" : "changes.earlier")}</Badge>
    );
  }

  const columns: Column<DateChangeFragment>[] = [
    {
      id: "order",
      header: word("orderLine"),
      cell: ({ order, isHeldDate, casting, customerName }) => (
        <>
          <span className="font-medium whitespace-nowrap">{isHeldDate ? t("changes.heldDate") : order}</span>
          <span className="block text-xs text-muted">
            {customerName} · {casting}
          </span>
        </>
      ),
    },
    { id: "due", header: word("dueDate"), from: "tablet", cell: ({ dueDate }) => dateOf(dueDate) },
    { id: "before", header: t("changes.before"), cell: ({ before }) => dateOf(before) },
    { id: "after", header: t("changes.after"), cell: ({ after }) => dateOf(after) },
    { id: "verdict", header: t("changes.change"), cell: verdictOf },
  ];
  const unlisted = changes.totalCount - changes.nodes.length;
  return (
    <div className="max-h-80 overflow-y-auto" tabIndex={0}>
      <DataTable
        label={t("changes.title")}
        columns={columns}
        rows={changes.nodes}
        rowKey={({ order }) => order}
      />
      {unlisted > 0 && (
        <p className="px-4 py-2 text-xs text-muted">{t("changes.more", { count: unlisted })}</p>
      )}
    </div>
  );
}
