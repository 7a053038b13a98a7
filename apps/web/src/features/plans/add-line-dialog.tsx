import { type ReactNode, useEffect, useState } from "react";
import type { Outcome } from "@/api/index.ts";
import { type LeftOutLineFragment, PlanHeatAddDocument, PlanPiecesSetDocument } from "@/generated/graphql.ts";
import { useFormat, useTranslator, words } from "@/i18n/index.ts";
import { FieldRow, FormDialog, NumberField, SelectField, useForm } from "@/ui/index.ts";
import { useHeatOptions } from "./heat-options.ts";
import { messages } from "./messages.ts";
import { type Draft, piecesOf, useEdit } from "./use-draft.ts";

const NEW_HEAT = "new:";

interface AddLineDialogProps {
  draft: Draft;
  line: LeftOutLineFragment;
  furnaces: readonly string[];
  onClose: () => void;
}

export function AddLineDialog({ draft, line, furnaces, onClose }: AddLineDialogProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const format = useFormat();
  const set = useEdit(draft, PlanPiecesSetDocument);
  const addHeat = useEdit(draft, PlanHeatAddDocument);
  const options = [
    ...useHeatOptions(draft.day.heats, line.family),
    ...furnaces.map((furnace) => ({ value: NEW_HEAT + furnace, label: t("newHeatIn", { furnace }) })),
  ];
  const form = useForm<{ pieces: number | null; heatId: string }>(
    { pieces: 1, heatId: options[0]?.value ?? "" },
    draft.plan.version,
  );
  const { order } = line;
  const left = line.openPieces - line.plannedPieces;

  // When only the answer was lost, the draft shows the pieces all the same, and a retry would add them twice.
  const [sentTotal, setSentTotal] = useState<number>();
  const planned = piecesOf(draft, order);
  useEffect(() => {
    if (planned === sentTotal) onClose();
  }, [planned, sentTotal, onClose]);

  function submit(): Promise<Outcome> {
    const { version, values } = form;
    const pieces = values.pieces ?? 0;
    setSentTotal(planned + pieces);
    if (values.heatId.startsWith(NEW_HEAT))
      return addHeat.submit({ version, order, pieces, furnace: values.heatId.slice(NEW_HEAT.length) });
    const heat = draft.day.heats.find(({ id }) => id === values.heatId);
    const held = heat?.items.find((item) => item.order === order)?.pieces ?? 0;
    return set.submit({ version, order, heatId: values.heatId, pieces: held + pieces });
  }

  return (
    <FormDialog
      title={`${line.casting} · ${order}`}
      description={t("piecesOpen", { count: left, weight: format.kg(line.pieceKg ?? 0) })}
      form={form}
      onSubmit={submit}
      submitLabel={word("add")}
      onClose={onClose}
    >
      <FieldRow>
        <NumberField label={t("piecesToAdd")} required min={1} max={left} {...form.field("pieces")} />
        <SelectField label={word("heat")} options={options} {...form.field("heatId")} />
      </FieldRow>
    </FormDialog>
  );
}
