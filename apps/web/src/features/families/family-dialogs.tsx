import type { ReactNode } from "react";
import { useAction } from "@/api/index.ts";
import {
  FamilyCreateDocument,
  type FamilyRowFragment,
  FamilyUpdateDocument,
  GradeMoveDocument,
} from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import {
  CheckboxesField,
  FieldRow,
  Fold,
  FormDialog,
  NumberField,
  SelectField,
  useForm,
  useToast,
} from "@/ui/index.ts";
import { RecordDialog, type RecordDialogProps } from "../master-data/record-dialog.tsx";
import { GradesField } from "./grades-field.tsx";
import { messages } from "./messages.ts";

export function FamilyDialog({
  record,
  families,
  onClose,
}: RecordDialogProps<FamilyRowFragment> & { families: readonly FamilyRowFragment[] }): ReactNode {
  const t = useTranslator(messages);
  const create = useAction(FamilyCreateDocument);
  const update = useAction(FamilyUpdateDocument);
  const {
    code = "",
    name = "",
    limitKg: capacityKg = null,
    meltOrder = null,
    grades = [],
    washAfter = [],
  } = record ?? {};
  const form = useForm({ code, name, capacityKg, meltOrder, grades, washAfter }, record?.version);
  const others = families.flatMap((other) =>
    other.code === code ? [] : { value: other.code, label: other.code },
  );
  const input = form.values;
  return (
    <RecordDialog
      {...{ record, form, onClose }}
      addTitle={t("add")}
      onCreate={() => create.submit({ input })}
      onUpdate={(version) => update.submit({ input: { ...input, version } })}
    >
      <FieldRow>
        <NumberField
          label={t("capacity")}
          hint={t("capacityHint")}
          unit="kg"
          step="any"
          optional
          {...form.field("capacityKg")}
        />
        <NumberField label={t("meltOrder")} hint={t("meltOrderHint")} optional {...form.field("meltOrder")} />
      </FieldRow>
      <GradesField {...form.field("grades")} />
      {others.length > 0 && (
        <Fold label={t("washes")} isUsed={washAfter.length > 0}>
          <CheckboxesField
            label={t("washAfter")}
            hint={t("washHint")}
            options={others}
            {...form.field("washAfter")}
          />
        </Fold>
      )}
    </RecordDialog>
  );
}

interface MoveGradeProps {
  grade: string;
  families: readonly FamilyRowFragment[];
  onClose: () => void;
}

export function MoveGradeDialog({ grade, families, onClose }: MoveGradeProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const toast = useToast();
  const move = useAction(GradeMoveDocument);
  const source = families.find(({ grades }) => grades.includes(grade))?.code;
  const form = useForm({ family: source ?? "" });
  const { family } = form.values;
  const options = families.map(({ code, name }) => ({
    value: code,
    label: name ? `${code} · ${name}` : code,
  }));
  return (
    <FormDialog
      shape="small"
      title={t("moveTitle", { grade })}
      form={form}
      submitLabel={word("move")}
      submitDisabled={!form.dirty}
      onSubmit={() => move.submit({ input: { grade, family: family || null } })}
      onDone={() =>
        toast.success(family ? t("moved", { grade, family }) : t("removed", { grade }), {
          undo: () => move.run({ input: { grade, family: source } }),
        })
      }
      onClose={onClose}
    >
      <SelectField
        label={t("moveTo")}
        options={[{ value: "", label: t("noFamily") }, ...options]}
        {...form.field("family")}
      />
    </FormDialog>
  );
}
