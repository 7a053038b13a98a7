import type { ReactNode } from "react";
import { useFetch } from "@/api/index.ts";
import { GradeChoicesDocument } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { type Binding, type FieldProps, Picker } from "@/ui/index.ts";

/** Suggests the grades that have a family, and takes any other too. */
export function GradePicker(
  props: Binding<string> & Partial<FieldProps> & { placeholder?: string },
): ReactNode {
  const word = useTranslator(words);
  const fetchChoices = useFetch(GradeChoicesDocument);

  async function load(text: string): Promise<{ grade: string; family: string }[]> {
    const { families } = await fetchChoices({});
    return families
      .flatMap(({ code, grades }) => grades.map((grade) => ({ grade, family: code })))
      .filter(({ grade }) => grade.toLowerCase().includes(text.trim().toLowerCase()));
  }

  return (
    <Picker
      label={word("grade")}
      load={load}
      textOf={({ grade }) => grade}
      hintOf={({ family }) => family}
      {...props}
    />
  );
}
