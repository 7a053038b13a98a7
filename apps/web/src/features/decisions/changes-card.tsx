import { Pencil, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLiveQuery, usePlant } from "@/api/index.ts";
import { WhatIfChoicesDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Button, Card, IconButton, Menu } from "@/ui/index.ts";
import { ChangeDialog, proposalFor } from "./change-dialog.tsx";
import { type Change, KINDS, useChangeText } from "./changes.ts";
import { messages } from "./messages.ts";

interface ChangesCardProps {
  changes: Change[];
  onChange: (changes: Change[]) => void;
}

export function ChangesCard({ changes, onChange }: ChangesCardProps): ReactNode {
  const t = useTranslator(messages);
  const textOf = useChangeText();
  const { today } = usePlant();
  const choices = useLiveQuery(WhatIfChoicesDocument, { topics: ["MASTER_DATA", "SETTINGS"] }).data
    ?.whatIfChoices;
  const [editing, setEditing] = useState<{ change: Change; index: number }>();
  const offered = KINDS.flatMap((kind) => (choices && proposalFor(kind, choices, today)) ?? []).map(
    (change) => ({
      label: t(`kinds.${change.kind}`),
      onSelect: () => setEditing({ change, index: changes.length }),
    }),
  );

  return (
    <Card
      flush
      title={t("changes")}
      actions={
        <Menu items={offered}>
          <Button icon={Plus} variant={changes.length === 0 ? "primary" : "secondary"}>
            {t("addChange")}
          </Button>
        </Menu>
      }
    >
      {changes.length === 0 ? (
        <p className="px-4 py-3 text-sm text-muted">{t("noChanges")}</p>
      ) : (
        <ul aria-label={t("changes")} className="divide-y">
          {changes.map((change, index) => (
            <li key={index} className="flex items-center gap-1 py-2 pr-2 pl-4">
              <span className="min-w-0 flex-1 wrap-anywhere">{textOf(change)}</span>
              <IconButton
                icon={Pencil}
                label={t("editChange", { change: textOf(change) })}
                onClick={() => setEditing({ change, index })}
              />
              <IconButton
                icon={X}
                label={t("removeChange", { change: textOf(change) })}
                onClick={() => onChange(changes.toSpliced(index, 1))}
              />
            </li>
          ))}
        </ul>
      )}
      {editing && choices && (
        <ChangeDialog
          change={editing.change}
          choices={choices}
          onTry={(change) => onChange(changes.toSpliced(editing.index, 1, change))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Card>
  );
}
