"use client";
import { ApolloProvider } from "@apollo/client/react";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import { type ReactNode, useState } from "react";
import { createApiClient } from "@/api/client.ts";
import { LanguageContext } from "@/i18n/language.ts";
import type { Language } from "@/i18n/preferences.ts";
import { ConfirmProvider, Toasts } from "@/ui/index.ts";

export function Providers({ language, children }: { language: Language; children: ReactNode }): ReactNode {
  const [client] = useState(() => createApiClient(language));
  return (
    <LanguageContext value={language}>
      <ApolloProvider client={client}>
        <NuqsAdapter>
          <ConfirmProvider>{children}</ConfirmProvider>
          <Toasts />
        </NuqsAdapter>
      </ApolloProvider>
    </LanguageContext>
  );
}
