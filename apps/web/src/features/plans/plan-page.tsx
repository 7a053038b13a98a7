"use client";
import { useParams, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslator } from "@/i18n/index.ts";
import { Page } from "@/ui/index.ts";
import { NewerRun, useNewRun } from "../runs/newer-run.tsx";
import { messages } from "./messages.ts";
import { PlanView } from "./plan-view.tsx";

export function PlanPage(): ReactNode {
  const t = useTranslator(messages);
  const { id } = useParams<{ id: string }>();
  const router = useRouter();
  const newRun = useNewRun();
  return (
    <Page title={t("plan")} back={{ href: "/plans", label: t("plans") }}>
      {newRun && newRun.plan?.id !== id && (
        <NewerRun run={newRun} onShow={() => router.push(`/plan?run=${newRun.id}`)} />
      )}
      <PlanView key={id} id={id} />
    </Page>
  );
}
