import { LoaderCircle, Square } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/index.ts";
import { type RunHeadFragment, RunStopDocument } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { Button, Card, LinkButton, Notice } from "@/ui/index.ts";
import { DeliveryStats } from "../plans/delivery.tsx";
import { HeatList, HeatRow } from "../plans/heat-row.tsx";
import { PlanHeader } from "../plans/plan-header.tsx";
import { PlanStats } from "../plans/plan-stats.tsx";
import { PlanView } from "../plans/plan-view.tsx";
import { messages } from "./messages.ts";
import type { RunProgress } from "./run-progress.ts";
import { useRunProgress } from "./use-run-progress.ts";

const SHOWN_DAYS = 3;

/** A run as it happens, and then its plan. */
export function LiveRun({ run }: { run: RunHeadFragment }): ReactNode {
  const t = useTranslator(messages);
  const progress = useRunProgress(run.id);
  if (progress.failure) {
    const back = run.basePlanId && (
      <LinkButton href={`/plans/${run.basePlanId}`}>{t("backToDraft")}</LinkButton>
    );
    return (
      <Notice tone="danger" title={t("failed")} action={back}>
        {progress.failure}
      </Notice>
    );
  }
  const live = <Progress run={run} progress={progress} />;
  return progress.planId ? <PlanView id={progress.planId} whileLoading={live} /> : live;
}

function Progress({ run, progress }: { run: RunHeadFragment; progress: RunProgress }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const stop = useAction(RunStopDocument);
  const { days, attempt, improving, gap } = progress;
  const heats = days.flatMap((day) => day.heats);
  const searching = improving ? "improving" : "filling";
  const phase = run.stopRequested ? "stopping" : attempt === 0 ? "waiting" : searching;
  const totals = {
    heatCount: heats.length,
    lineCount: new Set(heats.flatMap((heat) => heat.items.map((item) => item.order))).size,
    pouredKg: heats.reduce((sum, heat) => sum + heat.pouredKg, 0),
    capacityKg: heats.reduce((sum, heat) => sum + heat.capacityKg, 0),
  };

  return (
    <div className="flex flex-col gap-4">
      <PlanHeader
        title={
          <span role="status" className="flex items-center gap-2">
            <LoaderCircle aria-hidden className="size-4 animate-spin text-accent" />
            {t(phase)}
          </span>
        }
        description={t("runBy", { date: format.date(run.request.date, "full"), name: run.startedBy })}
      >
        <Button
          icon={Square}
          pending={stop.pending}
          disabled={run.stopRequested}
          onClick={() => void stop.run({ runId: run.id })}
        >
          {t("stop")}
        </Button>
      </PlanHeader>
      {attempt > 1 && <Notice tone="warning">{t("restarted")}</Notice>}
      <DeliveryStats />
      <PlanStats
        totals={totals}
        request={run.request}
        quality={typeof gap === "number" ? { gap } : undefined}
      />
      {days.slice(0, SHOWN_DAYS).map(({ date, heats }) => (
        <Card key={date} flush title={format.date(date, "full")}>
          <HeatList>
            {heats.map((heat) => (
              <HeatRow
                key={heat.index}
                heat={heat}
                className="transition duration-300 starting:-translate-y-2 starting:opacity-0"
              />
            ))}
          </HeatList>
        </Card>
      ))}
      {days.length > SHOWN_DAYS && (
        <p className="text-sm text-muted">{t("laterDays", { shown: SHOWN_DAYS, days: days.length })}</p>
      )}
    </div>
  );
}
