import { Clock, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { ForecastStatusFragment } from "@/generated/graphql.ts";
import { useFormat, useTranslator } from "@/i18n/index.ts";
import { messages } from "./messages.ts";

/** When the forecast was computed, and whether a newer one is coming. */
export function Freshness({ forecast }: { forecast: ForecastStatusFragment }): ReactNode {
  const t = useTranslator(messages);
  const format = useFormat();
  const { state, computedAt } = forecast;
  return (
    <p role="status" className="flex flex-wrap items-center gap-x-3 text-sm text-muted">
      {computedAt && (
        <span className="inline-flex items-center gap-1.5">
          <Clock aria-hidden className="size-3.5" />
          {t("computed", { instant: format.dateTime(computedAt) })}
        </span>
      )}
      {state === "UPDATING" && (
        <span className="inline-flex items-center gap-1.5 text-accent">
          <LoaderCircle aria-hidden className="size-3.5 animate-spin" />
          {t(computedAt ? "updating" : "first")}
        </span>
      )}
      {state === "FAILED" && (
        <span className="inline-flex items-center gap-1.5 text-danger">
          <TriangleAlert aria-hidden className="size-3.5" />
          {t("failed")}
        </span>
      )}
    </p>
  );
}
