"use client";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Page } from "@/ui/index.ts";
import { messages } from "./messages.ts";
import { PlanView } from "./plan-view.tsx";

export function PlanPage(): ReactNode {
  const t = useTranslator(messages);
  const { id } = useParams<{ id: string }>();
  return (
    <Page title={t("plan")} back={{ href: "/plans", label: t("plans") }}>
      <PlanView key={id} id={id} />
    </Page>
  );
}
