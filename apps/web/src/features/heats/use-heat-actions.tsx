import { Ban, Check, ListChecks, Pencil, Undo2 } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { useAction, useLiveQuery, usePlant } from "@/api/index.ts";
import {
  HeatDetailDocument,
  HeatReopenDocument,
  HeatReportDocument,
  type ReleasedHeatFragment,
} from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, type MenuItem, useConfirm, useToast } from "@/ui/index.ts";
import { CountsDialog } from "./counts-dialog.tsx";
import { isDue } from "./heat-status.tsx";
import { messages } from "./messages.ts";
import { WithdrawDialog } from "./withdraw-dialog.tsx";

type Heat = ReleasedHeatFragment;

/** One tap reports the heat; the toast offers to take that back. Shows nothing unless the heat is due. */
export function AsPlannedButton({
  heat,
  ...look
}: { heat: Heat } & ComponentProps<typeof Button>): ReactNode {
  const t = useTranslator(messages);
  const toast = useToast();
  const { today } = usePlant();
  const report = useAction(HeatReportDocument);
  const reopen = useAction(HeatReopenDocument);
  const { number } = heat;

  async function reportAsPlanned(): Promise<void> {
    const { payload } = await report.run({ input: { number, version: heat.version } });
    const version = payload?.heat?.version;
    if (version === undefined) return;
    toast.success(t("reported", { number: String(number) }), {
      undo: () => reopen.run({ input: { number, version } }),
    });
  }

  if (!isDue(heat, today)) return null;
  return (
    <Button
      icon={Check}
      aria-label={t("asPlannedFor", { number: String(number) })}
      pending={report.pending}
      onClick={() => void reportAsPlanned()}
      {...look}
    >
      {t("asPlanned")}
    </Button>
  );
}

export interface HeatActions {
  /** What can be done with the heat now, the most usual first. */
  actionsFor: (heat: Heat) => MenuItem[];
  dialog: ReactNode;
}

/** Follows the heat by itself, since a colleague's report takes it off the list that it was opened from. */
function LiveCountsDialog({ heat, onClose }: ComponentProps<typeof CountsDialog>): ReactNode {
  const { data } = useLiveQuery(HeatDetailDocument, {
    variables: { number: heat.number },
    topics: ["HEATS"],
  });
  return <CountsDialog heat={data?.heat ?? heat} onClose={onClose} />;
}

/** Render `dialog` outside any list that may vanish, or what was typed vanishes with it. */
export function useHeatActions(): HeatActions {
  const t = useTranslator(messages);
  const confirm = useConfirm();
  const { today } = usePlant();
  const reopen = useAction(HeatReopenDocument);
  const [opened, setOpened] = useState<{ dialog: "counts" | "withdraw"; heat: Heat }>();
  const close = (): void => setOpened(undefined);

  async function takeBack({ number, version }: Heat): Promise<void> {
    const title = t("reopenTitle", { number: String(number) });
    const question = { title, description: t("reopenHelp"), confirmLabel: t("reopen"), danger: true };
    if (await confirm(question)) await reopen.run({ input: { number, version } });
  }

  function actionsFor(heat: Heat): MenuItem[] {
    const count = (): void => setOpened({ dialog: "counts", heat });
    if (heat.status === "WITHDRAWN") return [];
    if (heat.status === "POURED") {
      return [
        { label: t("correct"), icon: Pencil, onSelect: count },
        { label: t("reopen"), icon: Undo2, danger: true, onSelect: () => takeBack(heat) },
      ];
    }
    return [
      ...(isDue(heat, today) ? [{ label: t("enterCounts"), icon: ListChecks, onSelect: count }] : []),
      {
        label: t("withdraw"),
        icon: Ban,
        danger: true,
        onSelect: () => setOpened({ dialog: "withdraw", heat }),
      },
    ];
  }

  if (!opened) return { actionsFor, dialog: null };
  const { heat } = opened;
  const dialog =
    opened.dialog === "counts" ? (
      <LiveCountsDialog heat={heat} onClose={close} />
    ) : (
      <WithdrawDialog number={heat.number} onClose={close} />
    );
  return { actionsFor, dialog };
}
