import type { ReactNode } from "react";
import type { PlanStanding } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { Badge } from "@/ui/index.ts";
import { messages } from "./messages.ts";

const TONES = {
  DRAFT: "neutral",
  SUPERSEDED: "neutral",
  PARTLY_RELEASED: "accent",
  RELEASED: "success",
  WITHDRAWN: "warning",
} as const;

export function PlanStatusBadge({ status }: { status: PlanStanding }): ReactNode {
  const t = useTranslator(messages);
  return <Badge tone={TONES[status]}>{t(`statuses.${status}`)}</Badge>;
}
