import { type ReactNode, useState } from "react";
import { useAction, useLiveQuery, usePlant } from "@/api/index.ts";
import { HeatFurnacesDocument, HeatMoveDocument, type ReleasedHeatFragment } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import {
  Checkbox,
  DateField,
  FieldRow,
  FormDialog,
  NumberField,
  SelectField,
  TextField,
  useForm,
  useToast,
} from "@/ui/index.ts";
import { messages as heatMessages } from "../heats/messages.ts";
import { messages } from "./messages.ts";

export function MoveDialog({
  heat,
  onClose,
}: {
  heat: ReleasedHeatFragment;
  onClose: () => void;
}): ReactNode {
  const t = useTranslator(messages);
  const heatWord = useTranslator(heatMessages);
  const word = useTranslator(words);
  const toast = useToast();
  const { today } = usePlant();
  const move = useAction(HeatMoveDocument);
  const furnaces = useLiveQuery(HeatFurnacesDocument, { topics: ["MASTER_DATA"] }).data?.furnaces ?? [];
  const options = furnaces.map(({ code }) => ({ value: code, label: code }));
  const form = useForm(
    {
      furnace: heat.furnace,
      with: heat.with ?? "",
      date: heat.date < today ? today : heat.date,
      sequence: null as number | null,
      reason: "",
    },
    heat.version,
  );
  // The planner's yes holds for the place whose limits were named, and for no other.
  const place = JSON.stringify([
    form.values.furnace,
    form.values.with,
    form.values.date,
    form.values.sequence,
  ]);
  const [limit, setLimit] = useState<{ place: string; isAccepted: boolean; texts: string[] }>();
  const isAtLimit = limit?.place === place;
  const number = String(heat.number);

  async function submit(): ReturnType<typeof move.submit> {
    const beyondLimits = isAtLimit && limit.isAccepted;
    const input = {
      ...form.values,
      with: form.values.with || null,
      number: heat.number,
      version: form.version,
      beyondLimits,
    };
    const outcome = await move.submit({ input });
    const texts = outcome.errors.filter(({ code }) => code === "LIMIT").map(({ message }) => message);
    if (texts.length > 0) setLimit({ place, isAccepted: false, texts });
    return outcome;
  }

  return (
    <FormDialog
      title={t("moveTitle", { number })}
      description={t("moveHelp")}
      form={form}
      submitLabel={word("move")}
      onSubmit={submit}
      onDone={() => toast.success(t("moved", { number }))}
      onClose={onClose}
    >
      <FieldRow>
        <SelectField label={word("furnace")} options={options} {...form.field("furnace")} />
        {heat.with !== null && (
          <SelectField label={t("secondFurnace")} options={options} {...form.field("with")} />
        )}
      </FieldRow>
      <FieldRow>
        <DateField label={word("date")} required {...form.field("date")} />
        <NumberField label={t("turn")} hint={t("turnHint")} min={1} {...form.field("sequence")} />
      </FieldRow>
      <TextField label={heatWord("reason")} optional maxLength={500} {...form.field("reason")} />
      {isAtLimit && (
        <Checkbox
          label={t("beyondLimits")}
          hint={form.errors.length === 0 ? limit.texts.join(" ") : undefined}
          value={limit.isAccepted}
          onChange={(isAccepted) => setLimit({ ...limit, isAccepted })}
        />
      )}
    </FormDialog>
  );
}
