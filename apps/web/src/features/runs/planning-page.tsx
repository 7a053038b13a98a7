"use client";
import { Flame } from "lucide-react";
import { parseAsString, useQueryState } from "nuqs";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { LatestRunDocument, RunHeadDocument, type RunHeadFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Button, Card, Empty, LinkButton, Loaded, Notice, Page } from "@/ui/index.ts";
import { PlanView } from "../plans/plan-view.tsx";
import { LiveRun } from "./live-run.tsx";
import { messages } from "./messages.ts";
import { RunForm } from "./run-form.tsx";

function isUnderWay({ status }: RunHeadFragment): boolean {
  return status === "QUEUED" || status === "RUNNING";
}

/** The plant's newest run, if it is under way or began while this page was open. */
function useNewRun(): RunHeadFragment | undefined {
  const { data } = useLiveQuery(LatestRunDocument, { topics: ["RUNS"] });
  const latest = data?.planRuns.nodes[0];
  const [old, setOld] = useState<{ id?: string }>();
  if (data && !old) setOld({ id: latest && !isUnderWay(latest) ? latest.id : undefined });
  return old && latest?.id !== old.id ? latest : undefined;
}

export function PlanningPage(): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const [runId, setRunId] = useQueryState("run", parseAsString);
  const [, setDay] = useQueryState("day", parseAsString);
  const [openedWith] = useState(runId);
  const result = useRef<HTMLDivElement>(null);
  const newRun = useNewRun();

  // An idle console joins a colleague's run. One that shows a plan keeps it, and offers the other.
  useEffect(() => {
    if (newRun && runId === null) void setRunId(newRun.id);
  }, [newRun, runId, setRunId]);

  function show(id: string): void {
    void setRunId(id, { history: "push" });
    // The day was chosen in the plan before, and the new one may not have it.
    void setDay(null);
    // On a narrow screen the result lies below the settings.
    if ((result.current?.getBoundingClientRect().top ?? 0) > innerHeight / 2)
      result.current?.scrollIntoView({ behavior: "smooth" });
  }

  const pastPlans = <LinkButton href="/plans">{t("pastPlans")}</LinkButton>;
  return (
    <Page title={t("title")} actions={pastPlans}>
      <div className="grid items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)] print:block">
        <RunForm onStarted={show} />
        <div ref={result} className="flex min-h-96 min-w-0 scroll-mt-16 flex-col gap-4">
          {newRun && runId !== null && newRun.id !== runId && isUnderWay(newRun) && (
            <Notice action={<Button onClick={() => show(newRun.id)}>{t("watch")}</Button>}>
              {t("otherRun", { name: newRun.startedBy, date: format.date(newRun.request.date, "weekday") })}
            </Notice>
          )}
          {runId === null ? (
            <Card>
              <Empty icon={Flame} title={t("nothingYet")}>
                {t("nothingYetHelp")}
              </Empty>
            </Card>
          ) : (
            <Run key={runId} id={runId} isNew={runId !== openedWith} />
          )}
        </div>
      </div>
    </Page>
  );
}

/** A run that had ended before the page was opened is not played back. */
function Run({ id, isNew }: { id: string; isNew: boolean }): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(RunHeadDocument, { variables: { id }, topics: ["RUNS"] });
  const [watching, setWatching] = useState(isNew);
  if (!watching && query.data?.planRun && !query.data.planRun.plan) setWatching(true);
  return (
    <Loaded query={query}>
      {({ planRun }) => {
        if (!planRun)
          return (
            <Card>
              <Empty title={t("runGone")} />
            </Card>
          );
        return planRun.plan && !watching ? <PlanView id={planRun.plan.id} /> : <LiveRun run={planRun} />;
      }}
    </Loaded>
  );
}
