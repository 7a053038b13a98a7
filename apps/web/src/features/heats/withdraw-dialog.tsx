import type { ReactNode } from "react";
import { useAction } from "@/api/index.ts";
import { HeatWithdrawDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { FormDialog, TextField, useForm, useToast } from "@/ui/index.ts";
import { messages } from "./messages.ts";

export function WithdrawDialog({ number, onClose }: { number: number; onClose: () => void }): ReactNode {
  const t = useTranslator(messages);
  const toast = useToast();
  const withdraw = useAction(HeatWithdrawDocument);
  const form = useForm({ reason: "" });
  return (
    <FormDialog
      danger
      shape="small"
      title={t("withdrawTitle", { number: String(number) })}
      description={t("withdrawHelp")}
      form={form}
      submitLabel={t("withdraw")}
      onSubmit={() => withdraw.submit({ input: { number, ...form.values } })}
      onDone={() => toast.success(t("withdrawn", { number: String(number) }))}
      onClose={onClose}
    >
      <TextField label={t("reason")} required maxLength={500} {...form.field("reason")} />
    </FormDialog>
  );
}
