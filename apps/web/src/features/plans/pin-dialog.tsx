import type { ReactNode } from "react";
import { PlanLinePinDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { FormDialog, NumberField, useForm } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { type Draft, piecesOf, useEdit } from "./use-draft.ts";

interface PinDialogProps {
  draft: Draft;
  order: string;
  onClose: () => void;
}

/** Pins some pieces of a line, or changes how many are pinned. */
export function PinDialog({ draft, order, onClose }: PinDialogProps): ReactNode {
  const t = useTranslator(messages);
  const pin = useEdit(draft, PlanLinePinDocument);
  const planned = piecesOf(draft, order);
  const pinned = draft.plan.pinnedLines.find((line) => line.order === order)?.pieces;
  const form = useForm({ pieces: pinned ?? (planned || null) }, draft.plan.version);
  return (
    <FormDialog
      shape="small"
      title={t("pinTitle", { order })}
      description={t("pinHelp")}
      form={form}
      onSubmit={() => pin.submit({ version: form.version, order, pieces: form.values.pieces })}
      submitLabel={t("pin")}
      onClose={onClose}
    >
      <NumberField
        label={t("piecesToPin")}
        hint={planned > 0 ? t("piecesPlanned", { count: planned }) : t("mostByDefault")}
        required={planned > 0}
        min={1}
        {...form.field("pieces")}
      />
    </FormDialog>
  );
}
