"use client";
import { Flame } from "lucide-react";
import { parseAsString, useQueryState } from "nuqs";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { RunHeadDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Card, Empty, Loaded, Page } from "@/ui/index.ts";
import { PlanView } from "../plans/plan-view.tsx";
import { LiveRun } from "./live-run.tsx";
import { messages } from "./messages.ts";
import { NewerRun, useNewRun } from "./newer-run.tsx";
import { RunForm } from "./run-form.tsx";

export function PlanningPage(): ReactNode {
  const t = useTranslator(messages);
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

  return (
    <Page title={t("title")}>
      <div className="grid items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)] print:block">
        <RunForm onStarted={show} />
        <div ref={result} className="flex min-h-96 min-w-0 scroll-mt-16 flex-col gap-4">
          {newRun && runId !== null && newRun.id !== runId && (
            <NewerRun run={newRun} onShow={() => show(newRun.id)} />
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
