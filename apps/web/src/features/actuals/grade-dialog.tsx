import type { ReactNode } from "react";
import { type Outcome, useAction, useLiveQuery } from "@/api/index.ts";
import {
  FamilyGradesDocument,
  HeatGradeSetDocument,
  type ReleasedHeatFragment,
} from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { FormDialog, SelectField, useForm } from "@/ui/index.ts";
import { messages } from "./messages.ts";

interface GradeFormProps {
  heat: Pick<ReleasedHeatFragment, "family" | "grades" | "meltGrade">;
  version: number;
  description: string;
  onSubmit: (input: { version: number; grade: string | null }) => Promise<Outcome>;
  onClose: () => void;
}

/** For a heat of a draft or a released one. */
export function GradeForm({ heat, version, description, onSubmit, onClose }: GradeFormProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const families = useLiveQuery(FamilyGradesDocument, { topics: ["MASTER_DATA"] }).data?.families ?? [];
  const grades = new Set([
    ...heat.grades,
    ...(families.find(({ code }) => code === heat.family)?.grades ?? []),
  ]);
  const form = useForm({ grade: heat.meltGrade ?? "" }, version);
  return (
    <FormDialog
      shape="small"
      title={t("nameGrade")}
      description={description}
      form={form}
      onSubmit={() => onSubmit({ version: form.version, grade: form.values.grade || null })}
      onClose={onClose}
    >
      <SelectField
        label={word("grade")}
        options={[
          { value: "", label: t("noGrade") },
          ...[...grades].map((value) => ({ value, label: value })),
        ]}
        {...form.field("grade")}
      />
    </FormDialog>
  );
}

export function GradeDialog({
  heat,
  onClose,
}: {
  heat: ReleasedHeatFragment;
  onClose: () => void;
}): ReactNode {
  const t = useTranslator(messages);
  const name = useAction(HeatGradeSetDocument);
  const { number, version } = heat;
  return (
    <GradeForm
      {...{ heat, version, onClose }}
      description={t("nameGradeHelp", { number: String(number) })}
      onSubmit={(input) => name.submit({ input: { number, ...input } })}
    />
  );
}
