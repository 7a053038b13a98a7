import type { ReactNode } from "react";
import type { UserError } from "@/api/index.ts";
import { useTranslator } from "@/i18n/index.ts";
import { type Binding, TextField } from "@/ui/index.ts";
import { messages } from "./messages.ts";

interface NewPassword {
  fields: ReactNode;
  /** What to answer in place of sending the form, when the two entries differ. */
  mismatch: { errors: UserError[] } | undefined;
}

/** A password that is typed twice. */
export function useNewPassword(
  label: string,
  password: Binding<string>,
  repeated: Binding<string>,
): NewPassword {
  const t = useTranslator(messages);
  const secret = { required: true, type: "password", autoComplete: "new-password" };
  const error = { code: "INVALID", field: repeated.name, message: t("newPassword.differs") };
  return {
    fields: (
      <>
        <TextField label={label} hint={t("newPassword.hint")} {...password} {...secret} />
        <TextField label={t("newPassword.repeat")} {...repeated} {...secret} />
      </>
    ),
    mismatch: password.value === repeated.value ? undefined : { errors: [error] },
  };
}
