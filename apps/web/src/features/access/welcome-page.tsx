"use client";
import { type ReactNode, useSyncExternalStore } from "react";
import { useAction, useLiveQuery, type UserError } from "@/api/index.ts";
import { FirstAdminCreateDocument, NeedsFirstAdminDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { OpenPage } from "@/shell/open-page.tsx";
import { Form, LinkButton, Loaded, Notice, TextField, useForm } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { useNewPassword } from "./new-password.tsx";
import { NoUsersYet } from "./sign-in-page.tsx";
import { signInWithPassword } from "./signing-in.ts";

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function WelcomePage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(NeedsFirstAdminDocument, { topics: [] });
  const token = useSyncExternalStore(
    onHashChange,
    () => location.hash.slice(1),
    () => "",
  );
  const isUsed = query.data?.needsFirstAdmin === false;

  return (
    <OpenPage title={t("welcome.title")} description={!isUsed && t("welcome.description")}>
      <Loaded query={query}>
        {() => {
          if (isUsed) return <AlreadyUsed />;
          return token ? <FirstAdminForm token={token} /> : <NoUsersYet />;
        }}
      </Loaded>
    </OpenPage>
  );
}

function AlreadyUsed(): ReactNode {
  const t = useTranslator(messages);
  return (
    <>
      <Notice>{t("welcome.used")}</Notice>
      <LinkButton href="/sign-in" variant="primary">
        {t("signIn.title")}
      </LinkButton>
    </>
  );
}

function FirstAdminForm({ token }: { token: string }): ReactNode {
  const t = useTranslator(messages);
  const create = useAction(FirstAdminCreateDocument);
  const form = useForm({ name: "", username: "", password: "", repeated: "" });
  const { fields, mismatch } = useNewPassword(t("password"), form.field("password"), form.field("repeated"));

  async function submit(): Promise<{ errors: readonly UserError[] }> {
    const { name, username, password } = form.values;
    const created = mismatch ?? (await create.submit({ input: { token, name, username, password } }));
    return created.errors.length > 0 ? created : signInWithPassword(t, username, password);
  }

  return (
    <Form
      form={form}
      onSubmit={submit}
      onDone={() => location.replace("/")}
      submitLabel={t("welcome.create")}
      actionsClassName="*:w-full"
    >
      <TextField label={t("fullName")} {...form.field("name")} required autoFocus autoComplete="name" />
      <TextField
        label={t("username")}
        hint={t("users.usernameHint")}
        {...form.field("username")}
        required
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
      />
      {fields}
    </Form>
  );
}
