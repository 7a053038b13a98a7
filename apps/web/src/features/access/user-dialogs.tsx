import type { ReactNode } from "react";
import { type Outcome, useAction } from "@/api/index.ts";
import { UserCreateDocument, type UserRowFragment, UserUpdateDocument } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Checkbox, FieldRow, FormDialog, TextField, useForm } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { type Role, RoleField } from "./role-field.tsx";
import { useProviderName } from "./signing-in.ts";

const NEW_USER = { name: "", username: "", role: "SERVICE" as Role, singleSignOnOnly: false };

interface AddUserProps {
  onClose: () => void;
  onPassword: (username: string, password: string) => void;
}

export function AddUserDialog({ onClose, onPassword }: AddUserProps): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  const hasProvider = useProviderName() !== undefined;
  const create = useAction(UserCreateDocument);
  const form = useForm(NEW_USER);

  async function submit(): Promise<Outcome> {
    const outcome = await create.submit({ input: form.values });
    const { user, generatedPassword } = outcome.payload ?? {};
    if (user && generatedPassword) onPassword(user.username, generatedPassword);
    return outcome;
  }

  return (
    <FormDialog
      title={t("users.add")}
      form={form}
      onSubmit={submit}
      onClose={onClose}
      submitLabel={word("add")}
    >
      <FieldRow>
        <TextField label={t("fullName")} {...form.field("name")} required />
        <TextField
          label={t("username")}
          hint={t("users.usernameHint")}
          {...form.field("username")}
          required
          autoCapitalize="none"
          spellCheck={false}
        />
      </FieldRow>
      <RoleField {...form.field("role")} />
      {hasProvider && (
        <Checkbox
          label={t("users.singleSignOnOnly")}
          hint={t("users.singleSignOnHint")}
          {...form.field("singleSignOnOnly")}
        />
      )}
    </FormDialog>
  );
}

export function EditUserDialog({ user, onClose }: { user: UserRowFragment; onClose: () => void }): ReactNode {
  const t = useTranslator(messages);
  const update = useAction(UserUpdateDocument);
  const form = useForm({ name: user.name, role: user.role }, user.version);
  const submit = () => update.submit({ input: { id: user.id, version: form.version, ...form.values } });

  return (
    <FormDialog
      title={t("users.edit", { name: user.username })}
      form={form}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label={t("fullName")} {...form.field("name")} required />
      <RoleField {...form.field("role")} />
    </FormDialog>
  );
}
