import { type ReactNode, useState } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { LatestRunDocument, type RunHeadFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Button, Notice } from "@/ui/index.ts";
import { messages } from "./messages.ts";

function isUnderWay({ status }: RunHeadFragment): boolean {
  return status === "QUEUED" || status === "RUNNING";
}

/** The plant's newest run, if it is under way or began while this page was open. */
export function useNewRun(): RunHeadFragment | undefined {
  const { data } = useLiveQuery(LatestRunDocument, { topics: ["RUNS"] });
  const latest = data?.planRuns.nodes[0];
  const [old, setOld] = useState<{ id?: string }>();
  if (data && !old) setOld({ id: latest && !isUnderWay(latest) ? latest.id : undefined });
  return old && latest?.id !== old.id ? latest : undefined;
}

/** Offers another run than the one on screen, while it is under way and once it has made a plan. */
export function NewerRun({ run, onShow }: { run: RunHeadFragment; onShow: () => void }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  if (run.status === "FAILED") return null;
  const facts = { name: run.startedBy, date: format.date(run.request.date, "weekday") };
  return (
    <Notice action={<Button onClick={onShow}>{t(run.plan ? "open" : "watch")}</Button>}>
      {t(run.plan ? "newerPlan" : "otherRun", facts)}
    </Notice>
  );
}
