import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Badge, Button, Card, IconButton } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { PinDialog } from "./pin-dialog.tsx";
import { type Draft, isPinned } from "./use-draft.ts";
import { useLineChoices } from "./use-line-choices.ts";

export function PinsCard({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslator(messages);
  const choicesFor = useLineChoices(draft);
  const [changing, setChanging] = useState<string>();
  const { pinnedLines, excludedLines } = draft.plan;
  const rows = [
    ...pinnedLines.map(({ order, pieces }) => ({
      order,
      badge: <Badge tone="accent">{t("pinnedPieces", { count: pieces })}</Badge>,
      undo: choicesFor(order).pin,
    })),
    ...excludedLines.map((order) => ({
      order,
      badge: <Badge>{t("causes.EXCLUDED")}</Badge>,
      undo: choicesFor(order).exclude,
    })),
  ];
  if (rows.length === 0) return null;
  return (
    <Card flush title={t("pins")} description={draft.editable && t("pinsHelp")}>
      <ul className="divide-y text-sm">
        {rows.map(({ order, badge, undo }) => (
          <li key={order} className="flex min-h-10 items-center gap-3 px-4">
            <span className="font-medium wrap-anywhere">{order}</span>
            {badge}
            {draft.editable && isPinned(draft, order) && (
              <IconButton
                size="small"
                icon={Pencil}
                label={t("piecesToPin")}
                onClick={() => setChanging(order)}
              />
            )}
            {draft.editable && undo && (
              <Button
                size="small"
                variant="ghost"
                icon={undo.icon}
                className="ml-auto"
                onClick={() => void undo.onSelect()}
              >
                {undo.label}
              </Button>
            )}
          </li>
        ))}
      </ul>
      {changing && <PinDialog draft={draft} order={changing} onClose={() => setChanging(undefined)} />}
    </Card>
  );
}
