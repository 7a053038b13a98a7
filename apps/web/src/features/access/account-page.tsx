"use client";
import type { ReactNode } from "react";
import { useAction, useLiveQuery, type UserError } from "@/api/index.ts";
import { AccountDocument, AccountPasswordChangeDocument, type UserRowFragment } from "@/generated/graphql.ts";
import { useTranslator, words } from "@/i18n/index.ts";
import { Card, Fact, Facts, Form, Loaded, Notice, Page, TextField, useForm, useToast } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { useNewPassword } from "./new-password.tsx";

export function AccountPage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(AccountDocument, { topics: ["ACCESS"] });
  return (
    <Page narrow title={t("account.title")}>
      <Loaded query={query}>{({ account }) => account && <Account user={account} />}</Loaded>
    </Page>
  );
}

function Account({ user }: { user: UserRowFragment }): ReactNode {
  const t = useTranslator(messages);
  const word = useTranslator(words);
  return (
    <>
      <Card>
        <Facts>
          <Fact label={t("fullName")}>{user.name}</Fact>
          <Fact label={t("username")}>{user.username}</Fact>
          <Fact label={t("role")}>{word(`role.${user.role}`)}</Fact>
        </Facts>
      </Card>
      {user.hasPassword ? (
        <PasswordCard username={user.username} />
      ) : (
        <Notice>{t("account.noPassword")}</Notice>
      )}
    </>
  );
}

function PasswordCard({ username }: { username: string }): ReactNode {
  const t = useTranslator(messages);
  const toast = useToast();
  const change = useAction(AccountPasswordChangeDocument);
  const form = useForm({ currentPassword: "", newPassword: "", repeated: "" });
  const { fields, mismatch } = useNewPassword(
    t("newPassword.label"),
    form.field("newPassword"),
    form.field("repeated"),
  );

  async function submit(): Promise<{ errors: readonly UserError[] }> {
    const { currentPassword, newPassword } = form.values;
    return mismatch ?? (await change.submit({ input: { currentPassword, newPassword } }));
  }

  function finish(): void {
    form.reset();
    toast.success(t("account.changed"));
  }

  return (
    <Card title={t("account.changePassword")} description={t("account.changeHelp")}>
      <div className="max-w-sm">
        <Form form={form} onSubmit={submit} onDone={finish} submitLabel={t("account.changePassword")}>
          {/* Tells password managers whose password this is. */}
          <input hidden readOnly autoComplete="username" value={username} />
          <TextField
            label={t("account.currentPassword")}
            {...form.field("currentPassword")}
            required
            type="password"
            autoComplete="current-password"
          />
          {fields}
        </Form>
      </div>
    </Card>
  );
}
