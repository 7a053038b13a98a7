import type { ReactNode } from "react";
import { DateChangesSummary, DateChangesTable } from "@/features/forecast/date-changes.tsx";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Badge, Card, Fold, Loaded, Notice } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { OutcomeFigures, useBrokenText } from "./outcome-figures.tsx";
import type { PolicyOutcome } from "./use-policy-outcome.ts";

export function PolicyOutcomeCard({
  outcome,
  isChanged,
}: {
  outcome: PolicyOutcome;
  isChanged: boolean;
}): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { query, final, isPending } = outcome;
  const lastDay = query.data?.policyOutcome.lastDay;
  const until = lastDay && t("outcomeUntil", { date: format.date(lastDay, "short") });
  return (
    <Card
      flush
      title={t("outcome")}
      description={isChanged ? until : t("moveAWeight")}
      actions={
        isChanged && isPending && <Badge tone="warning">{t(query.loading ? "working" : "estimate")}</Badge>
      }
    >
      <Loaded query={query}>
        {({ policyOutcome }) => <OutcomeFigures outcome={policyOutcome} isChanged={isChanged} />}
      </Loaded>
      {isChanged && final?.dateChanges?.totalCount ? (
        <div className="border-t px-4 py-2">
          <Fold label={t("linesThatChange")} isUsed={false}>
            <DateChangesTable changes={final.dateChanges} />
          </Fold>
        </div>
      ) : null}
    </Card>
  );
}

/** Stands above the button that saves. */
export function SavingNotice({ outcome: { final, isPending } }: { outcome: PolicyOutcome }): ReactNode {
  const t = useTranslator(messages);
  const brokenText = useBrokenText();
  if (isPending) return <Notice tone="neutral">{t("saving.pending")}</Notice>;
  if (!final?.dateChanges) return null;
  const { dateChanges } = final;
  if (dateChanges.totalCount === 0) return <Notice>{t("saving.none")}</Notice>;
  return (
    <Notice tone="warning" title={t("saving.moves", { count: dateChanges.totalCount })}>
      <DateChangesSummary changes={dateChanges} /> {brokenText(final) ?? t("saving.commitments")}
    </Notice>
  );
}
