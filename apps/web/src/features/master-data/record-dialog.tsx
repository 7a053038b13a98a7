import type { ReactNode } from "react";
import type { Outcome } from "@/api/index.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { type Binding, FieldRow, FormDialog, type FormStatus, TextField, useToast } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export interface RecordDialogProps<Row> {
  /** Left out, the dialog adds one. */
  record: Row | undefined;
  onClose: () => void;
}

interface FrameProps extends RecordDialogProps<{ code: string }> {
  addTitle: string;
  form: FormStatus & {
    version: number;
    values: { code: string };
    field: (name: "code" | "name") => Binding<string>;
  };
  onCreate: () => Promise<Outcome>;
  onUpdate: (version: number) => Promise<Outcome>;
  children: ReactNode;
}

/** The form of any master-data record: its code and name, then `children`. */
export function RecordDialog({
  record,
  addTitle,
  form,
  onCreate,
  onUpdate,
  onClose,
  children,
}: FrameProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const toast = useToast();
  return (
    <FormDialog
      title={record?.code ?? addTitle}
      form={form}
      onSubmit={() => (record ? onUpdate(form.version) : onCreate())}
      onDone={() => toast.success(t("saved", { code: form.values.code }))}
      onClose={onClose}
    >
      <FieldRow>
        {!record && <TextField label={word("code")} hint={t("codeHint")} required {...form.field("code")} />}
        <TextField label={word("name")} optional {...form.field("name")} />
      </FieldRow>
      {children}
    </FormDialog>
  );
}
