"use client";
import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Button, LinkButton, Page } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { OpenPage } from "./open-page.tsx";

export function NotFoundPage(): ReactNode {
  const t = useTranslator(messages);
  return (
    <OpenPage title={t("notFound")} description={t("notFoundHelp")}>
      <LinkButton href="/" variant="primary">
        {t("toStart")}
      </LinkButton>
    </OpenPage>
  );
}

export function CrashPage(): ReactNode {
  const t = useTranslator(messages);
  return (
    <Page narrow title={t("crashed")} description={t("crashedHelp")}>
      <Button variant="primary" className="self-start" onClick={() => location.reload()}>
        {t("reload")}
      </Button>
    </Page>
  );
}
