"use client";
import { useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { refusalIn, useAction, useLiveQuery } from "@/api/index.ts";
import { DateChangesSummary, DateChangesTable } from "@/features/forecast/date-changes.tsx";
import { WhatIfApplyDocument, WhatIfDocument, type WhatIfQuery } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Button, Card, Loaded, Loading, Notice, Page, useConfirm, useToast } from "@/ui/index.ts";
import { ChangesCard } from "./changes-card.tsx";
import { parseAsChanges, useChangeText } from "./changes.ts";
import { messages } from "./messages.ts";
import { OutcomeFigures, useBrokenText } from "./outcome-figures.tsx";
import { RemediesCard } from "./remedies-card.tsx";

function Result({
  outcome,
  enquiries,
  isChanged,
}: WhatIfQuery["whatIf"] & { isChanged: boolean }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const broken = useBrokenText()(outcome);
  const { dateChanges, lastDay } = outcome;
  return (
    <>
      {enquiries.map(({ casting, pieces, readyDate }, index) => (
        <Notice key={index}>
          {t("enquiryReady", { casting, pieces, date: format.date(readyDate, "weekday") })}
        </Notice>
      ))}
      {broken && <Notice tone="warning">{broken}</Notice>}
      <div className="grid items-start gap-4 xl:grid-cols-2">
        <Card
          flush
          title={t("outcome")}
          description={t("outcomeUntil", { date: format.date(lastDay, "short") })}
        >
          <OutcomeFigures outcome={outcome} isChanged={isChanged} />
        </Card>
        {isChanged && dateChanges && (
          <Card flush title={t("linesThatChange")} description={<DateChangesSummary changes={dateChanges} />}>
            {dateChanges.totalCount > 0 && <DateChangesTable changes={dateChanges} />}
          </Card>
        )}
      </div>
    </>
  );
}

export function WhatIfPage(): ReactNode {
  const t = useTranslator(messages);
  const textOf = useChangeText();
  const confirm = useConfirm();
  const toast = useToast();
  const [given, setChanges] = useQueryState("changes", parseAsChanges);
  const changes = given ?? [];
  const apply = useAction(WhatIfApplyDocument);
  // Once applied, the same changes would be tried on top of themselves.
  const query = useLiveQuery(WhatIfDocument, {
    variables: { changes },
    topics: ["FORECAST"],
    skip: apply.pending,
    isSlow: true,
  });
  const shown = query.loading ? undefined : query.data?.whatIf.outcome;
  const refusal = refusalIn(query.error);

  async function applyShown(): Promise<void> {
    if (!shown?.dateChanges) return;
    const description = (
      <>
        {changes.map((change, index) => (
          <span key={index} className="block text-ink">
            {textOf(change)}
          </span>
        ))}
        <span className="mt-2 block">
          <DateChangesSummary changes={shown.dateChanges} />
        </span>
      </>
    );
    if (!(await confirm({ title: t("applyTitle"), description, confirmLabel: t("apply") }))) return;
    if (!(await apply.run({ input: { changes, fingerprint: shown.fingerprint } })).ok) return;
    toast.success(t("applied"));
    await setChanges(null);
  }

  function result(): ReactNode {
    if (refusal && refusal.code !== "OUTDATED") return <Notice tone="danger">{refusal.message}</Notice>;
    if (query.loading || apply.pending) {
      return (
        <Card flush title={t("outcome")} description={t("working")}>
          <Loading />
        </Card>
      );
    }
    return (
      <Loaded query={query}>{({ whatIf }) => <Result {...whatIf} isChanged={changes.length > 0} />}</Loaded>
    );
  }

  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        changes.length > 0 && (
          <Button
            variant="primary"
            disabled={!shown && !apply.pending}
            pending={apply.pending}
            onClick={() => void applyShown()}
          >
            {t("apply")}
          </Button>
        )
      }
    >
      <ChangesCard changes={changes} onChange={(next) => void setChanges(next.length > 0 ? next : null)} />
      {changes.length === 0 && <RemediesCard />}
      {result()}
    </Page>
  );
}
