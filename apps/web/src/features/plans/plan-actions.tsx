import { Columns2, Download, Ellipsis, Printer, RefreshCw, Send, Undo2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/index.ts";
import { PlanReleaseDocument, PlanReplanDocument, PlanUndoDocument } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Button, IconButton, LinkButton, Menu, useToast } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { ReleaseDialog } from "./release-dialog.tsx";
import { type Draft, isWithdrawn, useEdit } from "./use-draft.ts";
import type { ReleaseOutlook } from "./use-release-outlook.ts";

interface PlanActionsProps {
  draft: Draft;
  outlook: ReleaseOutlook;
}

export function PlanActions({ draft, outlook }: PlanActionsProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const toast = useToast();
  const router = useRouter();
  const [isReleasing, setIsReleasing] = useState(false);
  const { plan, day, editable } = draft;
  const undo = useEdit(draft, PlanUndoDocument);
  const replan = useAction(PlanReplanDocument);
  const release = useAction(PlanReleaseDocument);

  const edit = plan.lastEdit ?? t("lastEdit");

  async function takeBack(): Promise<void> {
    if ((await undo.run({})).ok) toast.success(t("undone", { edit }));
  }

  async function planAgain(): Promise<void> {
    const run = (await replan.run({ planId: plan.id })).payload?.run;
    if (run) router.push(`/plan?run=${run.id}`);
  }

  async function releaseDays(dates: readonly string[]): Promise<void> {
    setIsReleasing(false);
    for (const date of dates) {
      const { ok } = await release.run({ input: { planId: plan.id, date, version: plan.version } });
      if (!ok) return;
    }
  }

  return (
    <>
      {editable && (
        <Button
          icon={Undo2}
          disabled={!plan.canUndo}
          pending={undo.pending}
          title={plan.canUndo ? t("undoes", { edit }) : undefined}
          onClick={() => void takeBack()}
        >
          {word("undo")}
        </Button>
      )}
      {editable && (
        <Button icon={RefreshCw} pending={replan.pending} onClick={() => void planAgain()}>
          {t("replan")}
        </Button>
      )}
      {isWithdrawn(draft) && (
        <LinkButton variant="primary" href={`/plan?date=${day.date}`}>
          {t("planThatDay")}
        </LinkButton>
      )}
      {day.release && !isWithdrawn(draft) && (
        <LinkButton variant="primary" icon={Printer} href={`/heats/print?date=${day.date}`}>
          {t("pourSheets")}
        </LinkButton>
      )}
      {editable && (
        <Button
          variant="primary"
          icon={Send}
          disabled={day.heats.length === 0}
          pending={release.pending}
          onClick={() => setIsReleasing(true)}
        >
          {t("release")}
        </Button>
      )}
      <Menu
        items={[
          {
            label: t("compare"),
            icon: Columns2,
            onSelect: () => router.push(`/plans/compare?second=${plan.id}`),
          },
          ...(["xlsx", "csv"] as const).map((ending) => ({
            label: t(`exportAs.${ending}`),
            icon: Download,
            onSelect: () => location.assign(`/downloads/plans/${plan.id}.${ending}`),
          })),
        ]}
      >
        <IconButton icon={Ellipsis} label={t("more")} />
      </Menu>
      {isReleasing && (
        <ReleaseDialog
          {...{ draft, outlook }}
          onRelease={(dates) => void releaseDays(dates)}
          onClose={() => setIsReleasing(false)}
        />
      )}
    </>
  );
}
