import type { ReactNode } from "react";
import type { DateReasonFragment } from "@/generated/graphql.ts";
import { useTranslator } from "@/i18n/index.ts";
import { messages } from "./messages.ts";

export function ReasonNote({ reason }: { reason: DateReasonFragment }): ReactNode {
  const t = useTranslator(messages);
  return (
    <div className="rounded-md bg-sunken px-3 py-2 text-sm wrap-anywhere">
      <p>{reason.text}</p>
      <p className="text-muted">
        <span className="font-medium">{t("wouldHelp")}</span> {reason.remedy}
      </p>
    </div>
  );
}
