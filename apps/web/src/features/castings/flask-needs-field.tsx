import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { FlasksDocument } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { type Binding, Button, FieldGroup, IconButton, NumberField, SelectField } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export interface FlaskNeedDraft {
  flask: string;
  count: number | null;
}

export function flasksText(needs: readonly FlaskNeedDraft[]): string {
  return needs.map(({ flask, count }) => (count === 1 ? flask : `${count} × ${flask}`)).join(" + ");
}

export function FlaskNeedsField({ value, onChange, ...field }: Binding<FlaskNeedDraft[]>): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const { data } = useLiveQuery(FlasksDocument, { topics: ["MASTER_DATA"] });
  const used = value.map(({ flask }) => flask);
  const codes = [...new Set([...(data?.flasks.map(({ code }) => code) ?? []), ...used])];
  const unused = codes.find((code) => !used.includes(code));
  return (
    <FieldGroup label={t("flasksForMold")} hint={data && codes.length === 0 && t("noFlasks")} {...field}>
      <div className="flex flex-col items-start gap-2">
        {value.map((need, index) => (
          <div key={index} className="flex items-center gap-2">
            <NumberField
              hideLabel
              required
              label={t("flaskCount", { flask: need.flask })}
              className="w-20"
              value={need.count}
              onChange={(count) => onChange(value.with(index, { ...need, count }))}
            />
            <span aria-hidden className="text-muted">
              ×
            </span>
            <SelectField
              hideLabel
              label={word("flask")}
              className="w-40"
              options={codes.map((code) => ({ value: code, label: code }))}
              value={need.flask}
              onChange={(flask) => onChange(value.with(index, { ...need, flask }))}
            />
            <IconButton
              icon={X}
              label={t("removeFlask", { flask: need.flask })}
              onClick={() => onChange(value.toSpliced(index, 1))}
            />
          </div>
        ))}
        {unused && (
          <Button size="small" icon={Plus} onClick={() => onChange([...value, { flask: unused, count: 1 }])}>
            {t("addFlask")}
          </Button>
        )}
      </div>
    </FieldGroup>
  );
}
