"use client";
import { signIn } from "next-auth/react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { NeedsFirstAdminDocument } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { OpenPage } from "@/shell/open-page.tsx";
import { Button, Form, Loaded, Notice, TextField, useForm } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { pageAfterSignIn, signInErrorText, signInWithPassword, useProviderName } from "./signing-in.ts";

export function SignInPage(): ReactNode {
  const t = useTranslator(messages);
  const query = useLiveQuery(NeedsFirstAdminDocument, { topics: [] });
  // The form appears only once scripts run. Before that, Enter would put the password in the address bar.
  return (
    <OpenPage title={t("signIn.title")}>
      <Loaded query={query}>
        {({ needsFirstAdmin }) => (needsFirstAdmin ? <NoUsersYet /> : <SignInForm />)}
      </Loaded>
    </OpenPage>
  );
}

export function NoUsersYet(): ReactNode {
  const t = useTranslator(messages);
  return <Notice title={t("signIn.noUsers")}>{t("signIn.noUsersHelp")}</Notice>;
}

function SignInForm(): ReactNode {
  const t = useTranslator(messages);
  const search = useSearchParams();
  const providerName = useProviderName();
  const form = useForm({ username: "", password: "" });
  const providerError = search.get("error");
  const nextPage = () => pageAfterSignIn(search.get("next") ?? search.get("callbackUrl"));

  return (
    <>
      {providerError && !form.dirty && <Notice tone="danger">{signInErrorText(t, providerError)}</Notice>}
      <Form
        form={form}
        submitLabel={t("signIn.title")}
        onSubmit={() => signInWithPassword(t, form.values.username, form.values.password)}
        onDone={() => location.replace(nextPage())}
        actionsClassName="*:w-full"
        actions={
          providerName && (
            <Button onClick={() => void signIn("oidc", { callbackUrl: nextPage() })}>
              {t("signIn.with", { provider: providerName })}
            </Button>
          )
        }
      >
        <TextField
          label={t("username")}
          {...form.field("username")}
          required
          autoFocus
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
        />
        <TextField
          label={t("password")}
          {...form.field("password")}
          required
          type="password"
          autoComplete="current-password"
        />
      </Form>
      <p className="text-xs text-muted">{t("signIn.forgot")}</p>
    </>
  );
}
