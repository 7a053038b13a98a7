import { type ReactNode, useState } from "react";
import { useAction, useLiveQuery } from "@/api/index.ts";
import {
  CastingByCodeDocument,
  CastingCreateDocument,
  type CastingRecordFragment,
  CastingUpdateDocument,
} from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Button, Checkbox, FieldRow, NumberField, useForm } from "@/ui/index.ts";
import { RecordDialog, type RecordDialogProps } from "../master-data/record-dialog.tsx";
import { SheetFields } from "../melting/sheet-fields.tsx";
import { MoldingFields } from "../molding/casting-fields.tsx";
import { type FlaskNeedDraft, FlaskNeedsField } from "./flask-needs-field.tsx";
import { GradePicker } from "./grade-picker.tsx";
import { messages } from "./messages.ts";

/** Net weight as a share of poured weight, on average for steel castings. */
const USUAL_YIELD_PERCENT = 53;

function valuesOf(casting: Partial<CastingRecordFragment> = {}) {
  const {
    code = "",
    name = "",
    netKg = null,
    pouredKg = null,
    pouredEstimated = false,
    moldsPerDay = null,
  } = casting;
  return {
    ...{ code, name, netKg, pouredKg, pouredEstimated, moldsPerDay },
    grade: casting.grade ?? "",
    pourTemperature: casting.pourTemperature ?? "",
    notes: casting.notes ?? "",
    pattern: casting.pattern ?? "",
    moldingArea: casting.moldingArea ?? "",
    moldHours: casting.moldHours ?? null,
    leadDays: casting.leadDays ?? null,
    allowancePercent: Math.round((casting.scrapAllowance ?? 0) * 10_000) / 100 || null,
    cavities: (casting.cavities ?? 1) as number | null,
    finishingDays: (casting.finishingDays ?? 0) as number | null,
    flasks: (casting.flasks ?? []).map(({ flask, count }): FlaskNeedDraft => ({ flask, count })),
  };
}

function YieldEstimate({
  netKg,
  onEstimate,
}: {
  netKg: number;
  onEstimate: (pouredKg: number) => void;
}): ReactNode {
  const t = useTranslator(messages);
  const [percent, setPercent] = useState<number | null>(USUAL_YIELD_PERCENT);
  const pouredKg =
    percent && percent > 0 && percent <= 100 ? Math.ceil((netKg * 1000) / percent) / 10 : undefined;
  return (
    <div className="flex flex-wrap items-end gap-2 rounded-lg bg-canvas p-3">
      <NumberField
        label={t("yield")}
        unit="%"
        step="any"
        className="w-28"
        value={percent}
        onChange={setPercent}
      />
      <Button disabled={!pouredKg} onClick={() => pouredKg && onEstimate(pouredKg)}>
        {t("estimateFromYield")}
      </Button>
    </div>
  );
}

export function CastingDialog({ record, onClose }: RecordDialogProps<CastingRecordFragment>): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const create = useAction(CastingCreateDocument);
  const update = useAction(CastingUpdateDocument);
  const form = useForm(valuesOf(record), record?.version);
  const { grade, netKg, pouredKg, pouredEstimated, flasks } = form.values;
  const { allowancePercent, ...values } = form.values;
  const input = {
    ...values,
    pattern: values.pattern.trim() || null,
    moldingArea: values.moldingArea || null,
    scrapAllowance: (allowancePercent ?? 0) / 100,
    grade: grade.trim() || null,
    flasks: flasks.map(({ flask, count }) => ({ flask, count: count ?? 0 })),
  };
  return (
    <RecordDialog
      {...{ record, form, onClose }}
      addTitle={t("add")}
      onCreate={() => create.submit({ input })}
      onUpdate={(version) => update.submit({ input: { ...input, version } })}
    >
      <FieldRow>
        <GradePicker hint={!record?.grade && t("neededToPlan")} {...form.field("grade")} />
        <NumberField
          label={word("moldsPerDay")}
          hint={
            <>
              {t("moldsHint")} {!record?.moldsPerDay && t("neededToPlan")}
            </>
          }
          {...form.field("moldsPerDay")}
        />
      </FieldRow>
      <FieldRow>
        <NumberField
          label={word("pouredWeight")}
          hint={t("pouredHint")}
          unit="kg"
          step="any"
          {...form.field("pouredKg")}
          onChange={(kg) => form.set({ pouredKg: kg, pouredEstimated: false })}
        />
        <NumberField label={t("netKg")} optional unit="kg" step="any" {...form.field("netKg")} />
      </FieldRow>
      {netKg !== null && (pouredKg === null || pouredEstimated) && (
        <YieldEstimate netKg={netKg} onEstimate={(kg) => form.set({ pouredKg: kg, pouredEstimated: true })} />
      )}
      {pouredKg !== null && <Checkbox label={t("isEstimate")} {...form.field("pouredEstimated")} />}
      <FieldRow>
        <NumberField label={word("cavities")} required {...form.field("cavities")} />
        <NumberField label={word("finishingDays")} required {...form.field("finishingDays")} />
      </FieldRow>
      <FlaskNeedsField {...form.field("flasks")} />
      <MoldingFields
        code={record?.code}
        pattern={form.field("pattern")}
        area={form.field("moldingArea")}
        hours={form.field("moldHours")}
        leadDays={form.field("leadDays")}
        allowancePercent={form.field("allowancePercent")}
      />
      <SheetFields pourTemperature={form.field("pourTemperature")} notes={form.field("notes")} />
    </RecordDialog>
  );
}

/** The same dialog from a screen that knows only the casting's code. */
export function CastingDialogByCode({ code, onClose }: { code: string; onClose: () => void }): ReactNode {
  const { data } = useLiveQuery(CastingByCodeDocument, { variables: { code }, topics: ["MASTER_DATA"] });
  return data?.casting && <CastingDialog record={data.casting} onClose={onClose} />;
}
